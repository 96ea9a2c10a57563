using System.CommandLine;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class ReproduceCommand : ToolCommand
{
    private static readonly string[] AllParts = ["1", "2", "3", "4", "capacity"];

    private readonly Argument<string[]> _images = new("IMAGES")
    {
        Description = "A CIFAR-10 .bin file or pictures, for part 4. Without any, the project's own pictures.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> _output = Flags.Output(
        "FOLDER",
        "Where to write the tables, plots and index.html (default experiments).",
        required: false
    );
    private readonly Option<int?> _trials = Flags.Whole(
        "--trials",
        "Trials for each point (default 100). Part 4 is much slower and makes a fifth as many.",
        1,
        1_000_000
    );
    private readonly Option<int?> _seed = Flags.Seed();
    private readonly Option<(int, int)?> _size = Flags.Size("Resizes the pictures.");
    private readonly Option<int?> _take = Flags.Whole(
        "--take",
        "How many pictures to store (default 200).",
        2,
        Limits.Memories
    );
    private readonly Option<int?> _skip = Flags.Whole("--skip", "Passes over the first N pictures.", 0);
    private readonly Option<string[]?> _parts = Flags.Parsed<string[]?>(
        "--parts",
        "LIST",
        "Which to run (default all): 1 bipolar, 2 kernel, 3 quaternion, 4 pictures, capacity.",
        "a list such as 1,2,3,4,capacity",
        text => text.Split(',') is var parts && parts.All(AllParts.Contains) ? parts : null
    );

    public ReproduceCommand(Terminal terminal)
        : base(
            terminal,
            "reproduce",
            "Runs the experiments of Valle and Lobo's paper.",
            "reproduce --parts 1,2,3",
            "reproduce data_batch_1.bin --parts 4 -o cifar"
        )
    {
        Add(_images);
        AddAll(_output, _parts, _trials, _seed, _size, _take, _skip);
    }

    protected override void Run(ParseResult args)
    {
        string[] parts = args.GetValue(_parts) is { Length: > 0 } chosen ? chosen : AllParts,
            paths = args.GetValue(_images) ?? [];
        using var files = new OutputFiles(InputFiles.Everything(paths), Terminal);
        var bench = new Bench(args.GetValue(_trials) ?? 100, args.GetValue(_seed) ?? 1, Terminal);
        var page = new ReportPage(OutputFiles.Folder(args.GetValue(_output) ?? "experiments"), files, bench);

        // The pictures are read first, so that a bad one is reported before minutes of work.
        var settings = new InputSettings
        {
            Size = args.GetValue(_size),
            Take = args.GetValue(_take) ?? 200,
            Skip = args.GetValue(_skip) ?? 0,
        };
        PictureExperiments? images = parts.Contains("4") ? PictureExperiments.Load(paths, settings, bench) : null;
        var random = new RandomExperiments(bench);
        foreach (string part in AllParts.Intersect(parts))
        {
            Action<ReportPage> run = part switch
            {
                "1" => random.Bipolar,
                "2" => random.Kernel,
                "3" => random.Quaternion,
                "4" => images!.Run,
                _ => random.Capacity,
            };
            run(page);
        }

        Terminal.Result($"Open {page.Finish()}");
    }
}
