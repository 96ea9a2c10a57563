using System;

namespace EmbeddedQrpnn.Format;

/// <summary>The int8 copy of the memories, from which the vector profile takes its first overlaps.</summary>
internal static class Screen
{
    /// <summary>For fewer or shorter memories, rounding the cue costs about what the narrower pass saves.</summary>
    private const int FewestMemories = 16,
        ShortestPattern = 128;

    public static bool Pays(ModelData model) =>
        model.GainsLength > 0
        && model.Codec.Bits >= 8
        && model.Memories >= FewestMemories
        && model.PatternLength >= ShortestPattern;

    /// <summary>
    /// Writes the screen, unless the weights are null. Returns the most that rounding moved a memory, per neuron.
    /// </summary>
    public static float Write(ModelData model, in ModelSpec spec, float[]? weights, int start)
    {
        float[] row = new float[model.PatternLength];
        sbyte[] bytes = new sbyte[row.Length];
        double levels = (float)Int8Codec.Instance.Levels(model.Components) / model.Codec.Levels(model.Components),
            worst = 0;
        for (int memory = 0; memory < model.Memories; memory++)
        {
            model.ReadRow(memory, row);
            double squaredError = 0,
                sum = 0;
            for (int i = 0; i < row.Length; i++)
            {
                double exact = row[i] * levels;
                bytes[i] = (sbyte)Math.Round(exact);
                squaredError += (exact - bytes[i]) * (exact - bytes[i]);
                sum += bytes[i];
            }

            worst = Math.Max(worst, Math.Sqrt(squaredError / model.Neurons) * model.ScaleOf(memory) / levels);
            if (weights != null)
            {
                weights[start + spec.ScreenSumsAt + memory] = (float)sum;
                Buffer.BlockCopy(
                    bytes,
                    0,
                    weights,
                    (sizeof(float) * (start + spec.ScreenAt)) + (memory * bytes.Length),
                    bytes.Length
                );
            }
        }

        return (float)worst;
    }
}
