using System.CommandLine;
using System.Text.Json.Nodes;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Recordings;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class SpotCommand : ToolCommand
{
    private const string StandardInput = "-";

    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _recordings = new("RECORDING")
    {
        Description = "Logs of any length, or folders of them; or - for a live stream on standard input.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<bool> _continuous = new("--continuous")
    {
        Description = "Finds gestures inside other movement, and not only between pauses.",
    };
    private readonly Option<bool> _explain = new("--explain")
    {
        Description = "Also lists each motion that was turned away, with its nearest gesture and the reason.",
    };
    private readonly Option<bool> _json = Flags.JsonLines("gesture");
    private readonly Option<double?> _minSimilarity = Flags.MinSimilarity();
    private readonly Option<string> _output = Flags.Output(
        "PLOT",
        "Plots the stream and what was found: a .svg file, or a folder with one for each recording.",
        required: false
    );

    public SpotCommand(Terminal terminal)
        : base(
            terminal,
            "spot",
            "Finds gestures in a stream of readings, as a device's spotter would.",
            "spot gestures.qrpnn session.csv -o session.svg",
            "spot gestures.qrpnn gyro.csv --gyro deg --rate 50 --continuous --json"
        )
    {
        Add(_model);
        Add(_recordings);
        AddAll([_continuous, _explain, _json, _output, _minSimilarity, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        string modelPath = args.GetRequiredValue(_model);
        string[] paths = args.GetRequiredValue(_recordings);
        Flags.RefuseBothOnStandardOutput(args.GetValue(_json), args.GetValue(_output));
        ModelData data = ModelFile.Read(modelPath).Data;
        if (!data.Warps)
        {
            throw new UserError(
                $"{modelPath}: only a model of the motion encoding can spot gestures. "
                    + "Train it on recordings, with --encoding auto."
            );
        }

        InputSettings settings = _inputFlags.Read(args).ForCuesOf(data) with { NeedsTimes = true, NeedsRate = true };
        var job = new Job(
            new(data, screen: false),
            args.GetValue(_continuous) ? SpotMode.Continuous : SpotMode.AtPauses,
            (float)(args.GetValue(_minSimilarity) ?? double.NaN),
            args.GetValue(_json),
            args.GetValue(_explain)
        );
        string? output = args.GetValue(_output);
        if (!paths.Contains(StandardInput))
        {
            using var files = new OutputFiles([modelPath, .. InputFiles.Everything(paths)], Terminal);
            SpotInFiles(job, ReadStreams(paths, settings), output, files);
        }
        else if (paths.Length == 1 && output is null)
        {
            Follow(job, new(settings, Terminal));
        }
        else
        {
            throw new UserError(
                "A live stream goes with no other recording, and no plot. Save it as a file for those."
            );
        }
    }

    private void Follow(Job job, LiveStream stream)
    {
        var lines = new SpotLines(LiveStream.Name, job.Model.Labels, job.Json);
        void Print(string line)
        {
            Terminal.Result(line);
            Terminal.Results.Flush();
        }

        var player = new Player(
            job.Model,
            job.Mode,
            job.MinSimilarity,
            gesture => Print(lines.Of(gesture)),
            job.Explains ? motion => Print(lines.Of(motion)) : null
        );
        foreach (Reading reading in stream.Read())
        {
            player.Push(reading);
        }

        player.Finish();
        if (stream.Garbled > 0)
        {
            Terminal.Warning(
                $"{LiveStream.Name}: passed over {stream.Garbled:N0} garbled {(stream.Garbled == 1 ? "line" : "lines")}."
            );
        }
    }

    private void SpotInFiles(Job job, List<Sample> streams, string? output, OutputFiles files)
    {
        List<RejectedMotion>[] rejected = [.. streams.Select(_ => new List<RejectedMotion>())];
        List<SpottedGesture>[] found = Terminal.InParallel("spotting", streams.Count, index =>
            streams[index]
                .Recording!.Spot(job.Model, job.Mode, job.MinSimilarity, job.Explains ? rejected[index].Add : null)
        );
        if (output != null)
        {
            foreach ((int index, string path) in PlotPaths(output, streams).Index())
            {
                files.AddText(
                    path,
                    StreamPlot.Draw(streams[index].Name, streams[index].Recording!, found[index], job.Model.Labels)
                );
            }

            files.Commit();
        }

        foreach ((int index, Sample stream) in streams.Index())
        {
            var lines = new SpotLines(stream.Name, job.Model.Labels, job.Json);
            found[index]
                .Select(gesture => (gesture.Start, Line: lines.Of(gesture)))
                .Concat(rejected[index].Select(motion => (motion.Start, Line: lines.Of(motion))))
                .OrderBy(each => each.Start)
                .ToList()
                .ForEach(each => Terminal.Result(each.Line));
            if (found[index].Count == 0)
            {
                string where = job.Mode == SpotMode.AtPauses ? " between pauses" : "";
                Terminal.Notice($"{stream.Name}: no gesture{where}.{(job.Explains ? "" : " --explain says why.")}");
            }
        }
    }

    private static IEnumerable<string> PlotPaths(string output, List<Sample> streams)
    {
        if (OutputFiles.IsStream(output) || output.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            return streams.Count == 1
                ? [output]
                : throw new UserError($"{output}: one plot holds one recording. Give -o a folder.");
        }

        bool clash =
            streams.DistinctBy(stream => stream.Stem, StringComparer.OrdinalIgnoreCase).Count() < streams.Count;
        return streams.Select(
            (stream, index) =>
                Path.Combine(output, PlainText.ForFileName(clash ? $"{index}-{stream.Stem}" : stream.Stem) + ".svg")
        );
    }

    private List<Sample> ReadStreams(string[] paths, InputSettings settings)
    {
        List<Sample> streams = SampleReader.Read(paths, settings, Terminal);
        if (streams.Find(stream => stream.Recording is null) is Sample array)
        {
            throw new UserError(
                $"{array.Path}: this holds patterns, and not readings. Give a .csv, .tsv or .txt recording."
            );
        }

        return streams;
    }

    private sealed record Job(QrpnnModel Model, SpotMode Mode, float MinSimilarity, bool Json, bool Explains);
}
