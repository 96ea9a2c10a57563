using System.CommandLine;
using System.Text.Json.Nodes;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Outputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class ClassifyCommand : ToolCommand
{
    private const int DefaultTop = 3;

    private readonly InputFlags _inputFlags = new();
    private readonly Argument<string> _model = Flags.Model();
    private readonly Argument<string[]> _cues = Flags.Cues();
    private readonly Option<int?> _search = Flags.Search();
    private readonly Option<bool> _json = Flags.JsonLines("cue");
    private readonly Option<int?> _top = Flags.Whole(
        "--top",
        "Lists the N most similar memories (in JSON, 3 by default).",
        0
    );
    private readonly Option<double?> _minSimilarity = Flags.MinSimilarity();

    public ClassifyCommand(Terminal terminal)
        : base(
            terminal,
            "classify",
            "Names each cue's label, and says how sure that is.",
            "classify icons.qrpnn frames --search 2 --top 3"
        )
    {
        Add(_model);
        Add(_cues);
        AddAll([_search, _top, _json, _minSimilarity, .. _inputFlags.Options]);
    }

    protected override void Run(ParseResult args)
    {
        ModelData data = ModelFile.Read(args.GetRequiredValue(_model)).Data;
        var model = new QrpnnModel(data, screen: false);
        InputSettings settings = _inputFlags.Read(args).ForCuesOf(data) with { Search = args.GetValue(_search) ?? 0 };
        List<Sample> cues = SampleReader.Read(args.GetRequiredValue(_cues), settings, Terminal);
        bool json = args.GetValue(_json);
        int top = Math.Min(args.GetValue(_top) ?? (json ? DefaultTop : 0), model.Memories);
        float? minSimilarity = (float?)args.GetValue(_minSimilarity);

        foreach (
            Answer answer in Terminal.InParallel("classifying", cues.Count, index => new Answer(
                model,
                cues[index],
                top,
                minSimilarity
            ))
        )
        {
            IEnumerable<string> lines = json
                ? [answer.Json().WithOffset(answer.Cue, settings).ToJsonString()]
                : answer.Lines();
            lines.ToList().ForEach(Terminal.Result);
        }
    }

    /// <summary>All that a model says of one cue.</summary>
    private sealed class Answer
    {
        private readonly QrpnnModel _model;
        private readonly Classification _found;
        private readonly Match[] _ranking;
        private readonly float[]? _values;

        public Answer(QrpnnModel model, Sample cue, int top, float? minSimilarity)
        {
            (_model, Cue) = (model, cue);
            float[] pattern = cue.Floats,
                values = new float[model.ValueLength];
            var best = new Match[top];
            _found = model.Classify(pattern, minSimilarity);
            _ranking = top > 0 ? best[..model.Rank(pattern, best)] : [];
            _values = values.Length > 0 && model.Interpolate(pattern, values) ? values : null;
        }

        public Sample Cue { get; }

        public JsonObject Json()
        {
            var line = new JsonObject
            {
                ["cue"] = Cue.Name,
                ["accepted"] = _found.Accepted,
                ["label"] = _model.Labels.ElementAtOrDefault(_found.Label),
                ["index"] = _found.Index,
                ["score"] = _found.Score,
                ["margin"] = _found.Margin,
                ["known"] = _found.Known,
                ["ranking"] = new JsonArray([.. _ranking.Select(Json)]),
                ["similarity"] = _found.Similarity,
                ["reason"] = _found.Accepted ? null : Names.Of(_found.Reason),
            };
            if (_model.ValueLength > 0)
            {
                line["values"] = _values is null
                    ? null
                    : new JsonArray([.. _values.Select(value => JsonValue.Create(value))]);
            }

            return line;
        }

        public IEnumerable<string> Lines()
        {
            if (_found.Label < 0)
            {
                return [$"{Cue.Name}: rejected (it holds NaN or infinity, or no known neuron)"];
            }

            string verdict = (_found.Accepted ? "" : "rejected, nearest ") + _model.Labels[_found.Label];
            string reason = _found.Accepted ? "" : Reasons.InWords(_found.Reason) + ": ";
            string known = _found.Known < _model.Neurons ? $", {_found.Known} of {_model.Neurons} neurons known" : "";
            string detail =
                $"score {_found.Score:F3}, margin {_found.Margin:F3}, similarity {_found.Similarity:F3} to memory "
                + $"{_found.Index}";
            return
            [
                $"{Cue.Name}: {verdict} ({reason}{detail}{known}){CueOffsets.Describe(Cue)}",
                .. _ranking.Select(match =>
                    $"  {match.Similarity, 6:F3}  {_model.Labels[match.Label]} (memory {match.Index})"
                ),
                .. _values is null
                    ? []
                    : new[] { "  values: " + string.Join(' ', _values.Select(value => $"{value:G5}")) },
            ];
        }

        private JsonObject Json(Match match) =>
            new()
            {
                ["index"] = match.Index,
                ["label"] = _model.Labels[match.Label],
                ["similarity"] = match.Similarity,
            };
    }
}
