using System.Numerics.Tensors;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Contrast magnifies a sensor's noise in a faint picture, so a good cue is far less similar to it than to others. One
/// threshold that let such cues in would let strangers in for every memory.
/// </summary>
internal static class Faintness
{
    /// <summary>A picture is faint if it keeps less than this share of the similarity that most keep.</summary>
    private const double FaintShare = 0.8;

    /// <summary>The share of the usual similarity that each memory's cues reach. It is 1 unless faint.</summary>
    public static double[] Shares(PatternEncoding encoding, List<Sample> samples)
    {
        if (encoding is not ImagePatterns pictures || pictures.Traits.KeepsColors)
        {
            return [.. samples.Select(_ => 1.0)];
        }

        double[] kept =
        [
            .. samples
                .AsParallel()
                .AsOrdered()
                .Select((sample, at) => InDimLight(sample, pictures, Noise.Seeded(2, at))),
        ];
        double usual = Acceptance.Quantile(kept, 0.5);
        return [.. kept.Select(own => usual > 0 && own < FaintShare * usual ? Math.Max(0, own / usual) : 1)];
    }

    private static double InDimLight(Sample sample, ImagePatterns pictures, Random random)
    {
        double[] cue = Damage.InDimLight(sample.Picture!.Over(pictures.Background), random).Encode(pictures);
        return TensorPrimitives.CosineSimilarity<double>(cue, sample.Pattern);
    }
}
