using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.TestModels;

/// <summary>A model and a cue, with the float64 network's states, which every target must reach.</summary>
public sealed record ConformanceCase(
    TrainedModel Model,
    double[] Cue,
    double[] FirstStep,
    double[] Final,
    bool MustProve
)
{
    /// <summary>These are large enough for the int8 screen, and leave a tail at every width.</summary>
    private static readonly (Algebra Algebra, int Neurons, WeightType Weights)[] Screened =
    [
        (Algebra.Quaternion, 35, WeightType.Int16),
        (Algebra.Quaternion, 35, WeightType.Float32),
        (Algebra.Quaternion, 35, WeightType.Int8),
        (Algebra.Complex, 69, WeightType.Int8),
        (Algebra.Bipolar, 139, WeightType.Float32),
        (Algebra.Bipolar, 139, WeightType.Bit),
    ];

    public static IEnumerable<ConformanceCase> All =>
        ReferenceCase.All.Where(reference => reference.IsTwoLayer).Select(From).Concat(Screened.Select(From));

    /// <summary>Without the largest models, to fit a nanoFramework assembly.</summary>
    public static IEnumerable<ConformanceCase> Small => All.SkipLast(Screened.Length - 1);

    private static ConformanceCase From(ReferenceCase reference)
    {
        WeightType weights = reference.Memories.Algebra == Algebra.Bipolar ? WeightType.Int8 : WeightType.Float32;
        var model = TrainedModel.Train(reference.Memories, reference.Options, weights);
        return new(model, reference.Cue, reference.FirstStep, reference.Final, MustProve: false);
    }

    private static ConformanceCase From((Algebra Algebra, int Neurons, WeightType Weights) shape)
    {
        Random random = Noise.Seeded(3, shape.Neurons);
        double[][] patterns = Noise.Patterns(shape.Algebra, shape.Neurons, 18, random);
        double[] cue = Noise.Corrupt(patterns[17], shape.Algebra, 0.2, random);
        var model = TrainedModel.Train(new(shape.Algebra, patterns), new() { Sharpness = 20 }, shape.Weights);
        Network network = model.ToNetwork();
        return new(model, cue, network.Step(cue), network.Recall(cue).State, MustProve: true);
    }
}
