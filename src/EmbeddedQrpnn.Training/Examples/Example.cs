using System.Numerics;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Training;

/// <summary>Something to learn, with its label. It holds a copy of its data.</summary>
public abstract class Example
{
    private protected Example(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        Label = label;
    }

    /// <summary>What it shows. Several examples may share a label.</summary>
    public string Label { get; }

    /// <summary>What messages call it; by default its label and its place among the examples.</summary>
    public string? Name { get; init; }

    internal Sample Named(int index) => Samples.Named(Name ?? Label, Name is null ? index : null, Label);

    /// <summary>It as a cue of a model.</summary>
    internal abstract Sample AsCue(int index, QrpnnModel model);

    private protected TrainingException WrongKind(int index) =>
        new($"{Named(index).Name}: the model was not trained on this kind of input. Give negatives like its examples.");
}

/// <summary>A labelled frame.</summary>
public sealed class PictureExample : Example
{
    /// <summary>Copies a frame, or its crop.</summary>
    public PictureExample(string label, in Frame frame)
        : base(label) =>
        Picture =
            frame.Width > 0
                ? Picture.Of(frame, frame.Width, frame.Height)
                : throw new ArgumentException("The frame is empty. Make it with its constructor.", nameof(frame));

    internal Picture Picture { get; }

    internal override Sample AsCue(int index, QrpnnModel model) =>
        model.Encoding is ImagePatterns
            ? Samples.OfCue(Named(index), Picture, model, Trainer.NegativesSearch)
            : throw WrongKind(index);
}

/// <summary>A labelled recording of a sensor.</summary>
public sealed class GestureExample : Example
{
    private GestureExample(string label, Recording recording)
        : base(label) =>
        Recording =
            recording.Steps is null || recording.Steps.Length == recording.Readings.Length
                ? recording
                : throw new ArgumentException("Give the seconds before each reading: one number for each.");

    internal Recording Recording { get; }

    /// <summary>Copies orientations.</summary>
    /// <param name="label">The gesture.</param>
    /// <param name="orientations">The readings.</param>
    /// <param name="seconds">The time before each reading. Without it 100 Hz is assumed, and no pace is learnt.</param>
    public static GestureExample OfOrientations(
        string label,
        ReadOnlySpan<Quaternion> orientations,
        ReadOnlySpan<float> seconds = default
    ) =>
        new(
            label,
            new(
                MemoryMarshal.Cast<Quaternion, Vector4>(orientations).ToArray(),
                AreRates: false,
                seconds.IsEmpty ? null : seconds.ToArray()
            )
        );

    /// <summary>Copies a gyroscope's readings.</summary>
    /// <param name="label">The gesture.</param>
    /// <param name="rates">The readings, in radians a second.</param>
    /// <param name="seconds">The time before each reading.</param>
    public static GestureExample OfRates(string label, ReadOnlySpan<Vector3> rates, ReadOnlySpan<float> seconds) =>
        new(label, new(Array.ConvertAll(rates.ToArray(), rate => rate.AsVector4()), AreRates: true, seconds.ToArray()));

    /// <summary>Copies an accelerometer's readings, and any gyroscope's.</summary>
    /// <param name="label">The gesture.</param>
    /// <param name="accelerations">The readings, in any one unit.</param>
    /// <param name="seconds">The time before each reading.</param>
    /// <param name="rates">For six axes, the rates at each reading, in radians a second.</param>
    /// <param name="unit">The unit, for the model to record.</param>
    public static GestureExample OfAccelerations(
        string label,
        ReadOnlySpan<Vector3> accelerations,
        ReadOnlySpan<float> seconds,
        ReadOnlySpan<Vector3> rates = default,
        AccelerationUnit unit = default
    )
    {
        Vector4[] turning = rates.IsEmpty
            ? new Vector4[accelerations.Length]
            : Array.ConvertAll(rates.ToArray(), rate => rate.AsVector4());
        return turning.Length == accelerations.Length
            ? new(
                label,
                new(turning, AreRates: !rates.IsEmpty, seconds.ToArray())
                {
                    Accelerations = accelerations.ToArray(),
                    Unit = unit,
                }
            )
            : throw new ArgumentException("Give rates for each acceleration, or none.", nameof(rates));
    }

    /// <summary>The encoding that its sensors call for.</summary>
    internal PatternEncoding Encoding =>
        Recording.Accelerations is null ? new MotionPatterns() : new AccelerationPatterns(Recording.AreRates);

    internal override Sample AsCue(int index, QrpnnModel model) =>
        model.Encoding.IsRecording && model.Shape.Axes == ((Encoding as AccelerationPatterns)?.Axes ?? 0)
            ? Samples.OfRecording(
                Named(index),
                Recording,
                model.Encoding,
                model.Neurons,
                isCue: true,
                [model.Shape.MovingSpeed, model.Shape.MovingJolt]
            )
            : throw WrongKind(index);
}

/// <summary>A labelled pattern that is given as neurons.</summary>
/// <param name="label">What it shows.</param>
/// <param name="algebra">The kind of neuron.</param>
/// <param name="values">The neurons, at any scale. A quaternion is x, y, z, w.</param>
public sealed class PatternExample(string label, Algebra algebra, ReadOnlySpan<double> values) : Example(label)
{
    private readonly double[] _values =
        Enum.IsDefined(algebra) && values.Length % (int)algebra == 0
            ? values.ToArray()
            : throw new ArgumentException("Give a defined algebra, and whole neurons of it.", nameof(values));

    internal Sample AsSample(int index) => Named(index) with { Algebra = algebra, Pattern = _values };

    internal override Sample AsCue(int index, QrpnnModel model) => AsSample(index);
}
