using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// W = Y C⁻¹, with C = exp(β (s − 1)) over the memories: the projection rule that sends each memory to a value of its
/// own. β is a softness k over the memories' mean gap, so that k means the same for close patterns as for distant ones.
/// </summary>
internal sealed class ProjectionFit
{
    private readonly Matrix _targets;
    private readonly double[] _inverseDiagonal;

    private ProjectionFit(double sharpness, Matrix targets, Matrix inverse)
    {
        Sharpness = sharpness;
        Weights = targets.TimesTransposed(inverse);
        _targets = targets;
        _inverseDiagonal = [.. Enumerable.Range(0, inverse.Rows).Select(memory => inverse[memory, memory])];
    }

    public double Sharpness { get; }

    /// <summary>A row for each output.</summary>
    public Matrix Weights { get; }

    /// <summary>Fits outputs, a row each, to the memories. Returns null if C is singular.</summary>
    /// <param name="overlaps">Row γ holds the overlaps when the cue is memory γ.</param>
    /// <param name="targets">Y, with a column for each memory.</param>
    /// <param name="k">β times the memories' mean gap.</param>
    /// <param name="ridge">What is added to C's diagonal.</param>
    public static ProjectionFit? Solve(Matrix overlaps, Matrix targets, double k, double ridge)
    {
        int count = overlaps.Rows;
        double meanOverlap =
            count > 1 ? (TensorPrimitives.Sum<double>(overlaps.Values) - count) / (count * (count - 1.0)) : 0;
        double sharpness = (float)(k / Math.Max(1 - meanOverlap, Tolerances.DuplicateGap));
        Matrix gram = overlaps.Map(overlap => UnitNeurons.Flush(Math.Exp(sharpness * (overlap - 1))));
        for (int memory = 0; memory < count; memory++)
        {
            gram[memory, memory] += ridge;
        }

        var factors = new LuFactors(gram);
        return factors.Dependent.Length == 0 ? new(sharpness, targets, factors.Inverse()) : null;
    }

    /// <summary>The outputs for a memory, had it been left out: y − w / (C⁻¹)ᵢᵢ, which needs no new solve.</summary>
    public double[] LeftOut(int memory) =>
        [
            .. Enumerable
                .Range(0, Weights.Rows)
                .Select(output => _targets[output, memory] - (Weights[output, memory] / _inverseDiagonal[memory])),
        ];

    /// <summary>The table as a model stores it: β, and then W.</summary>
    public float[] ToTable() => [(float)Sharpness, .. Weights.Values.ToArray().Select(UnitNeurons.Flush)];
}
