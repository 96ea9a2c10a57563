namespace EmbeddedQrpnn.Recall;

/// <summary>What every scan of the memories shares, whether it serves recall or recognition.</summary>
internal static class Scanning
{
    /// <summary>Stands for a similarity that is surely too low to matter. It is below every real one.</summary>
    public const float Hopeless = -1.5f;

    /// <summary>
    /// The memory to try at a step: the guess first, since a high floor saves the most, and then the others in order.
    /// </summary>
    public static int InTurn(int step, int guess) =>
        step == 0 ? guess
        : step <= guess ? step - 1
        : step;

    /// <summary>The position of the first of the largest values.</summary>
    public static int Largest(ReadOnlyFloats values, int count)
    {
        int largest = 0;
        float best = float.NegativeInfinity;
        for (int at = 0; at < count; at++)
        {
            if (values[at] > best)
            {
                best = values[at];
                largest = at;
            }
        }

        return largest;
    }
}
