using System.Numerics.Tensors;
using EmbeddedQrpnn.Proof;

namespace EmbeddedQrpnn.Training;

/// <summary>What recall needs to finish early. A horizon of zero means that nothing can be proven.</summary>
internal sealed record Certificate(float[] Radii, float[] Gains, int Horizon)
{
    public static Certificate Of(Network network)
    {
        if (network is not TwoLayerNetwork { Options: { Rule: Rule.Projection, Excitation: not Excitation.Identity } } projection)
        {
            return new([], [], 0);
        }

        StoredMemories memories = network.Stored;
        int count = memories.Count;
        bool narrow = memories.Scales.Length > 0;
        double doubling = narrow ? 2 * Tolerances.NeuronLength : 2;
        float[] gains = [.. Enumerable.Range(0, count).Select(memory => (float)(doubling * TensorPrimitives.Norm<double>(projection.Output[memory]) / Math.Sqrt(memories.Neurons)))];
        double excess = narrow ? Math.Max(0, Enumerable.Range(0, count).Max(memory => (TensorPrimitives.SumOfSquares<double>(memories.Rows[memory]) / memories.Neurons) - 1)) : 0;

        float[] radii = new float[count];
        int[] horizons = new int[count];
        Matrix.ForEach(count, 1000.0 * count * count, memory =>
        {
            float[] table = [.. gains, .. memories.Overlaps[memory].ToArray().Select(overlap => (float)(1 - overlap))];
            radii[memory] = CertifiedRadius.Find(
                network.Options.Excitation, network.Options.Sharpness.GetValueOrDefault(), table, count, 0, count, memory, excess, out horizons[memory]);
        });
        return horizons.Max() > 0 ? new(radii, gains, horizons.Max()) : new([], [], 0);
    }
}
