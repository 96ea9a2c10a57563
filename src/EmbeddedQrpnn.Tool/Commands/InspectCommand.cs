using System.CommandLine;
using System.Text.Json.Nodes;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.CExport;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class InspectCommand : ToolCommand
{
    private readonly Argument<string> _model = Flags.Model();
    private readonly Option<bool> _json = new("--json")
    {
        Description = "Prints one JSON object, with every label and radius.",
    };

    public InspectCommand(Terminal terminal)
        : base(
            terminal,
            "inspect",
            "Reports a model's shape, conditioning, guarantees and footprint.",
            "inspect icons.qrpnn"
        )
    {
        Add(_model);
        Add(_json);
    }

    public static string DescribeShape(ModelData model) =>
        $"{model.Memories:N0} {(model.Memories == 1 ? "memory" : "memories")} of {model.Neurons:N0} "
        + $"{Names.Of(model.Algebra)} neuron{(model.Neurons == 1 ? "" : "s")}";

    public static string DescribeNetwork(ModelData model) =>
        $"{Names.Of(model.Rule)} rule"
        + (model.IsHopfield ? "" : $", {Names.Of(model.Excitation)} excitation")
        + (model.Excitation == Excitation.Identity ? "" : $", sharpness {model.Sharpness}")
        + (model.Rule == Rule.Kernel ? $", rho {model.Rho}" : "");

    protected override void Run(ParseResult args)
    {
        TrainedModel model = ModelFile.Read(args.GetRequiredValue(_model));
        model.Warnings.ToList().ForEach(Terminal.Warning);
        if (args.GetValue(_json))
        {
            Terminal.Result(Json(model.Data).ToJsonString());
            return;
        }

        foreach ((string name, string value) in Report(model.Data))
        {
            Terminal.Result($"{name, -14}{value}");
        }
    }

    /// <summary>A wholly wrong neuron is at most 2 from the right one, and the radius is per neuron.</summary>
    private static int[] WrongNeurons(ModelData model) =>
        [.. model.Radii.Select(radius => (int)((double)radius * radius * model.Neurons / 4))];

    private static IEnumerable<(string Name, string Value)> Report(ModelData model)
    {
        yield return ("Shape", $"{DescribeShape(model)}; distinct labels: {model.Labels.Distinct().Count():N0}");
        yield return (
            "Patterns",
            model.Encoding switch
            {
                ImagePatterns pictures =>
                    $"{pictures.Width}x{pictures.Height} {(pictures.IsGray ? "grey " : "")}pictures, "
                        + $"{Names.Of(pictures.Mapping)} colour mapping"
                        + (model.Pictures.Length > 0 ? $"; {model.Pictures.Length:N0} bytes of pictures" : ""),
                AccelerationPatterns sensors =>
                    $"takes of gestures from {(sensors.WithRates ? "six axes" : "an accelerometer")}, {sensors.Scale}",
                MotionPatterns => "takes of gestures, in the motion encoding",
                OrientationPatterns motion =>
                    $"recordings, resampled by {Names.Of(motion.Resampling)}, {Names.Of(motion.Frame)} orientation",
                _ => "plain numbers",
            }
        );
        if (model.Warps)
        {
            yield return ("Spotting", DescribeSpotting(model));
        }

        yield return ("Network", DescribeNetwork(model));
        yield return (
            "Conditioning",
            model.Condition > 0 ? $"C has condition number {model.Condition:G3}" : "this rule does not invert C"
        );
        (int first, int second, double overlap) = model.Closest;
        yield return (
            "Closest pair",
            first < 0
                ? "none"
                : $"{MemoryNames.Of(model.Labels, first)} and {MemoryNames.Of(model.Labels, second)}, overlap "
                    + $"{overlap:F6}"
        );
        yield return ("Classify", DescribeRecognition(model));
        yield return ("Guarantee", DescribeRadii(model));
        yield return (
            "Weights",
            $"{Names.Of(model.WeightType)}; rounding moved a neuron by at most {model.RoundingError:G2}"
        );
        if (model.IsHopfield)
        {
            yield return ("Footprint", "none: a Hopfield network is a float64 baseline and cannot be compiled in");
        }
        else
        {
            WeightLayout layout = WeightLayout.Vector(model),
                bare = WeightLayout.Vector(model, allowScreen: false);
            string place = layout.WorkspaceBytes <= Limits.DefaultStackBytes ? "stack" : "the caller's workspace";
            yield return (
                ".NET",
                $"{layout.WeightBytes:N0} bytes of weights, {layout.WorkspaceBytes:N0} bytes of {place}"
                    + (
                        layout.Spec.ScreenAt < 0
                            ? ""
                            : $"; with Screen = false, {bare.WeightBytes:N0} and {bare.WorkspaceBytes:N0}"
                    )
            );
            var portable = WeightLayout.Portable(model);
            string fit = portable.WeightBytes <= Limits.NanoFrameworkWeightBytes ? "within" : "over";
            yield return (
                "Portable",
                $"{portable.WeightBytes:N0} bytes of weights, {portable.WorkspaceBytes:N0} bytes of workspace; "
                    + $"{fit} nanoFramework's {Limits.NanoFrameworkWeightBytes:N0}"
            );
            yield return ("C", DescribeC(CFootprint.Of(Thinning.Apply(model))));
        }

        yield return ("File", $"format {model.FormatVersion}, hash {model.Hash}");
    }

    public static string DescribeSpotting(ModelData model)
    {
        ModelSpec spec = model.Describe();
        string speed = $"{Gestures.Segmenter.Speed(spec.View):G2} rad/s",
            jolt = $"a jolt of {spec.MovingJolt:0.###}";
        string delay = string.Join(
            " to ",
            new[] { float.MaxValue, 0 }.Select(peak => $"{Delay(model, peak):0.##}").Distinct()
        );
        return $"a motion passes {(spec.Axes == 0 ? speed : spec.Axes == 3 ? jolt : $"{speed} or {jolt}")}, "
            + $"and is reported after a pause: a delay of {delay} s";
    }

    private static string DescribeC(CFootprint bytes) =>
        $"{bytes.Data:N0} bytes of data, {bytes.Workspace:N0} bytes of workspace"
        + (bytes.Spotter > 0 ? $" or {bytes.Spotter:N0} of spotter" : "")
        + $", at most {bytes.Stack:N0} bytes of stack";

    private static JsonObject JsonOfC(CFootprint bytes) =>
        new()
        {
            ["dataBytes"] = bytes.Data,
            ["workspaceBytes"] = bytes.Workspace,
            ["spotterBytes"] = bytes.Spotter > 0 ? bytes.Spotter : null,
            ["stackBytes"] = bytes.Stack,
        };

    private static float Delay(ModelData model, float peakSpeed)
    {
        ModelSpec spec = model.Describe();
        return Gestures.Segmenter.PauseAfter(spec.View, peakSpeed);
    }

    private static string DescribeRecognition(ModelData model) =>
        $"by {(model.Scores.Length > 0 ? "projection scores" : "the best similarity")}, accepting "
        + $"{Threshold.Of(model):F3} or more"
        + (model.LeastScore is [float least] ? $", with a score of {least:F3} or more" : "")
        + (model.Acceptance.Length > 0 ? "" : " (an estimate; --encoding auto measures it)")
        + (model.ValueLength > 0 ? $"; each memory has {model.ValueLength} values" : "");

    private static string DescribeRadii(ModelData model)
    {
        int[] wrong = [.. WrongNeurons(model).Where((_, memory) => model.Radii[memory] > 0).Order()];
        return wrong.Length == 0
            ? "none, so recall always iterates. It takes the projection rule, a non-linear excitation and enough "
                + "sharpness"
            : $"recall is certain with {wrong[wrong.Length / 2]:N0} of {model.Neurons:N0} neurons wholly wrong for "
                + "the median memory "
                + $"(fewest {wrong[0]:N0}, most {wrong[^1]:N0}); {wrong.Length:N0} of {model.Memories:N0} memories "
                + "have a certified radius";
    }

    private static JsonObject Json(ModelData model)
    {
        WeightLayout layout = WeightLayout.Vector(model),
            bare = WeightLayout.Vector(model, allowScreen: false);
        return new()
        {
            ["format"] = model.FormatVersion,
            ["hash"] = model.Hash,
            ["algebra"] = Names.Of(model.Algebra),
            ["neurons"] = model.Neurons,
            ["memories"] = model.Memories,
            ["rule"] = Names.Of(model.Rule),
            ["excitation"] = model.IsHopfield ? null : Names.Of(model.Excitation),
            ["sharpness"] = model.Excitation == Excitation.Identity ? null : model.Sharpness,
            ["rho"] = model.Rule == Rule.Kernel ? model.Rho : null,
            ["weights"] = Names.Of(model.WeightType),
            ["roundingError"] = model.RoundingError,
            ["encoding"] = model.Encoding switch
            {
                ImagePatterns pictures => new JsonObject
                {
                    ["kind"] = "image",
                    ["width"] = pictures.Width,
                    ["height"] = pictures.Height,
                    ["colors"] = Names.Of(pictures.Mapping),
                    ["gray"] = pictures.IsGray,
                },
                AccelerationPatterns sensors => new JsonObject
                {
                    ["kind"] = Names.Of(model.Describe().Encoding),
                    ["unit"] = Names.Of(sensors.Unit),
                    ["gravity"] = sensors.Gravity,
                },
                MotionPatterns => new JsonObject { ["kind"] = "motion" },
                OrientationPatterns motion => new JsonObject
                {
                    ["kind"] = "orientation",
                    ["resample"] = Names.Of(motion.Resampling),
                    ["orientation"] = Names.Of(motion.Frame),
                },
                _ => new JsonObject { ["kind"] = "raw" },
            },
            ["condition"] = model.Condition > 0 ? model.Condition : null,
            ["closest"] =
                model.Closest.First < 0
                    ? null
                    : new JsonObject
                    {
                        ["first"] = model.Closest.First,
                        ["second"] = model.Closest.Second,
                        ["overlap"] = model.Closest.Overlap,
                    },
            ["vector"] = Footprint(layout.WeightBytes, layout.WorkspaceBytes),
            ["vectorWithoutScreen"] = Footprint(bare.WeightBytes, bare.WorkspaceBytes),
            ["portable"] = Footprint(
                WeightLayout.Portable(model).WeightBytes,
                WeightLayout.Portable(model).WorkspaceBytes
            ),
            ["c"] = model.IsHopfield ? null : JsonOfC(CFootprint.Of(Thinning.Apply(model))),
            ["threshold"] = Threshold.Of(model),
            ["minScore"] = model.LeastScore is [float least] ? least : null,
            ["delay"] = model.Warps ? Delay(model, peakSpeed: 0) : null,
            ["scores"] = model.Scores.Length > 0,
            ["valueLength"] = model.ValueLength,
            ["pictureBytes"] = model.Pictures.Length,
            ["labels"] = new JsonArray([.. model.Labels.Select(label => JsonValue.Create(label))]),
            ["radii"] = new JsonArray([.. model.Radii.Select(radius => JsonValue.Create(radius))]),
            ["wrongNeurons"] = new JsonArray([.. WrongNeurons(model).Select(count => JsonValue.Create(count))]),
        };

        JsonObject? Footprint(long weights, int workspace) =>
            model.IsHopfield ? null : new() { ["weightBytes"] = weights, ["workspaceBytes"] = workspace };
    }
}
