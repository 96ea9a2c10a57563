using System;

namespace EmbeddedQrpnn.Format;

/// <summary>Records where a table lies in a model's weights.</summary>
internal delegate void TablePlacer(ref ModelSpec spec, int at);

/// <summary>
/// A block of float32 in a model. The reader, the writer and the layout all go through <see cref="All"/>.
/// </summary>
/// <param name="Name">What the file calls it.</param>
/// <param name="Length">The floats that a model's header implies; zero if it has no such table.</param>
/// <param name="Values">Gets the table.</param>
/// <param name="With">Sets the table.</param>
/// <param name="Place">Records its offset; null if it is a setting, and no part of the weights.</param>
internal sealed record FloatTable(
    string Name,
    Func<ModelData, long> Length,
    Func<ModelData, float[]> Values,
    Func<ModelData, float[], ModelData> With,
    TablePlacer? Place
)
{
    /// <summary>The tables of format 1, whose presence and order the header fixes.</summary>
    public static FloatTable[] Fixed { get; } =
    [
        new(
            "scales",
            m => m.ScalesLength,
            m => m.Scales,
            (m, values) => m with { Scales = values },
            (ref spec, at) => spec.ScalesAt = at
        ),
        new(
            "gains",
            m => m.GainsLength,
            m => m.Gains,
            (m, values) => m with { Gains = values },
            (ref spec, at) => spec.GainsAt = at
        ),
        new(
            "radii",
            m => m.RadiiLength,
            m => m.Radii,
            (m, values) => m with { Radii = values },
            (ref spec, at) => spec.RadiiAt = at
        ),
        new(
            "gram",
            m => m.GramLength,
            m => m.Gram,
            (m, values) => m with { Gram = values },
            (ref spec, at) => spec.GramAt = at
        ),
        new(
            "output",
            m => m.OutputLength,
            m => m.OutputRows,
            (m, values) => m with { OutputRows = values },
            (ref spec, at) => spec.OutputAt = at
        ),
    ];

    /// <summary>The tables of format 2, which a model has if its file does.</summary>
    public static FloatTable[] Optional { get; } =
    [
        new(
            "acceptance",
            m => m.Acceptance.Length,
            m => m.Acceptance,
            (m, values) => m with { Acceptance = values },
            Place: null
        ),
        new(
            "least-score",
            m => m.LeastScore.Length,
            m => m.LeastScore,
            (m, values) => m with { LeastScore = values },
            Place: null
        ),
        new("pace", m => m.Pace.Length, m => m.Pace, (m, values) => m with { Pace = values }, Place: null),
        new(
            "thresholds",
            m => m.OwnThresholds.Length,
            m => m.OwnThresholds,
            (m, values) => m with { OwnThresholds = values },
            (ref spec, at) => spec.ThresholdsAt = at
        ),
        new(
            "scores",
            m => m.Scores.Length,
            m => m.Scores,
            (m, values) => m with { Scores = values },
            (ref spec, at) => spec.ScoresAt = at
        ),
        new(
            "values",
            m => m.Values.Length,
            m => m.Values,
            (m, values) => m with { Values = values },
            (ref spec, at) => spec.ValuesAt = at
        ),
    ];

    public static FloatTable[] All { get; } = [.. Fixed, .. Optional];

    /// <summary>Those that are part of the weights.</summary>
    public static FloatTable[] Placed { get; } = Array.FindAll(All, table => table.Place != null);
}
