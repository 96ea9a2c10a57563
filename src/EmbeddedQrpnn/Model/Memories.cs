using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Model;

/// <summary>
/// Which memories a model holds. Algorithms work on positions, from 0 to the count; callers know a memory by its index.
/// The two differ only in a learning memory.
/// </summary>
internal static class Memories
{
    /// <summary>The number of memories, after checking that the weights fit the model.</summary>
    public static int Count(in ModelSpec spec, ReadOnlyFloats weights)
    {
        if (!spec.Learns)
        {
            return weights.Length >= spec.WeightLength
                ? spec.Capacity
                : throw Misuse.TooShort(nameof(weights), spec.WeightLength, weights.Length);
        }

        return StorageCheck.HoldsAMemory(spec, weights)
            ? (int)weights[spec.CountAt]
            : throw Misuse.NotAMemory("storage");
    }

    public static int Horizon(in ModelSpec spec, ReadOnlyFloats weights) =>
        spec.Learns ? (int)weights[spec.CountAt + StorageLayout.Horizon] : spec.Horizon;

    /// <summary>A negative position, which means no memory, stays as it is.</summary>
    public static int IndexAt(in ModelSpec spec, ReadOnlyFloats weights, int position) =>
        spec.Learns && position >= 0 ? (int)weights[spec.IndicesAt + position] : position;

    /// <summary>The position of the memory that has an index, or -1.</summary>
    public static int PositionOf(in ModelSpec spec, ReadOnlyFloats weights, int index)
    {
        int count = Count(spec, weights);
        if (!spec.Learns)
        {
            return index >= 0 && index < count ? index : -1;
        }

        int position = count - 1;
        while (position >= 0 && (int)weights[spec.IndicesAt + position] != index)
        {
            position--;
        }

        return position;
    }

    public static int RequirePosition(in ModelSpec spec, ReadOnlyFloats weights, int index)
    {
        int position = PositionOf(spec, weights, index);
        return position >= 0 ? position : throw Misuse.NoSuchMemory(nameof(index), index);
    }

    /// <summary>Writes a memory as a pattern.</summary>
    public static void Copy(in ModelSpec spec, ReadOnlyFloats weights, int index, Floats pattern)
    {
        UnitNeurons.RequireLength(pattern, spec.PatternLength, nameof(pattern));
        Write(spec, weights, RequirePosition(spec, weights, index), pattern, 0);
    }

    /// <summary>Writes the memory at a position, with its neurons at unit length.</summary>
    public static void Write(in ModelSpec spec, ReadOnlyFloats weights, int position, Floats target, int at)
    {
#if NET
        if (spec.Rows is null)
        {
            VectorMemories.Copy(spec, weights, position, target.Slice(at, spec.PatternLength));
            return;
        }
#endif
        ScalarMemories.Write(spec, weights, position, target, at);
    }

    /// <summary>Four stored components, before scaling.</summary>
    public static void ReadQuaternion(
        in ModelSpec spec,
        ReadOnlyFloats weights,
        int at,
        out float x,
        out float y,
        out float z,
        out float w
    )
    {
#if NET
        if (spec.Rows is null)
        {
            (x, y, z, w) = VectorMemories.ReadQuaternion(spec, weights, at);
            return;
        }
#endif
        MemoryRows rows = spec.Rows!;
        x = rows.Read(weights, at);
        y = rows.Read(weights, at + 1);
        z = rows.Read(weights, at + 2);
        w = rows.Read(weights, at + 3);
    }

    /// <summary>The label number of the memory at a position. One that was given none goes by its index.</summary>
    public static int LabelAt(in ModelSpec spec, ReadOnlyFloats weights, int position)
    {
        int label =
            spec.LabelsAt == ModelSpec.Absent ? -1 : (int)weights[spec.LabelsAt + position] - ModelSpec.FirstLabel;
        return label >= 0 ? label : IndexAt(spec, weights, position);
    }
}
