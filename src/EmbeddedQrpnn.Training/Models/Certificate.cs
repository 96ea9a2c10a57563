using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>What recall needs to finish early. A horizon of zero means that nothing can be proven.</summary>
internal sealed record Certificate(float[] Radii, float[] Gains, int Horizon)
{
    /// <summary>About how many multiplications one pair of memories costs the search for a radius.</summary>
    private const double WorkPerPair = 1000;

    private static readonly Certificate None = new([], [], 0);

    public static Certificate Of(Network network)
    {
        if (
            network
            is not TwoLayerNetwork
            {
                Options: { Rule: Rule.Projection, Excitation: not Excitation.Identity }
            } projection
        )
        {
            return None;
        }

        StoredMemories memories = network.Stored;
        int count = memories.Count;
        float[] gains = new float[count];
        for (int memory = 0; memory < count; memory++)
        {
            gains[memory] = NextStateBound.Gain(MeanSquare(projection.Output[memory], memories), memories.AreNarrow);
        }

        ModelSpec spec = Describe(network);
        double excess = Excess(memories);
        float[] radii = new float[count];
        int[] horizons = new int[count];
        Matrix.ForEach(count, WorkPerPair * count * count, memory =>
        {
            float[] table = Table(gains, memories, memory);
            radii[memory] = CertifiedRadius.Find(
                spec.View,
                table,
                gapsAt: count,
                count,
                memory,
                excess,
                out horizons[memory]
            );
        });
        return horizons.Max() > 0 ? new(radii, gains, horizons.Max()) : None;
    }

    /// <summary>The network as <see cref="CertifiedRadius"/> takes it, for a <see cref="Table"/>.</summary>
    public static ModelSpec Describe(Network network) =>
        new(Contract.Newest, network.Stored.Neurons, network.Stored.Algebra, network.Stored.Count)
        {
            Excitation = network.Options.Excitation,
            Sharpness = network.Options.Sharpness.GetValueOrDefault(),
            GainsAt = 0,
        };

    /// <summary>The gains, and then one memory's gaps.</summary>
    public static float[] Table(float[] gains, StoredMemories memories, int memory) =>
        [.. gains, .. memories.Overlaps[memory].ToArray().Select(overlap => (float)(1 - overlap))];

    /// <summary>The most by which a rounded memory's mean square neuron length exceeds 1.</summary>
    public static double Excess(StoredMemories memories)
    {
        double longest = 1;
        for (int memory = 0; memory < memories.Count && memories.AreNarrow; memory++)
        {
            longest = Math.Max(longest, MeanSquare(memories.Rows[memory], memories));
        }

        return longest - 1;
    }

    private static double MeanSquare(ReadOnlySpan<double> pattern, StoredMemories memories) =>
        TensorPrimitives.SumOfSquares(pattern) / memories.Neurons;
}
