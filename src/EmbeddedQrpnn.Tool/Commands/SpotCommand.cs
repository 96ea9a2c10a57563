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
    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _recordings = new("RECORDING")
    {
        Description = "Logs of any length, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<bool> _continuous = new("--continuous")
    {
        Description = "Finds gestures inside other movement, and not only between pauses.",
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
        AddAll([_continuous, _json, _output, _minSimilarity, .. _inputFlags.Options]);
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

        using var files = new OutputFiles([modelPath, .. InputFiles.Everything(paths)], Terminal);
        List<Sample> streams = ReadStreams(paths, _inputFlags.Read(args).ForCuesOf(data) with { NeedsTimes = true });
        var model = new QrpnnModel(data, screen: false);
        SpotMode mode = args.GetValue(_continuous) ? SpotMode.Continuous : SpotMode.AtPauses;
        float minSimilarity = (float)(args.GetValue(_minSimilarity) ?? double.NaN);
        List<SpottedGesture>[] found = Terminal.InParallel("spotting", streams.Count, index =>
            streams[index].Recording!.Spot(model, mode, minSimilarity)
        );
        if (args.GetValue(_output) is string output)
        {
            foreach ((int index, string path) in PlotPaths(output, streams).Index())
            {
                files.AddText(
                    path,
                    StreamPlot.Draw(streams[index].Name, streams[index].Recording!, found[index], model.Labels)
                );
            }

            files.Commit();
        }

        foreach ((Sample stream, List<SpottedGesture> gestures) in streams.Zip(found))
        {
            gestures.ForEach(gesture =>
                Terminal.Result(Describe(stream, gesture, model.Labels[gesture.Label], args.GetValue(_json)))
            );
            if (gestures.Count == 0)
            {
                Terminal.Notice($"{stream.Name}: no gesture{(mode == SpotMode.AtPauses ? " between pauses" : "")}.");
            }
        }
    }

    private static string Describe(Sample stream, SpottedGesture gesture, string label, bool json) =>
        json
            ? new JsonObject
            {
                ["cue"] = stream.Name,
                ["label"] = label,
                ["score"] = gesture.Score,
                ["start"] = gesture.Start,
                ["end"] = gesture.End,
            }.ToJsonString()
            : $"{stream.Name}: {label} (score {gesture.Score:F3}, readings {gesture.Start} to {gesture.End})";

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

        if (streams.Find(stream => stream.Recording!.Steps is null) is Sample untimed)
        {
            Terminal.Notice(
                $"{untimed.Path} has no times, so it is taken to have {Recording.AssumedRate} readings a second. "
                    + "Give --rate if not."
            );
        }

        return streams;
    }
}
