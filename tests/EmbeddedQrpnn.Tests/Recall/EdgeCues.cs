using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>Models and cues aimed at where a proof could be wrong.</summary>
internal static class EdgeCues
{
    /// <summary>
    /// A projection model of any algebra and weight type, often with near-duplicates or a low sharpness.
    /// </summary>
    public static TrainedModel Model(Random random, WeightType? weights = null)
    {
        Algebra algebra = random.Pick(Algebra.Quaternion, Algebra.Quaternion, Algebra.Complex, Algebra.Bipolar);
        Excitation excitation = random.Pick(
            Excitation.Exponential,
            Excitation.Exponential,
            Excitation.HighOrder,
            Excitation.Potential
        );

        // Long patterns are guessed at, and smooth ones get a sketch.
        bool guessed = random.Next(4) == 0;
        double[][] u = Noise.Patterns(
            algebra,
            (guessed ? random.Pick(1024, 1104) : random.Pick(36, 130, 141)) / (int)algebra,
            guessed ? 17 : random.Pick(2, 5, 16, 21),
            random
        );
        u = guessed && algebra == Algebra.Quaternion ? [.. u.Select(Smooth)] : u;
        for (int twins = random.Next(Math.Min(3, u.Length)); twins > 0; twins--)
        {
            double closeness = random.Pick(0.03, 0.1, 0.3);
            u[twins] =
                algebra == Algebra.Bipolar
                    ? Noise.Corrupt(u[0], algebra, closeness, random)
                    : [.. u[0].Zip(u[twins], (a, b) => a + (closeness * b))];
        }

        double sharpness =
            excitation == Excitation.Potential ? random.Pick(1, 2.5, 8) : random.Pick(2, 4, 7.5, 15, 60, 400, 5000);
        try
        {
            return
                TrainedModel.Train(
                    new(algebra, u),
                    new() { Excitation = excitation, Sharpness = sharpness },
                    weights ?? random.Pick(WeightTypes(algebra))
                )
                    is { Radii.Count: > 0 } model
                ? model
                : Model(random, weights);
        }
        catch (TrainingException)
        {
            return Model(random, weights);
        }
    }

    public static float[] Cue(TrainedModel model, Matrix memories, Random random)
    {
        int first = random.Next(random.Pick(Math.Min(3, memories.Rows), memories.Rows)),
            components = model.Data.Components;
        int second = first > 0 && random.Next(2) == 0 ? 0 : (first + random.Next(1, memories.Rows)) % memories.Rows;
        double[] a = memories[first].ToArray(),
            b = memories[second].ToArray();
        double[] cue = random.Next(4) switch
        {
            0 => Blend(a, b, 0.5 + (random.Pick(-1, 1) * Math.Pow(10, -0.5 - (2.5 * random.NextDouble()))), components),
            1 => AtDistance(a, b, model.Radii[first] * (1 - (0.02 * random.NextDouble())), components),
            2 => AtDistance(
                a,
                Noise.Corrupt(a, model.Data.Algebra, 1, random),
                model.Radii[first] * (0.98 + (2 * random.NextDouble())),
                components
            ),
            _ => Noise.Corrupt(a, model.Data.Algebra, random.NextDouble() * (components == 1 ? 0.5 : 1), random),
        };
        Array.Clear(cue, 0, random.Next(4) == 0 ? components * random.Next(model.Data.Neurons - 1) : 0);
        return cue.Narrow();
    }

    /// <summary>How far the cue's largest overlap is above the next.</summary>
    public static double Margin(Network network, float[] cue)
    {
        double[] state = new double[cue.Length];
        int known = Activation.Apply(cue.Widen(), state, (int)network.Stored.Algebra);
        double[] overlaps =
        [
            .. network.Stored.Rows.Dot(state).Select(dot => Math.Min(1, dot / known)).OrderDescending(),
        ];
        return overlaps[0] - overlaps[1];
    }

    /// <summary>Makes each four neighbouring quaternions alike, as a picture's are.</summary>
    public static double[] Smooth(double[] pattern) =>
        [.. pattern.Select((value, at) => pattern[(at & -16) + (at & 3)] + (0.3 * value))];

    /// <summary>Bipolar neurons cannot be mixed, so there the leading share comes from the other pattern.</summary>
    private static double[] Blend(double[] from, double[] to, double share, int components)
    {
        double[] blend =
        [
            .. from.Select(
                (value, i) =>
                    components > 1 ? value + (share * (to[i] - value))
                    : i < share * from.Length ? to[i]
                    : value
            ),
        ];
        Activation.Apply(blend, blend, components);
        return blend;
    }

    private static double[] AtDistance(double[] from, double[] towards, double distance, int components)
    {
        double share = 0;
        for (double step = 0.5; step > 1e-3; step /= 2)
        {
            double reached =
                System.Numerics.Tensors.TensorPrimitives.Distance<double>(
                    from,
                    Blend(from, towards, share + step, components)
                ) / Math.Sqrt(from.Length / components);
            share += reached <= distance ? step : 0;
        }

        return Blend(from, towards, share, components);
    }
}
