using System;
using System.IO;
using System.Numerics;
using System.Runtime.InteropServices;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>
/// A model loaded at run time. It recalls with the same kernels as a compiled model and allocates only while loading.
/// Any number of threads may use it at once.
/// </summary>
public sealed partial class QrpnnModel
{
    private const int CacheLine = 64;

    private readonly ModelSpec _spec;
    private readonly float[] _buffer;
    private readonly int _weightsAt;
    private readonly string[] _labels;
    private readonly SelfTestCase _selfTest;

    internal QrpnnModel(ModelData model, bool screen = true)
    {
        var layout = WeightLayout.Vector(model, screen);

        // Pinned, so that the weights stay aligned to a cache line.
        _buffer = GC.AllocateArray<float>(layout.Spec.WeightLength + (CacheLine / sizeof(float)), pinned: true);
        _weightsAt = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_buffer, 0) & (CacheLine - 1)) / sizeof(float);
        _spec = layout.Assemble(_buffer, _weightsAt);
        _labels = model.Labels;
        _labelNames = model.LabelNames;
        _pictures = model.Pictures;
        _selfTest = model.SelfTest;
        Encoding = model.Encoding;
    }

    /// <summary>The kind of neuron.</summary>
    public Algebra Algebra => (Algebra)Shape.Components;

    /// <summary>The neurons in a pattern.</summary>
    public int Neurons => Shape.Neurons;

    /// <summary>The floats in a pattern.</summary>
    public int PatternLength => Shape.Neurons * Shape.Components;

    /// <summary>The number of stored patterns.</summary>
    public int Memories => Shape.Memories;

    /// <summary>The size of the weights in memory.</summary>
    public int WeightBytes => sizeof(float) * Shape.WeightLength;

    /// <summary>The floats of scratch that one recall needs.</summary>
    public int WorkspaceLength => Shape.WorkspaceLength;

    /// <summary>What the patterns stand for.</summary>
    public PatternEncoding Encoding { get; }

    internal SpecView Shape => _spec.View;

    internal ReadOnlySpan<float> Weights => _buffer.AsSpan(_weightsAt, Shape.WeightLength);

    /// <summary>Loads a model file.</summary>
    /// <exception cref="ModelFormatException">The file is damaged, of a newer format, or over the limits.</exception>
    /// <exception cref="NotSupportedException">The file holds a Hopfield network.</exception>
    public static QrpnnModel Load(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return Load(stream);
    }

    /// <summary>Loads a model from a stream, which stays open.</summary>
    /// <inheritdoc cref="Load(string)" path="/exception"/>
    public static QrpnnModel Load(Stream stream) => Of(Read(stream));

    /// <summary>The label of a memory.</summary>
    public string Label(int index) =>
        (uint)index < (uint)_labels.Length ? _labels[index] : throw Misuse.NoSuchMemory(nameof(index), index);

    /// <summary>Writes a memory as a pattern.</summary>
    public void CopyMemory(int index, Span<float> pattern) => VectorCalls.CopyMemory(Shape, Weights, index, pattern);

    /// <summary>
    /// Recalls from a cue. Scratch is on the stack up to 16 KB, and borrowed from the shared array pool above that.
    /// </summary>
    /// <param name="cue">Neurons at any scale; a zero neuron is unknown.</param>
    /// <param name="result">Receives the final state. It may be the cue itself.</param>
    /// <param name="options">Adjusts the recall.</param>
    public RecallResult Recall(ReadOnlySpan<float> cue, Span<float> result, RecallOptions options = default)
    {
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(WorkspaceLength)], WorkspaceLength);
        return Recall(cue, result, scratch.Floats, options);
    }

    /// <inheritdoc cref="Recall(ReadOnlySpan{float}, Span{float}, RecallOptions)"/>
    public RecallResult Recall(
        ReadOnlySpan<Quaternion> cue,
        Span<Quaternion> result,
        RecallOptions options = default
    ) => Recall(AsFloats(cue), AsFloats(result), options);

    /// <summary>
    /// Recalls from a cue, with at least <see cref="WorkspaceLength"/> floats of the caller's as scratch.
    /// </summary>
    public RecallResult Recall(
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        RecallOptions options = default
    ) => VectorCalls.Recall(Shape, Weights, cue, result, workspace, options);

    /// <summary>Recalls from a cue of <see cref="PackedBits"/>, into a result that may be the cue itself.</summary>
    /// <exception cref="InvalidOperationException">The model's weights are not bits.</exception>
    public RecallResult RecallPacked(ReadOnlySpan<byte> cue, Span<byte> result, RecallOptions options = default)
    {
        SpecView spec =
            Shape.WeightType == WeightType.Bit
                ? Shape
                : Refuse("This model takes no packed cues. Train it with --weights bit.");
        return VectorCalls.RecallPacked(spec, Weights, cue, result, Limits.DefaultStackBytes, options);
    }

    /// <summary>Makes one update.</summary>
    public RecallResult Step(ReadOnlySpan<float> state, Span<float> next) => Recall(state, next, RecallOptions.OneStep);

    /// <summary>
    /// Recalls a known cue and checks the answer against the one computed in training. It allocates its buffers.
    /// </summary>
    public bool SelfTest() =>
        VectorCalls.SelfTest(
            Shape,
            Weights,
            _selfTest.Memory,
            _selfTest.Stride,
            _selfTest.Index,
            _selfTest.Recalled,
            _selfTest.Similarity
        );

    internal static QrpnnModel Of(ModelData model) =>
        model.IsHopfield
            ? throw new NotSupportedException(
                "A Hopfield network is a float64 baseline. Load it with TrainedModel from EmbeddedQrpnn.Training, "
                    + "or train with --rule projection."
            )
            : new(model);

    internal static ModelData Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var text = new StreamReader(stream, bufferSize: 1 << 16, leaveOpen: true);
        return ModelReader.Read(text, stream.CanSeek ? stream.Length : long.MaxValue);
    }

    private Span<float> AsFloats(Span<Quaternion> pattern)
    {
        RequireQuaternions();
        return MemoryMarshal.Cast<Quaternion, float>(pattern);
    }

    private ReadOnlySpan<float> AsFloats(ReadOnlySpan<Quaternion> pattern)
    {
        RequireQuaternions();
        return MemoryMarshal.Cast<Quaternion, float>(pattern);
    }

    private void RequireQuaternions()
    {
        if (Algebra != Algebra.Quaternion)
        {
            throw new InvalidOperationException("This model's neurons are not quaternions. Pass spans of floats.");
        }
    }
}
