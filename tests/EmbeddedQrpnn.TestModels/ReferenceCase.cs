using System.Text.Json;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.TestModels;

/// <summary>One case of reference/cases.json, with neurons in the library's order and without padding.</summary>
public sealed record ReferenceCase(
    PatternSet Memories,
    NetworkOptions Options,
    double[] Cue,
    double[] FirstStep,
    double[] Final,
    int Iterations,
    double[][]? Multipliers
)
{
    public const double Tolerance = 1e-6;

    public static JsonElement Json { get; } =
        JsonDocument.Parse(typeof(ReferenceCase).Assembly.GetManifestResourceStream("cases.json")!).RootElement;

    public static IReadOnlyList<ReferenceCase> All { get; } =
    [
        .. Json.GetProperty("sets")
            .EnumerateArray()
            .SelectMany(set => set.GetProperty("cases").EnumerateArray().Select(entry => Read(set, entry))),
    ];

    public bool IsTwoLayer => Options.Rule is not (Rule.HopfieldCorrelation or Rule.HopfieldProjection);

    public static double[] Neuron(JsonElement wxyz, Algebra algebra)
    {
        double[] values = Numbers(wxyz);
        return algebra == Algebra.Quaternion ? [.. values[1..], values[0]] : values[..(int)algebra];
    }

    private static ReferenceCase Read(JsonElement set, JsonElement entry)
    {
        Algebra algebra = Parse<Algebra>(set.GetProperty("algebra"));
        double[] Pattern(JsonElement neurons) =>
            [.. neurons.EnumerateArray().SelectMany(neuron => Neuron(neuron, algebra))];
        var options = new NetworkOptions
        {
            Rule = Parse<Rule>(entry.GetProperty("rule")),
            Excitation = Parse<Excitation>(entry.GetProperty("excitation")),
            Sharpness = entry.GetProperty("sharpness").Deserialize<double?>(),
            Rho = entry.TryGetProperty("rho", out JsonElement rho) ? rho.GetDouble() : 1000,
        };
        return new(
            new(algebra, [.. set.GetProperty("memories").EnumerateArray().Select(Pattern)]),
            options,
            Pattern(set.GetProperty("cue")),
            Pattern(entry.GetProperty("first_step")),
            Pattern(entry.GetProperty("final")),
            entry.GetProperty("iterations").GetInt32(),
            entry.TryGetProperty("multipliers", out JsonElement multipliers)
                ? [.. multipliers.EnumerateArray().Select(Numbers)]
                : null
        );
    }

    private static double[] Numbers(JsonElement array) =>
        [.. array.EnumerateArray().Select(number => number.GetDouble())];

    private static T Parse<T>(JsonElement name)
        where T : struct, Enum =>
        name.GetString() is string text
            ? Enum.Parse<T>(text.Replace("-", "", StringComparison.Ordinal), ignoreCase: true)
            : default;
}
