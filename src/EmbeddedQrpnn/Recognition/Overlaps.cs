namespace EmbeddedQrpnn.Recognition;

/// <summary>A cue's overlap with every memory, from one exact pass, at the start of the workspace.</summary>
internal static class Overlaps
{
    /// <summary>
    /// Returns the cue's known neurons. If there are none, or it is not finite, that is 0 and nothing is measured.
    /// </summary>
    public static int Measure(in ModelSpec spec, ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace)
    {
        int count = Check(spec, weights, cue, workspace),
            known;
#if NET
        if (spec.Rows is null)
        {
            var scan = new VectorScan(new(spec.Neurons, spec.Components, count), weights, cue, workspace);
            known = Dispatch.Run<VectorScan, int>(spec.WeightType, ref scan);
            for (int memory = 0; memory < count && known > 0; memory++)
            {
                workspace[memory] = (float)
                    ExcitationRatio.Clamp(workspace[memory] * ScalarMemories.Scale(spec, weights, memory) / known);
            }

            return known;
        }
#endif
        known = UnitNeurons.CountKnown(cue, spec.Components);
        if (known <= 0)
        {
            return 0;
        }

        int stateAt = spec.Capacity,
            length = spec.PatternLength;
        UnitNeurons.Normalize(cue, workspace, stateAt, spec.Components);
        for (int memory = 0; memory < count; memory++)
        {
            double dot = spec.Rows!.Dot(weights, memory * length, workspace, stateAt, length);
            workspace[memory] = (float)ExcitationRatio.Clamp(dot * ScalarMemories.Scale(spec, weights, memory) / known);
        }

        return known;
    }

    /// <summary>Checks a call's buffers, and returns the number of memories.</summary>
    public static int Check(in ModelSpec spec, ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace)
    {
        UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
        Misuse.RequireAtLeast(nameof(workspace), spec.WorkspaceLength, workspace.Length);
        return Buffers.Overlap(cue, workspace) || Buffers.Overlap(weights, workspace)
            ? throw Misuse.Overlapping(nameof(workspace))
            : Memories.Count(spec, weights);
    }

    /// <summary>The position of the first of the largest values.</summary>
    public static int Largest(ReadOnlyFloats values, int count)
    {
        int largest = 0;
        for (int at = 1; at < count; at++)
        {
            largest = values[at] > values[largest] ? at : largest;
        }

        return largest;
    }
}
