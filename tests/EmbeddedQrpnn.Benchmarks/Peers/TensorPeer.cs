using System.Numerics.Tensors;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks.Peers;

internal sealed unsafe class TensorPeer(TrainedModel model) : DensePeer(model)
{
    protected override void Dots(ReadOnlySpan<float> state, Span<float> dots)
    {
        for (int memory = 0; memory < Memories; memory++)
        {
            dots[memory] = TensorPrimitives.Dot(new ReadOnlySpan<float>(U + (memory * Length), Length), state);
        }
    }

    protected override void Combine(ReadOnlySpan<float> excitations, Span<float> potentials)
    {
        TensorPrimitives.Multiply(new ReadOnlySpan<float>(V, Length), excitations[0], potentials);
        for (int memory = 1; memory < Memories; memory++)
        {
            TensorPrimitives.MultiplyAddEstimate(
                new ReadOnlySpan<float>(V + (memory * Length), Length),
                excitations[memory],
                potentials,
                potentials
            );
        }
    }
}
