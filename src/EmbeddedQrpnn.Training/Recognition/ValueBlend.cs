using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>Fits the table from which Interpolate blends the memories' values.</summary>
internal static class ValueBlend
{
    /// <summary>The error in a float32 overlap, as it typically is.</summary>
    private const double OverlapError = 2e-7;

    /// <summary>How far from its own value a memory may come back, as a share of the largest.</summary>
    private const double Accuracy = 1e-3;

    private const double SoftestK = 0.5,
        SharpestK = 1 << 20;

    /// <summary>
    /// The softest blend is the smoothest, and also has the largest weights. This takes the softest that float32 can
    /// hold.
    /// </summary>
    public static float[] Fit(Matrix overlaps, IReadOnlyList<double[]> values)
    {
        // The last row is the constant 1, which Interpolate divides by.
        var targets = new Matrix(values[0].Length + 1, values.Count);
        for (int entry = 0; entry < targets.Values.Length; entry++)
        {
            targets.Values[entry] = values[entry % values.Count].ElementAtOrDefault(entry / values.Count);
        }

        targets[targets.Rows - 1].Fill(1);
        for (double k = SoftestK; k <= SharpestK; k *= 2)
        {
            if (
                ProjectionFit.Solve(overlaps, targets, k, ridge: 0) is ProjectionFit fit
                && SurvivesRounding(fit, targets)
            )
            {
                return fit.ToTable();
            }
        }

        throw new TrainingException(
            $"Some memories are too alike to have different values. Remove one of the closest pair in 'qrpnn inspect'."
        );
    }

    /// <summary>The roundings of the excitations are independent, so they add up as a root of squares.</summary>
    private static bool SurvivesRounding(ProjectionFit fit, Matrix targets) =>
        Enumerable
            .Range(0, targets.Rows)
            .All(output =>
            {
                double error = TensorPrimitives.Norm<double>(fit.Weights[output]) * (1 + fit.Sharpness) * OverlapError;
                return error <= Accuracy * Math.Abs(TensorPrimitives.MaxMagnitude<double>(targets[output]));
            });
}
