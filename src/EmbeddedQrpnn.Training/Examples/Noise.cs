namespace EmbeddedQrpnn.Training;

/// <summary>Random patterns and corruption, as the paper defines them.</summary>
internal static class Noise
{
    public const string GaussianAxis = "standard deviation of Gaussian noise (1 = 255 levels)";

    public static string Axis(Algebra algebra) =>
        algebra == Algebra.Bipolar ? "share of neurons flipped (0 to 1)" : "share of neurons replaced (0 to 1)";

    public static double[] Levels(double highest, int steps) =>
        [.. Enumerable.Range(0, steps + 1).Select(step => Math.Round(highest * step / steps, 6))];

    /// <summary>
    /// A generator for one trial, so that results do not depend on threads. Neighbouring seeds would correlate, so they
    /// are mixed.
    /// </summary>
    public static Random Seeded(int seed, int trial)
    {
        ulong mixed = ((ulong)(uint)seed << 32) | (uint)trial;
        for (int round = 0; round < 3; round++)
        {
            mixed = (mixed ^ (mixed >> 29)) * 0x9E3779B97F4A7C15;
        }

        return new((int)(mixed >> 33));
    }

    public static double[][] Patterns(Algebra algebra, int neurons, int count, Random random) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Enumerable.Range(0, neurons).SelectMany(_ => Neuron(algebra, random)).ToArray()),
        ];

    /// <summary>
    /// With the given probability each, flips a bipolar neuron or replaces any other with a random one.
    /// </summary>
    public static double[] Corrupt(ReadOnlySpan<double> pattern, Algebra algebra, double probability, Random random)
    {
        double[] cue = pattern.ToArray();
        for (int at = 0; at < cue.Length; at += (int)algebra)
        {
            if (random.NextDouble() < probability)
            {
                (algebra == Algebra.Bipolar ? [-cue[at]] : Neuron(algebra, random)).CopyTo(cue, at);
            }
        }

        return cue;
    }

    /// <summary>
    /// Adds noise to each channel, on a scale where white is 1, and clips and rounds it as a saved picture would be.
    /// </summary>
    public static Picture Gaussian(Picture picture, double deviation, Random random) =>
        picture with
        {
            Rgb = Array.ConvertAll(picture.Rgb, level =>
                (byte)Math.Clamp(Math.Round(level + (255 * deviation * Normal(random))), 0, 255)
            ),
        };

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    /// <summary>A quaternion is the paper's RandQ: uniform in its three phase angles, not on the sphere.</summary>
    private static double[] Neuron(Algebra algebra, Random random)
    {
        double Angle(double halfRange) => halfRange * ((2 * random.NextDouble()) - 1);
        double phi = Angle(Math.PI);
        if (algebra != Algebra.Quaternion)
        {
            return algebra == Algebra.Complex ? [Math.Cos(phi), Math.Sin(phi)] : [phi < 0 ? -1 : 1];
        }

        ColorEncoding.FromAngles(
            phi,
            Angle(Math.PI / 4),
            Angle(Math.PI / 2),
            out double x,
            out double y,
            out double z,
            out double w
        );
        return [x, y, z, w];
    }
}
