using System;
using System.Collections.Generic;
using System.Numerics;

namespace EmbeddedQrpnn;

public sealed partial class QrpnnModel
{
    private readonly string[] _labelNames;

    /// <summary>The distinct labels. A label's number is its place here.</summary>
    public IReadOnlyList<string> Labels => _labelNames;

    /// <summary>The similarity that <c>Classify</c> asks for, unless it is given another.</summary>
    public float Threshold => Shape.MinSimilarity;

    /// <summary>The floats in a memory's value; zero if the model has no values.</summary>
    public int ValueLength => Shape.ValueLength;

    /// <summary>The number of a memory's label.</summary>
    public int LabelOf(int index) => VectorCalls.LabelOf(Shape, Weights, index);

    /// <summary>The number of the label with this name, or -1.</summary>
    public int FindLabel(string name) => Array.IndexOf(_labelNames, name);

    /// <summary>Names a cue's label, and says how sure that is.</summary>
    /// <param name="cue">Neurons at any scale; a zero neuron is unknown.</param>
    /// <param name="minSimilarity">Overrides <see cref="Threshold"/>.</param>
    /// <param name="workspace">Scratch; without it, that comes from the stack or the pool, as for recall.</param>
    public Classification Classify(
        ReadOnlySpan<float> cue,
        float? minSimilarity = null,
        Span<float> workspace = default
    )
    {
        int lacking = Lacking(workspace);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(lacking)], lacking);
        return VectorCalls.Classify(Shape, Weights, cue, lacking > 0 ? scratch.Floats : workspace, minSimilarity);
    }

    /// <inheritdoc cref="Classify(ReadOnlySpan{float}, float?, Span{float})"/>
    public Classification Classify(
        ReadOnlySpan<Quaternion> cue,
        float? minSimilarity = null,
        Span<float> workspace = default
    ) => Classify(AsFloats(cue), minSimilarity, workspace);

    /// <summary>Fills in the most similar memories, best first. Returns how many: none for an invalid cue.</summary>
    public int Rank(ReadOnlySpan<float> cue, Span<Match> best, Span<float> workspace = default)
    {
        int lacking = Lacking(workspace);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(lacking)], lacking);
        return VectorCalls.Rank(Shape, Weights, cue, best, lacking > 0 ? scratch.Floats : workspace);
    }

    /// <inheritdoc cref="Rank(ReadOnlySpan{float}, Span{Match}, Span{float})"/>
    public int Rank(ReadOnlySpan<Quaternion> cue, Span<Match> best, Span<float> workspace = default) =>
        Rank(AsFloats(cue), best, workspace);

    /// <summary>
    /// Blends the values of the memories near a cue. Returns false, having written nothing, for an invalid cue.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model has no values.</exception>
    public bool Interpolate(ReadOnlySpan<float> cue, Span<float> values, Span<float> workspace = default)
    {
        SpecView spec = ValueLength > 0 ? Shape : Refuse("This model has no values. Train it with --values.");
        int lacking = Lacking(workspace);
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(lacking)], lacking);
        return VectorCalls.Interpolate(spec, Weights, cue, values, lacking > 0 ? scratch.Floats : workspace);
    }

    /// <inheritdoc cref="Interpolate(ReadOnlySpan{float}, Span{float}, Span{float})"/>
    public bool Interpolate(ReadOnlySpan<Quaternion> cue, Span<float> values, Span<float> workspace = default) =>
        Interpolate(AsFloats(cue), values, workspace);

    /// <summary>The scratch to find for a caller who passed none.</summary>
    private int Lacking(Span<float> workspace) => workspace.IsEmpty ? WorkspaceLength : 0;
}
