using System;
using System.ComponentModel;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Kernels;

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly partial struct LearningMemory
{
    /// <summary>The <see cref="IModelShape.Horizon"/> of the storage's present contents.</summary>
    public int Horizon(ReadOnlySpan<float> storage) => (int)storage[_horizonAt];

    /// <summary>Recalls with the kernels of a compiled model. An empty memory rejects every valid cue.</summary>
    public RecallResult Recall<TShape>(
        TShape shape, ReadOnlySpan<float> storage, ReadOnlySpan<float> cue, Span<float> result, Span<float> workspace, in RecallOptions options)
        where TShape : struct, IModelShape
    {
        if (storage.Overlaps(result) || storage.Overlaps(workspace))
        {
            throw Misuse.Overlapping(nameof(storage));
        }

        ReadOnlySpan<byte> weights = MemoryMarshal.AsBytes(storage);
        if (shape.Memories == 0)
        {
            Recaller.Check(shape, weights, cue, result, workspace);
            return Arithmetic.UnitNeurons.CountKnown(cue, _components) > 0 ? new(RecallStatus.Rejected, -1, 0, 0) : RecallResult.InvalidCue;
        }

        RecallResult outcome = Recaller.Recall(shape, weights, cue, result, workspace, options);
        return outcome.Index < 0 ? outcome : outcome with { Index = IndexAt(storage, outcome.Index) };
    }
}
