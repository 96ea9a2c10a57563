using System.Numerics.Tensors;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Experiments;

/// <summary>
/// The paper's experiments on colour pictures, with its colour mapping. One set of pictures serves every trial.
/// </summary>
internal sealed class PictureExperiments
{
    private static readonly Contender[] Networks = Contender.Ten(q: 70, l: 5, alpha: 40);
    private static readonly double[] Levels = Noise.Levels(0.6, 6);

    private readonly Picture[] _pictures;
    private readonly StoredMemories _memories;
    private readonly Bench _bench;
    private readonly string _source;

    private PictureExperiments(Picture[] pictures, string[] names, string source, Bench bench)
    {
        (_pictures, _source, _bench) = (pictures, source, bench with { Trials = (bench.Trials + 4) / 5 });
        _memories = StoredMemories.Exact(
            new(Algebra.Quaternion, [.. pictures.Select(picture => picture.Encode(ColorMapping.Paper))], names)
        );
        GramInverse.RefuseDuplicates(_memories, Tolerances.DuplicateGap);
    }

    public static PictureExperiments Load(string[] paths, InputSettings settings, Bench bench)
    {
        if (paths.Length == 0)
        {
            bench.Terminal.Notice(
                "No pictures were given, so part 4 uses the project's own pictures instead of CIFAR-10."
            );
            (int width, int height) = settings.Size ?? (32, 32);
            int[] indices = [.. Enumerable.Range(settings.Skip, settings.Take)];
            return new(
                [.. indices.Select(index => Gallery.Draw(index, width, height))],
                [.. indices.Select(Gallery.Name)],
                "the project's own pictures, not CIFAR-10",
                bench
            );
        }

        Sample[] samples = [.. SampleReader.Read(paths, settings, bench.Terminal).Take(settings.Take)];
        return samples[0].Encoding is ImagePatterns encoding
            ? new(
                [.. samples.Select(sample => Picture.Decode(sample.Pattern, encoding))],
                [.. samples.Select(sample => sample.Name)],
                Path.GetFileName(Path.TrimEndingDirectorySeparator(paths[0])),
                bench
            )
            : throw new UserError(
                $"{samples[0].Name}: this is not a picture. Give a CIFAR-10 .bin file or a folder of pictures."
            );
    }

    public void Run(ReportPage page)
    {
        page.AddNote(
            $"The picture experiments store {_pictures.Length} pictures from {_source}, with {_bench.Trials} trials "
                + "for each point."
        );
        Network?[] networks = Train(Networks);
        Grid(page, networks);
        double[][] recall = Measure("picture recall", networks, error => error <= Contender.Success ? 1 : 0);
        const string RecallTitle = "Picture recall",
            ErrorTitle = "Picture error by sharpness";
        page.AddPlot(
            "image-recall",
            RecallTitle,
            Plot.Probability(
                RecallTitle,
                Noise.GaussianAxis,
                Levels,
                Networks.Select((network, i) => network.ToCurve(recall[i]))
            ),
            ["rule", "excitation", "sharpness", "noise", "recall"],
            Rows(Networks, recall)
        );

        Contender[] exponential =
        [
            .. Enumerable
                .Range(0, 10)
                .Select(i => new Contender(
                    i % 2 == 0 ? Rule.Correlation : Rule.Projection,
                    Excitation.Exponential,
                    10 << (i / 2)
                )),
        ];
        double[][] errors = Measure("picture error", Train(exponential), error => error);
        page.AddPlot(
            "image-sharpness",
            ErrorTitle,
            Plot.Errors(
                ErrorTitle,
                Noise.GaussianAxis,
                Levels,
                exponential.Select((network, i) => network.ToCurve(errors[i], color: i / 2))
            ),
            ["rule", "excitation", "sharpness", "noise", "error"],
            Rows(exponential, errors)
        );
    }

    private static IEnumerable<object?[]> Rows(Contender[] contenders, double[][] values) =>
        contenders.SelectMany(
            (contender, i) => Levels.Select((level, j) => (object?[])[.. contender.Cells, level, values[i][j]])
        );

    private Network?[] Train(Contender[] contenders) =>
        _bench.Terminal.InParallel("training", contenders.Length, index => contenders[index].TryTrain(_memories));

    private double[] Cue(int memory, double level, Random random) =>
        Noise.Gaussian(_pictures[memory], level, random).Encode(ColorMapping.Paper);

    /// <summary>A network that could not be trained leaves the cue as it is.</summary>
    private (double[] State, double Error) Recall(Network? network, double[] cue, int memory) =>
        network is null
            ? (cue, TensorPrimitives.Distance<double>(cue, _memories.Units[memory]))
            : Contender.Recall(network, cue, _memories.Units[memory]);

    private double[][] Measure(string title, Network?[] networks, Func<double, double> score) =>
        _bench.Mean(title, random =>
        {
            int memory = random.Next(_pictures.Length);
            double[][] cues = [.. Levels.Select(level => Cue(memory, level, random))];
            return
            [
                .. networks.Select(network => cues.Select(cue => score(Recall(network, cue, memory).Error)).ToArray()),
            ];
        });

    private void Grid(ReportPage page, Network?[] networks)
    {
        var encoding = new ImagePatterns(_pictures[0].Width, _pictures[0].Height, ColorMapping.Paper);
        double[] cue = Cue(0, 0.1, Noise.Seeded(_bench.Seed, 0));
        (double[] State, double Error)[] results =
        [
            Recall(null, cue, 0),
            .. _bench.Terminal.InParallel("picture grid", networks.Length, index => Recall(networks[index], cue, 0)),
        ];
        string[] names =
        [
            "corrupted",
            .. Networks.Select((network, i) => network.Name + (networks[i] is null ? " (C is singular)" : "")),
        ];
        page.AddGrid(
            "image-grid",
            "One picture with Gaussian noise of 0.1, as each network recalls it",
            [
                ("original", 0, _pictures[0]),
                .. results.Select((result, i) => (names[i], result.Error, Picture.Decode(result.State, encoding))),
            ]
        );
    }
}
