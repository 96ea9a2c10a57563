using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>
/// Which sensors a model of gestures reads, and how it tells motion from rest. Zero leaves a setting to the spotter.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGestures : IRecognition
{
    /// <summary>3 for an accelerometer, 6 for one with a gyroscope, and 0 for orientations or a gyroscope alone.</summary>
    int Axes { get; }

    /// <summary>The sensor moves above this angular speed, in radians a second.</summary>
    float MovingSpeed { get; }

    /// <summary>Or above this change of acceleration, in the unit of the takes.</summary>
    float MovingJolt { get; }

    /// <summary>The seconds of rest that end a brisk motion.</summary>
    float Pause { get; }

    /// <summary>Those that end a gentle one.</summary>
    float GentlePause { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public int Axes;
    public float MovingSpeed;
    public float MovingJolt;
    public float Pause;
    public float GentlePause;
}

#if NET
internal readonly ref partial struct SpecView : IGestures
{
    public int Axes => _spec.Axes;
    public float MovingSpeed => _spec.MovingSpeed;
    public float MovingJolt => _spec.MovingJolt;
    public float Pause => _spec.Pause;
    public float GentlePause => _spec.GentlePause;
}
#endif
