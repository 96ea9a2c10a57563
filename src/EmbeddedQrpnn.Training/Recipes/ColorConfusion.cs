using System.Numerics.Tensors;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Finds out whether the paper's angles wrap around between colours that tell the user's pictures apart.
/// </summary>
internal static class ColorConfusion
{
    /// <summary>
    /// Colours this far apart, in levels, are plainly different; neurons that overlap this much are nearly the same.
    /// </summary>
    private const double Different = 128,
        Alike = 0.9;

    /// <summary>The share of the plain differences that must be lost for a warning.</summary>
    private const double WorryingShare = 0.2;

    /// <summary>Compares each picture with the next, pixel by pixel. Returns a warning, or null.</summary>
    public static string? Find(List<Sample> samples)
    {
        int different = 0;
        Dictionary<(int, int), int> confused = [];
        foreach ((Sample first, Sample second) in samples.Zip(samples.Skip(1)))
        {
            int background = ((ImagePatterns)first.Encoding).Background ?? Pixels.White;
            for (int pixel = 0; pixel < first.Neurons; pixel++)
            {
                int a = Pixels.Over(first.Picture![pixel], background),
                    b = Pixels.Over(second.Picture![pixel], background);
                if (Distance(a, b) < Different)
                {
                    continue;
                }

                different++;
                if (
                    TensorPrimitives.Dot<double>(
                        first.Pattern.AsSpan(4 * pixel, 4),
                        second.Pattern.AsSpan(4 * pixel, 4)
                    ) > Alike
                )
                {
                    (int, int) pair = (Math.Max(a, b), Math.Min(a, b));
                    confused[pair] = confused.GetValueOrDefault(pair) + 1;
                }
            }
        }

        double share = (double)confused.Values.Sum() / Math.Max(different, 1);
        if (share < WorryingShare)
        {
            return null;
        }

        (int one, int other) = confused.MaxBy(pair => pair.Value).Key;
        return $"This colour mapping confuses colours that tell your pictures apart, such as #{one:X6} and #{other:X6}, "
            + $"and loses {100 * share:F0}% of their plain differences. Train with --encoding auto.";
    }

    private static double Distance(int a, int b) =>
        new System.Numerics.Vector3(
            Pixels.Red(a) - Pixels.Red(b),
            Pixels.Green(a) - Pixels.Green(b),
            Pixels.Blue(a) - Pixels.Blue(b)
        ).Length();
}
