using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Encodings;

namespace EmbeddedQrpnn;

public sealed partial class QrpnnModel
{
    private SpecView MotionSpec =>
        Shape.Warps() ? Shape : Refuse("This model has no gestures. Train it on recordings, with --encoding auto.");

    /// <summary>Encodes a recording of orientations as the model's were. Returns false if no reading is usable.</summary>
    /// <param name="readings">Four floats for each reading: x, y, z, w.</param>
    /// <param name="count">How many readings, from the start, to use.</param>
    /// <param name="pattern">Receives the pattern.</param>
    /// <exception cref="InvalidOperationException">The model was not trained on recordings.</exception>
    [OverloadResolutionPriority(-1)]
    public bool Encode(ReadOnlySpan<float> readings, int count, Span<float> pattern)
    {
        UnitNeurons.RequireLength(pattern, PatternLength, nameof(pattern));
        return Encoding.Encode(readings, count, pattern);
    }

    /// <inheritdoc cref="Encode(ReadOnlySpan{float}, int, Span{float})" path="/summary"/>
    [OverloadResolutionPriority(-1)]
    public bool Encode(ReadOnlySpan<float> readings, Span<float> pattern) =>
        Encode(readings, readings.Length / 4, pattern);

    /// <inheritdoc cref="Encode(ReadOnlySpan{float}, Span{float})"/>
    [OverloadResolutionPriority(-1)]
    public bool Encode(ReadOnlySpan<Quaternion> readings, Span<Quaternion> pattern) =>
        Encode(AsFloats(readings), AsFloats(pattern));

    /// <summary>
    /// Warps a motion onto its nearest take, ready for recall. Returns that take, or -1 for an invalid cue.
    /// </summary>
    /// <param name="cue">A pattern from <see cref="MotionEncoding"/>.</param>
    /// <param name="pattern">Receives the warped cue. It may be the cue itself.</param>
    /// <param name="workspace">Scratch; without it, that comes from the stack or the pool, as for recall.</param>
    public int Align(ReadOnlySpan<float> cue, Span<float> pattern, Span<float> workspace = default)
    {
        int lacking = Lacking(workspace);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(lacking)], lacking);
        return VectorCalls.Align(MotionSpec, Weights, cue, pattern, lacking > 0 ? scratch.Floats : workspace);
    }

    /// <inheritdoc cref="Align(ReadOnlySpan{float}, Span{float}, Span{float})"/>
    public int Align(ReadOnlySpan<Quaternion> cue, Span<Quaternion> pattern, Span<float> workspace = default) =>
        Align(AsFloats(cue), AsFloats(pattern), workspace);

    /// <summary>
    /// Gives a <see cref="Spotter"/> an orientation, and the time since its last reading. Returns whether it reports a
    /// gesture.
    /// </summary>
    public bool Push(Span<float> spotter, Quaternion orientation, float seconds, out SpottedGesture gesture) =>
        VectorCalls.Push(WithAxes(0), Weights, spotter, orientation, seconds, out gesture);

    /// <summary>The same for a gyroscope's rates, in radians a second.</summary>
    public bool Push(Span<float> spotter, Vector3 rates, float seconds, out SpottedGesture gesture) =>
        VectorCalls.Push(WithAxes(0), Weights, spotter, rates, seconds, out gesture);

    /// <summary>
    /// At the end of a stream, reports a gesture that is still waiting. Call it until it returns false.
    /// </summary>
    public bool Flush(Span<float> spotter, out SpottedGesture gesture) =>
        VectorCalls.Flush(MotionSpec, Weights, spotter, out gesture);

    /// <summary>Gives a spotter an acceleration, in the unit of the takes, and the time since its last reading.</summary>
    public bool PushAcceleration(
        Span<float> spotter,
        Vector3 acceleration,
        float seconds,
        out SpottedGesture gesture
    ) => VectorCalls.PushMotion(WithAxes(3), Weights, spotter, acceleration, default, seconds, out gesture);

    /// <summary>The same for a model of six axes, with a gyroscope's rates in radians a second.</summary>
    public bool Push(
        Span<float> spotter,
        Vector3 acceleration,
        Vector3 rates,
        float seconds,
        out SpottedGesture gesture
    ) => VectorCalls.PushMotion(WithAxes(6), Weights, spotter, acceleration, rates, seconds, out gesture);

    /// <summary>Returns whether the last reading ended a motion that the spotter turned away, and says why.</summary>
    public bool Explain(Span<float> spotter, out RejectedMotion motion) =>
        VectorCalls.Explain(MotionSpec, Weights, spotter, out motion);

    /// <summary>Encodes an accelerometer's readings, less the rest at both ends. Returns false if none is usable.</summary>
    /// <param name="readings">For each reading x, y and z; and in a model of six axes, then its three rates.</param>
    /// <param name="count">How many readings, from the start, to use.</param>
    /// <param name="seconds">The time between two readings.</param>
    /// <param name="pattern">Receives the pattern.</param>
    public bool Encode(ReadOnlySpan<float> readings, int count, float seconds, Span<float> pattern) =>
        VectorCalls.Encode(
            WithAxes(Math.Max(3, Shape.Axes)),
            readings,
            count,
            seconds,
            pattern,
            stackalloc float[Gestures.AccelerationEncoding.ScratchLength]
        );

    private SpecView WithAxes(int axes) =>
        MotionSpec.Axes == axes
            ? Shape
            : Refuse(
                Shape.Axes switch
                {
                    0 => "This model reads orientations or a gyroscope. Train it with --accel for an accelerometer.",
                    3 => "This model reads an accelerometer alone. Call PushAcceleration.",
                    _ => "This model reads six axes. Give Push an acceleration and rates.",
                }
            );
}
