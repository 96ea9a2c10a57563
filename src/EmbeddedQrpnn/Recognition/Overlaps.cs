namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// A cue's similarity to each memory that can be among those wanted, at the start of the workspace. The rest are
/// hopeless.
/// </summary>
internal static class Overlaps
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Returns the cue's known neurons. If there are none, or it is not finite, that is 0 and nothing is measured. No
        /// memory below the floor is wanted.
        /// </summary>
        public int Measure(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, int wanted, float floor)
        {
            int count = Check(spec, weights, cue, workspace);
#if NET
            if (spec.Rows is null)
            {
                var scan = new VectorScan<TModel>(spec, count, weights, cue, workspace, wanted, floor);
                return Dispatch.Run<VectorScan<TModel>, int>(spec.WeightType, ref scan);
            }
#endif
            int known = UnitNeurons.CountKnown(cue, spec.Components, out bool unit),
                stateAt = spec.Capacity,
                best = -1;
            if (known <= 0)
            {
                return 0;
            }

            UnitNeurons.CopyAsUnit(cue, unit, workspace, stateAt, spec.Components);
            Contenders.Begin(workspace, count);
            int guess = wanted < count ? ScalarScan.Guess(spec, weights, count, workspace, stateAt) : 0;
            for (int step = 0; step < count; step++)
            {
                int position = Scanning.InTurn(step, guess);
                float own = Contenders.FloorFor(spec, weights, workspace, position, wanted, best, floor);
                workspace[position] = ScalarScan.Overlap(spec, weights, position, workspace, stateAt, known, own);
                Contenders.Admit(spec, weights, workspace, position, wanted, ref best, ref floor);
            }

            return known;
        }

        /// <summary>Checks a call's buffers, and returns the number of memories.</summary>
        public int Check(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace)
        {
            UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
            Misuse.RequireAtLeast(nameof(workspace), spec.WorkspaceLength, workspace.Length);
            return Buffers.Overlap(cue, workspace) || Buffers.Overlap(weights, workspace)
                ? throw Misuse.Overlapping(nameof(workspace))
                : Memories.Count(spec, weights);
        }
    }
}
