using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.TestModels;

/// <summary>
/// A seeded model and cues to time. Those on images need a CIFAR-10 file in the environment variable QRPNN_CIFAR.
/// </summary>
public sealed record Workload(
    string Name,
    string ModelName,
    int Neurons,
    int Memories,
    double? Alpha,
    double NoiseLevel
)
{
    private static readonly string? CifarPath = Environment.GetEnvironmentVariable("QRPNN_CIFAR");

    private static readonly Workload[] All =
    [
        new("random", "random", 100, 36, 15, 0.3),
        new("random-hard", "random", 100, 36, 15, 0.85),
        new("random-10p", "random-10p", 100, 360, 15, 0.3),
        new("tiny", "tiny", 16, 8, 15, 0.2),
        new("identity", "identity", 100, 36, null, 0.3),
        new("images", "images", 1024, 200, 40, 0.1),
        new("images-clean", "images", 1024, 200, 40, 0.03),
        new("images-hard", "images", 1024, 200, 40, 0.35),
        new("images-10p", "images-10p", 1024, 2000, 40, 0.1),
    ];

    public static IEnumerable<Workload> Available =>
        All.Where(workload => !workload.IsImages || !string.IsNullOrEmpty(CifarPath));

    /// <summary>2,000 images are over the limit for compiling in.</summary>
    public bool IsCompiledIn => Memories < 2000;

    private static Terminal Silent => new(TextWriter.Null, TextWriter.Null);

    private bool IsImages => Neurons == 1024;

    public PatternSet Patterns() =>
        new(
            Algebra.Quaternion,
            IsImages
                ? [.. Samples().Select(sample => sample.Pattern)]
                : Noise.Patterns(Algebra.Quaternion, Neurons, Memories, Noise.Seeded(1, 0))
        );

    public TrainedModel Train() =>
        TrainedModel.Train(
            Patterns(),
            new() { Excitation = Alpha is null ? Excitation.Identity : Excitation.Exponential, Sharpness = Alpha }
        );

    public float[][] Cues(int count)
    {
        PatternSet patterns = Patterns();
        Random random = Noise.Seeded(2, 0);
        double[] Corrupt(int memory) =>
            IsImages
                ? Noise
                    .Gaussian(Picture.Decode(patterns[memory], new(32, 32)), NoiseLevel, random)
                    .Encode(ColorMapping.Centered)
                : Noise.Corrupt(patterns[memory], Algebra.Quaternion, NoiseLevel, random);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ => Array.ConvertAll(Corrupt(random.Next(Memories)), value => (float)value)),
        ];
    }

    private List<Sample> Samples() => SampleReader.Read([CifarPath!], new() { Take = Memories }, Silent);
}
