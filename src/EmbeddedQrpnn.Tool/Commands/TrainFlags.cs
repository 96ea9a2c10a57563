using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Recipes;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>The options that only training has.</summary>
internal sealed class TrainFlags
{
    private readonly Option<EncodingChoice?> _encoding = Flags.Choice<EncodingChoice>(
        "--encoding",
        "How inputs become patterns. Use auto; without this flag, training uses the paper's encodings."
    );
    private readonly Option<string[]> _negatives = new("--negatives")
    {
        Description = "Inputs that Classify should reject. They tighten its threshold.",
        HelpName = "INPUT...",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<string> _values = new("--values")
    {
        Description = "A row of numbers for each pattern, for Interpolate.",
        HelpName = "FILE.npy",
    };
    private readonly Option<DuplicateChoice?> _duplicates = Flags.Choice<DuplicateChoice>(
        "--duplicates",
        "Whether duplicates stop training, or the first of them is kept."
    );
    private readonly Option<WeightType?> _weights = Flags.Choice<WeightType>(
        "--weights",
        "How the memories are stored."
    );
    private readonly Option<(int, int)?> _size = Flags.Size("Resizes every image.");
    private readonly Option<bool> _fullPictures = new("--full-pictures")
    {
        Description = "Keeps each picture at its own size, for CopyPicture, however small --size makes its pattern.",
    };
    private readonly Option<bool> _noPictures = new("--no-pictures")
    {
        Description = "Leaves the pictures out, for a model that only names things.",
    };
    private readonly Option<int?> _background = Flags.Parsed<int?>(
        "--background",
        "RRGGBB",
        "The colour that transparent pictures are seen over (default: white, unless that hides them).",
        "a colour such as 202020",
        text =>
            text.TrimStart('#') is { Length: 6 } digits && digits.All(char.IsAsciiHexDigit)
                ? Convert.ToInt32(digits, 16)
                : null
    );
    private readonly Option<Rule?> _rule = Flags.Choice<Rule>("--rule", "How the weights come from the memories.");
    private readonly Option<Excitation?> _excitation = Flags.Choice<Excitation>(
        "--excitation",
        "The hidden layer's function."
    );
    private readonly Option<string?> _sharpness = Flags.Parsed<string?>(
        "--sharpness",
        "auto|NUMBER",
        "The excitation's alpha, q or L.",
        "auto or a number",
        text => text == "auto" || Flags.Number(text) != null ? text : null
    );
    private readonly Option<double?> _rho = Flags.Real(
        "--rho",
        "The kernel rule's bound on its multipliers (default 1000).",
        "a number above 0",
        value => value > 0
    );
    private readonly Option<ColorMapping?> _colors = Flags.Choice(
        "--colors",
        "How the paper's encoding maps colours to angles.",
        ColorMapping.Centered,
        ColorMapping.Paper
    );
    private readonly Option<int?> _samples = Flags.Whole(
        "--samples",
        "The neurons that a recording becomes without --encoding (default 32).",
        2,
        Limits.Neurons
    );
    private readonly Option<Resampling?> _resample = Flags.Choice<Resampling>(
        "--resample",
        "Spreads those samples along the rotation travelled, or over time."
    );
    private readonly Option<OrientationFrame?> _frame = Flags.Choice<OrientationFrame>(
        "--orientation",
        "Measures them from their mean orientation, or from the sensor's world."
    );

    public IEnumerable<Option> Options =>
        [
            _encoding,
            _negatives,
            _values,
            _duplicates,
            _weights,
            _size,
            _fullPictures,
            _noPictures,
            _background,
            _rule,
            _excitation,
            _sharpness,
            _rho,
            _colors,
            _samples,
            _resample,
            _frame,
        ];

    public TrainingRequest Request(ParseResult args)
    {
        if (args.GetValue(_fullPictures) && args.GetValue(_noPictures))
        {
            throw new UserError("--full-pictures and --no-pictures contradict each other. Give one of them.");
        }

        var network = new NetworkOptions
        {
            Rule = args.GetValue(_rule) ?? Rule.Projection,
            Excitation = args.GetValue(_excitation) ?? Excitation.Exponential,
            Sharpness = Flags.Number(args.GetValue(_sharpness) ?? "auto"),
            Rho = args.GetValue(_rho) ?? new NetworkOptions().Rho,
        };
        return new(network, args.GetValue(_weights) ?? WeightType.Float32)
        {
            Encoding = args.GetValue(_encoding),
            Duplicates = args.GetValue(_duplicates) ?? DuplicateChoice.Stop,
            FullPictures = args.GetValue(_fullPictures),
            Background = args.GetValue(_background),
            NoPictures = args.GetValue(_noPictures),
            Negatives = args.GetValue(_negatives) ?? [],
            Values = args.GetValue(_values),
        };
    }

    public InputSettings Settings(ParseResult args, InputSettings settings) =>
        settings with
        {
            Size = args.GetValue(_size),
            KeepsOriginals = args.GetValue(_fullPictures),
            Mapping = args.GetValue(_colors) ?? ColorMapping.Centered,
            Samples = args.GetValue(_samples) ?? settings.Samples,
            Motion =
                args.GetValue(_encoding) != null
                    ? new MotionPatterns()
                    : new OrientationPatterns(
                        args.GetValue(_resample) ?? Resampling.Rotation,
                        args.GetValue(_frame) ?? OrientationFrame.Relative
                    ),
        };

    /// <summary>A warning for each flag that was given and had no effect.</summary>
    public IEnumerable<string> Ignored(ParseResult args, ModelData model)
    {
        bool images = model.Encoding is ImagePatterns,
            orientations = model.Encoding is OrientationPatterns;
        (Option Flag, bool Applies)[] conditional =
        [
            (_excitation, !model.IsHopfield),
            (_sharpness, model.Excitation != Excitation.Identity),
            (_rho, model.Rule == Rule.Kernel),
            (_size, images),
            (_fullPictures, images),
            (_noPictures, images),
            (_background, model.Encoding is ImagePatterns { Background: not null }),
            (_colors, model.Encoding is ImagePatterns { IsPapers: true }),
            (_samples, orientations),
            (_resample, orientations),
            (_frame, orientations),
        ];
        return conditional
            .Where(entry => !entry.Applies && args.GetResult(entry.Flag) is { Implicit: false })
            .Select(entry => $"{entry.Flag.Name} does not apply to this model and was ignored.");
    }
}
