using System.Numerics.Tensors;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Memories as a network holds them. Rounding to integers leaves neurons a little off unit length, so the rows that the
/// network computes with differ from the unit patterns that are its fixed points. Each row is scaled so that its
/// overlap with its own pattern is exactly 1, which no other state then exceeds.
/// </summary>
internal sealed class StoredMemories
{
    private StoredMemories(Algebra algebra, IReadOnlyList<string> sources, Matrix rows, Matrix units)
    {
        (Algebra, Sources, Rows, Units) = (algebra, sources, rows, units);
    }

    public Algebra Algebra { get; }

    public IReadOnlyList<string> Sources { get; }

    public Matrix Rows { get; }

    public Matrix Units { get; }

    /// <summary>The factor from each memory's stored integers to its row; empty for float32.</summary>
    public float[] Scales { get; private init; } = [];

    public bool AreNarrow => Scales.Length > 0;

    public int Count => Rows.Rows;

    public int Neurons => Rows.Columns / (int)Algebra;

    /// <summary>Row γ holds the overlaps when the state is memory γ.</summary>
    public Matrix Overlaps => field ??= MeasureOverlaps();

    public static StoredMemories Exact(PatternSet patterns) =>
        new(patterns.Algebra, patterns.Sources, patterns.Units, patterns.Units);

    public static StoredMemories Of(ModelData model, IReadOnlyList<string>? sources = null)
    {
        bool narrow = model.Codec.IsNarrow;
        Matrix units = new(model.Memories, model.PatternLength),
            rows = narrow ? new(model.Memories, model.PatternLength) : units;
        float[] stored = new float[model.PatternLength],
            scales = new float[narrow ? model.Memories : 0];
        for (int memory = 0; memory < model.Memories; memory++)
        {
            model.ReadRow(memory, stored);
            TensorPrimitives.ConvertChecked<float, double>(stored, rows[memory]);
            Activation.Apply(rows[memory], units[memory], model.Components);
            if (narrow)
            {
                double scale = model.Neurons / TensorPrimitives.Dot<double>(rows[memory], units[memory]);
                TensorPrimitives.Multiply(rows[memory], scale, rows[memory]);
                scales[memory] = (float)scale;
            }
        }

        return new(model.Algebra, sources ?? model.Labels, rows, units) { Scales = scales };
    }

    public ClosestPair FindClosest()
    {
        ClosestPair closest = new(-1, -1, -1);
        for (int first = 0; first < Count; first++)
        {
            for (int second = first + 1; second < Count; second++)
            {
                double overlap = Math.Max(Overlaps[first, second], Overlaps[second, first]);
                closest = closest.First < 0 || overlap > closest.Overlap ? new(first, second, overlap) : closest;
            }
        }

        return closest;
    }

    /// <summary>
    /// Each memory whose overlap with an earlier one is within <paramref name="gap"/> of 1, after the first such.
    /// </summary>
    public IEnumerable<(int First, int Second)> FindDuplicates(double gap)
    {
        for (int second = 1; second < Count; second++)
        {
            int first = 0;
            while (first < second && Math.Max(Overlaps[first, second], Overlaps[second, first]) < 1 - gap)
            {
                first++;
            }

            if (first < second)
            {
                yield return (first, second);
            }
        }
    }

    /// <summary>Names the duplicates; null if there are none.</summary>
    public string? NameDuplicates(double gap)
    {
        const int Shown = 5;
        List<string> pairs =
        [
            .. FindDuplicates(gap)
                .Select(pair => $"{MemoryNames.Of(Sources, pair.First)} and {MemoryNames.Of(Sources, pair.Second)}"),
        ];
        return pairs.Count == 0
            ? null
            : string.Join("; ", pairs.Take(Shown))
                + (pairs.Count > Shown ? FormattableString.Invariant($"; {pairs.Count - Shown} more pairs") : "");
    }

    private Matrix MeasureOverlaps()
    {
        Matrix overlaps = Units.TimesTransposed(Rows);
        TensorPrimitives.Divide(overlaps.Values, Neurons, overlaps.Values);
        TensorPrimitives.Clamp(overlaps.Values, -1, 1, overlaps.Values);
        for (int memory = 0; memory < Count; memory++)
        {
            // The potential function would magnify a rounding error here.
            overlaps[memory, memory] = 1;
        }

        return overlaps;
    }
}
