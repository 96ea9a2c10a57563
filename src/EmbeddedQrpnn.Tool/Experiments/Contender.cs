using System.Numerics.Tensors;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Experiments;

/// <summary>A network in an experiment.</summary>
internal sealed record Contender(Rule Rule, Excitation Excitation = Excitation.Identity, double? Sharpness = null)
{
    /// <summary>The paper counts a recall as right within this Euclidean distance.</summary>
    public const double Success = 1e-4;

    private static readonly IterationOptions Iteration = new() { Tolerance = 1e-6 };

    public bool IsHopfield => Rule.IsHopfield();

    public string Name =>
        IsHopfield
            ? $"Hopfield {(Rule == Rule.HopfieldProjection ? "projection" : "correlation")}"
            : $"{Names.Of(Excitation)} {Names.Of(Rule)}"
                + Excitation switch
                {
                    Excitation.Exponential => $", α = {Sharpness}",
                    Excitation.HighOrder => $", q = {Sharpness}",
                    Excitation.Potential => $", L = {Sharpness}",
                    _ => "",
                };

    /// <summary>The rule, excitation and sharpness, as cells of a table.</summary>
    public object?[] Cells => [Names.Of(Rule), IsHopfield ? null : Names.Of(Excitation), Sharpness];

    /// <summary>The two Hopfield networks, and both rules with each excitation.</summary>
    public static Contender[] Ten(double q, double l, double alpha) =>
        [
            new(Rule.HopfieldCorrelation),
            new(Rule.HopfieldProjection),
            .. new[] { Rule.Correlation, Rule.Projection }.SelectMany(rule =>
                new Contender[]
                {
                    new(rule),
                    new(rule, Excitation.HighOrder, q),
                    new(rule, Excitation.Potential, l),
                    new(rule, Excitation.Exponential, alpha),
                }
            ),
        ];

    /// <summary>Recalls with the paper's tolerance. Returns the final state and its distance from the memory.</summary>
    public static (double[] State, double Error) Recall(Network network, double[] cue, ReadOnlySpan<double> memory)
    {
        double[] state = network.Recall(cue, Iteration).State;
        return (state, TensorPrimitives.Distance(state, memory));
    }

    /// <summary>Null if the rule cannot store these patterns, which counts as recalling none.</summary>
    public Network? TryTrain(StoredMemories memories)
    {
        try
        {
            return Network.TrainOn(
                memories,
                new()
                {
                    Rule = Rule,
                    Excitation = Excitation,
                    Sharpness = Sharpness,
                }
            );
        }
        catch (TrainingException)
        {
            return null;
        }
    }

    public Curve ToCurve(double[] values, int? color = null) =>
        new(
            Name,
            values,
            Dashed: Rule is Rule.Correlation or Rule.HopfieldCorrelation,
            color ?? (IsHopfield ? 4 : (int)Excitation),
            Dotted: Rule == Rule.Kernel
        );
}
