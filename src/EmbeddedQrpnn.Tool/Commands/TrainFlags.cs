using System.CommandLine;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>The options that only training has.</summary>
internal sealed class TrainFlags
{
    private const string Motion = "motion";

    private static readonly string[] Encodings = [.. Enum.GetValues<PictureEncoding>().Select(Names.Of), Motion];

    private readonly Option<string?> _encoding = Flags.Parsed<string?>(
        "--encoding",
        string.Join('|', Encodings),
        "How inputs become patterns. Use auto, or edges for several photographs of each label. "
            + "Without this flag, training uses the paper's encodings.",
        string.Join(" or ", Encodings),
        text => Encodings.FirstOrDefault(name => name.Equals(text, StringComparison.OrdinalIgnoreCase))
    );
    private readonly Option<string[]> _negatives = new("--negatives")
    {
        Description = "Inputs that Classify should reject. They tighten its threshold.",
        HelpName = "INPUT...",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<int?> _perLabel = Flags.Parsed<int?>(
        "--per-label",
        "N",
        "Learns at most N memories of each label from all its pictures, for a small model. Try 3.",
        "a whole number of at least 1, such as 3. Leave it out to store every example",
        text =>
            int.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out int count) && count > 0
                ? count
                : null
    );
    private readonly Option<bool> _split = new("--split")
    {
        Description = "Each recording holds its gesture many times, with pauses or blank lines: makes a take of each.",
    };
    private readonly Option<double?> _pause = Flags.Real(
        "--pause",
        "The seconds of rest that end a motion (default: learnt from the takes).",
        "seconds from 0.05 to 10",
        seconds => (float)seconds is >= GestureOptions.ShortestPause and <= GestureOptions.LongestPause
    );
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
    private readonly Option<(int, int)?> _size = Flags.Size("Resizes every picture.");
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
            _perLabel,
            _split,
            _pause,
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

    public string[] Negatives(ParseResult args) => args.GetValue(_negatives) ?? [];

    public string? Values(ParseResult args) => args.GetValue(_values);

    /// <summary>Refuses an encoding that is for another kind of input.</summary>
    public void CheckEncoding(ParseResult args, Sample first)
    {
        string? encoding = args.GetValue(_encoding);
        if (encoding is not (null or "auto") && !(encoding == Motion ? first.Encoding.IsRecording : first.IsPicture))
        {
            throw new UserError(
                $"{first.Name}: --encoding {encoding} is not for this kind of input. Use --encoding auto."
            );
        }
    }

    /// <summary>The options that are not in files. Those of pictures are ignored for other inputs.</summary>
    public PictureOptions Read(ParseResult args, InputSettings settings)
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
        return new()
        {
            Network = network,
            Weights = args.GetValue(_weights) ?? WeightType.Float32,
            Duplicates = args.GetValue(_duplicates) ?? DuplicateChoice.Stop,
            AsInPaper = IsAsInPaper(args, settings),
            Encoding = Names.TryParse(args.GetValue(_encoding) ?? "", out PictureEncoding encoding)
                ? encoding
                : PictureEncoding.Auto,
            Background = args.GetValue(_background),
            PerLabel = args.GetValue(_perLabel),
            Pictures =
                args.GetValue(_fullPictures) ? KeptPictures.Full
                : args.GetValue(_noPictures) ? KeptPictures.None
                : KeptPictures.Resized,
        };
    }

    /// <summary>The same options, for takes of gestures.</summary>
    public GestureOptions ForGestures(ParseResult args, TrainingOptions options) =>
        new(options) { Split = args.GetValue(_split), Pause = (float?)args.GetValue(_pause) };

    public InputSettings Settings(ParseResult args, InputSettings settings) =>
        settings with
        {
            Size = args.GetValue(_size),
            NeedsTimes = !IsAsInPaper(args, settings),
            NeedsRate = args.GetValue(_split),
            KeepsOriginals = args.GetValue(_fullPictures),
            Mapping = args.GetValue(_colors) ?? ColorMapping.Centered,
            Samples = args.GetValue(_samples) ?? settings.Samples,
            Motion =
                settings.Accel ? new AccelerationPatterns(WithRates: settings.Gyro != null)
                : !IsAsInPaper(args, settings) ? new MotionPatterns()
                : new OrientationPatterns(
                    args.GetValue(_resample) ?? Resampling.Rotation,
                    args.GetValue(_frame) ?? OrientationFrame.Relative
                ),
        };

    /// <summary>A warning for each flag that was given and had no effect.</summary>
    public IEnumerable<string> Ignored(ParseResult args, ModelData model)
    {
        bool pictures = model.Encoding is ImagePatterns,
            orientations = model.Encoding is OrientationPatterns;
        (Option Flag, bool Applies)[] conditional =
        [
            (_excitation, !model.IsHopfield),
            (_sharpness, model.Excitation != Excitation.Identity),
            (_rho, model.Rule == Rule.Kernel),
            (_size, pictures),
            (_fullPictures, pictures),
            (_noPictures, pictures),
            (_background, model.Encoding is ImagePatterns { Background: not null }),
            (_colors, model.Encoding is ImagePatterns { IsPapers: true }),
            (_split, model.Warps),
            (_pause, model.Warps),
            (_samples, orientations),
            (_resample, orientations),
            (_frame, orientations),
        ];
        return conditional
            .Where(entry => !entry.Applies && args.GetResult(entry.Flag) is { Implicit: false })
            .Select(entry => $"{entry.Flag.Name} does not apply to this model and was ignored.");
    }

    /// <summary>The paper's encoding has no accelerometer and no spotter, so their flags stand for --encoding auto.</summary>
    private bool IsAsInPaper(ParseResult args, InputSettings settings) =>
        args.GetValue(_encoding) is null && !settings.Accel && !args.GetValue(_split) && args.GetValue(_pause) is null;
}
