using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Inputs;

internal enum LabelSource
{
    Auto,
    File,
    Folder,
    Prefix,
}

internal enum QuaternionOrder
{
    Wxyz,
    Xyzw,
}

internal enum AngleUnit
{
    Deg,
    Rad,
}

internal static class AngleUnits
{
    extension(AngleUnit unit)
    {
        public float InRadians => unit == AngleUnit.Deg ? MathF.PI / 180 : 1;
    }
}

/// <summary>How to read input files: from the flags and, for cues, from the model.</summary>
internal sealed record InputSettings
{
    /// <summary>The model that the inputs are cues for; null when they are memories.</summary>
    public ModelData? Model { get; init; }

    public WeightBudget Budget { get; init; } = new();

    /// <summary>What arrays hold, where their shape and values do not say.</summary>
    public Arrays.ArrayContent? ArrayOf { get; init; }

    /// <summary>The arrays to read from a .npz file; null for all.</summary>
    public string[]? Keys { get; init; }

    /// <summary>The array of a .npz file that holds a label for each pattern.</summary>
    public string? LabelKey { get; init; }

    public int Skip { get; init; }

    public int Take { get; init; } = int.MaxValue;

    public LabelSource Labels { get; init; }

    public string[]? Columns { get; init; }

    public QuaternionOrder? Order { get; init; }

    /// <summary>The unit of a gyroscope's rates, if those are what to read.</summary>
    public AngleUnit? Gyro { get; init; }

    /// <summary>Whether to read an accelerometer: alone, or with the gyroscope if that has a unit.</summary>
    public bool Accel { get; init; }

    /// <summary>The readings in a second. It takes the place of a file's own times.</summary>
    public double? Rate { get; init; }

    /// <summary>Whether to read the times of orientations too, which only a spotter needs.</summary>
    public bool NeedsTimes { get; init; }

    /// <summary>Whether the results depend on those times, so that the user is told where there are none.</summary>
    public bool NeedsRate { get; init; }

    public string? EulerOrder { get; init; }

    public AngleUnit? Angles { get; init; }

    public bool RotationVector { get; init; }

    public (int Width, int Height)? Size { get; init; }

    public ColorMapping Mapping { get; init; }

    public bool KeepsOriginals { get; init; }

    /// <summary>The most pixels to try a picture cue at, each way.</summary>
    public int Search { get; init; }

    public int Samples { get; init; } = 32;

    /// <summary>How recordings become patterns.</summary>
    public PatternEncoding Motion { get; init; } = new OrientationPatterns();

    public InputSettings ForCuesOf(ModelData model) =>
        model.Encoding switch
        {
            ImagePatterns pictures => this with
            {
                Model = model,
                Size = (pictures.Width, pictures.Height),
                Mapping = pictures.Mapping,
            },
            AccelerationPatterns sensors => this with
            {
                Model = model,
                Motion = sensors,
                Accel = true,
                Gyro = sensors.WithRates ? Gyro : null,
            },
            _ when Accel => throw new UserError(
                "This model was not trained on an accelerometer. Leave out --accel, or train with it."
            ),
            { IsRecording: true } => this with { Model = model, Samples = model.Neurons, Motion = model.Encoding },
            _ => this with { Model = model },
        };

    /// <summary>Checks that so many patterns can be read: cues one at a time, and memories all together.</summary>
    public void CheckRoom(string path, long count, long neurons, Algebra algebra) =>
        Budget.Check(path, Model is null ? count : 1, neurons, algebra, arePictures: false);

    /// <summary>The same for pictures, given their own size.</summary>
    public void CheckRoomForPictures(string path, long count, long width, long height)
    {
        Pictures.PictureFile.CheckSize(path, width, height, willResize: Size != null);
        (width, height) = Size ?? (width, height);
        Budget.Check(path, Model is null ? count : 1, width * height, Algebra.Quaternion, arePictures: true);
    }

    /// <summary>The positions that --skip and --take leave of a file's patterns.</summary>
    public (long First, long Count) Select(long total) => (Skip, Math.Clamp(total - Skip, 0, Take));
}
