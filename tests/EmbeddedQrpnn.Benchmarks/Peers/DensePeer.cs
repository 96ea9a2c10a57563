using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks.Peers;

/// <summary>
/// The paper's loop over dense float32 U and V, with every advantage we can give it: aligned weights, no denormals,
/// no allocation, and our own vector code for normalising.
/// </summary>
internal abstract unsafe class DensePeer
{
    private readonly PatternShape _shape;
    private readonly float _alpha;
    private readonly float* _potentials,
        _excitations;

    protected DensePeer(TrainedModel model)
    {
        var network = (TwoLayerNetwork)model.ToNetwork();
        _shape = new(model.Data.Neurons, model.Data.Components, model.Data.Memories);
        _alpha = (float)model.Data.Sharpness;
        (Memories, Length) = (model.Data.Memories, model.Data.PatternLength);
        U = Aligned(network.Stored.Units.Values);
        V = Aligned(network.Output.Values);
        _potentials = Aligned(new double[Length + Lanes.Widest]);
        _excitations = Aligned(new double[Memories]);
    }

    protected int Memories { get; }

    protected int Length { get; }

    protected float* U { get; }

    protected float* V { get; }

    public RecallResult Recall(ReadOnlySpan<float> cue, Span<float> state, RecallOptions options)
    {
        Span<float> w = new(_excitations, Memories),
            potentials = new(_potentials, Length);
        float squaredTolerance = 1e-12f * _shape.Neurons,
            squaredStep;
        int iterations = 0,
            nearest;
        Activate(cue, state);
        do
        {
            Dots(state, w);
            nearest = TensorPrimitives.IndexOfMax<float>(w);
            if (_alpha > 0)
            {
                TensorPrimitives.Subtract(w, w[nearest], w);
                TensorPrimitives.Multiply(w, _alpha / _shape.Neurons, w);
                TensorPrimitives.MaxNumber(w, -41, w);
                TensorPrimitives.Exp(w, w);
            }

            Combine(w, potentials);
            squaredStep = Activate(potentials, state);
        } while (++iterations < options.MaxIterations && squaredStep >= squaredTolerance);

        return new(RecallStatus.Recalled, nearest, iterations, 0);
    }

    /// <summary>One pass over the memories and a copy of the best. It does not even normalise the cue.</summary>
    public RecallResult Nearest(ReadOnlySpan<float> cue, Span<float> state, RecallOptions _)
    {
        Span<float> dots = new(_excitations, Memories);
        Dots(cue, dots);
        int nearest = TensorPrimitives.IndexOfMax<float>(dots);
        new ReadOnlySpan<float>(U + (nearest * Length), Length).CopyTo(state);
        return new(RecallStatus.Recalled, nearest, 1, 0);
    }

    protected abstract void Dots(ReadOnlySpan<float> state, Span<float> dots);

    protected abstract void Combine(ReadOnlySpan<float> excitations, Span<float> potentials);

    private static float* Aligned(ReadOnlySpan<double> values)
    {
        float* copy = (float*)NativeMemory.AlignedAlloc((nuint)values.Length * 4, 64);
        for (int i = 0; i < values.Length; i++)
        {
            copy[i] = Math.Abs(values[i]) < 1e-18 ? 0 : (float)values[i];
        }

        return copy;
    }

    private float Activate(ReadOnlySpan<float> potentials, Span<float> state)
    {
        ref float source = ref MemoryMarshal.GetReference(potentials);
        return Vector512.IsHardwareAccelerated
                ? NeuronKernels<PatternShape, Lanes512>.Activate(_shape, ref source, ref state[0], Length)
            : Vector256.IsHardwareAccelerated
                ? NeuronKernels<PatternShape, Lanes256>.Activate(_shape, ref source, ref state[0], Length)
            : NeuronKernels<PatternShape, Lanes128>.Activate(_shape, ref source, ref state[0], Length);
    }
}
