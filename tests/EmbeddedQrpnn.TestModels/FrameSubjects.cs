using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.TestModels;

/// <summary>
/// Writes the frame benchmark's models, and source that lists them with their cues. Those on public data need the path of a
/// CIFAR-10 file in QRPNN_CIFAR, and of Fashion-MNIST's training pictures in QRPNN_FASHION.
/// </summary>
internal sealed class FrameSubjects(string folder)
{
    private const int CueCount = 32;

    private readonly List<string> _types = [],
        _entries = [];

    public void Write()
    {
        PictureOptions small = new() { Weights = WeightType.Int8 };
        (string, Picture)[] icons =
        [
            .. Enumerable.Range(0, 16).Select(index => (Gallery.Name(index), Gallery.Draw(index, 16, 16))),
        ];
        Add("16 pictures of 16×16, int8", icons, small, "new(16, 16, 0), new(320, 240, 1), new(1280, 720, 1)");
        if (Read("QRPNN_CIFAR", take: 200) is { } photographs)
        {
            Add(
                "200 CIFAR pictures of 32×32, float32",
                [.. photographs.Select((photograph, index) => ($"{index}", photograph.Item2))],
                new(),
                "new(32, 32, 0), new(96, 96, 2), new(320, 240, 1)"
            );

            PictureOptions edges = small with { Encoding = PictureEncoding.Edges };
            Add("200 CIFAR pictures of 32×32 in ten classes, edges, int8", photographs, edges, "new(96, 96, 0)");
            Add("The same, with 3 memories a label", photographs, edges with { PerLabel = 3 }, "new(96, 96, 0)");
        }

        if (Read("QRPNN_FASHION", take: 50) is { } clothes)
        {
            Add("500 grey pictures of 28×28 in ten classes, int8", clothes, small, "new(28, 28, 0), new(320, 240, 1)");
        }

        File.WriteAllText(
            Path.Combine(folder, "Subjects.g.cs"),
            $$"""
            using EmbeddedQrpnn;
            namespace FrameBenchmark;
            internal static class Subjects { public static Subject[] All => [{{string.Join(",\n", _entries)}}]; }
            {{string.Concat(_types)}}
            """
        );
    }

    private static (string, Picture)[]? Read(string variable, int take) =>
        Environment.GetEnvironmentVariable(variable) is { Length: > 0 } path
            ?
            [
                .. SampleReader
                    .Read([path], new() { Take = take }, new Terminal(TextWriter.Null, TextWriter.Null))
                    .Select(sample => (sample.Label, sample.Picture!)),
            ]
            : null;

    private void Add(string name, (string Label, Picture Picture)[] examples, PictureOptions options, string jobs)
    {
        string type = $"Model{_types.Count}";
        TrainedModel model = PictureTrainer
            .Train(examples.Select(example => new PictureExample(example.Label, example.Picture.Frame)), options)
            .Model;
        model.Save(Path.Combine(folder, type + ".qrpnn"));

        List<string> labels = [.. model.ToRuntimeModel().Labels];
        int side = examples[0].Picture.Width;
        string Pack(IEnumerable<(string Label, Picture Picture)> pictures)
        {
            byte[] records =
            [
                .. pictures.SelectMany(each => each.Picture.Rgb.Prepend((byte)labels.IndexOf(each.Label))),
            ];
            return $"Subject.Unpack(\"{Convert.ToBase64String(records)}\", {side})";
        }

        Random random = Noise.Seeded(3, 0);
        IEnumerable<(string, Picture)> cues = random
            .GetItems(examples, CueCount)
            .Select(each => (each.Label, Damage.Camera.Apply(each.Picture, random)));
        string kind = options.Encoding == PictureEncoding.Edges ? " { IsOfEdges = true }" : "";
        _entries.Add($"new(\"{name}\", {side}, {type}.Name, {Pack(examples)}, {Pack(cues)}, [{jobs}]){kind}");
        _types.Add(
            $$"""
            [QrpnnModel("{{type}}.qrpnn", StackBytes = 1 << 16)]
            internal static partial class {{type}}
            {
                private static readonly float[] Cue = new float[PatternLength];

                public static int Name(in Frame frame, int search)
                {
                    Encode(frame, Cue, search);
                    return Classify(Cue).Label;
                }
            }

            """
        );
    }
}
