using EmbeddedQrpnn.Gestures;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Encodings;

/// <summary>
/// The list of the ways to compare patterns: neuron by neuron, or for gestures under time warping. Nothing else asks
/// which one a model has.
/// </summary>
internal static class Comparison
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Whether the memories are takes of gestures.</summary>
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public bool Warps() => spec.Encoding == InputEncoding.Motion || spec.Axes > 0;

        /// <summary>What every call on a model needs, given what recall does.</summary>
        public int WorkspaceLength(int forRecall)
        {
            int forWarping = spec.Warps() ? Takes.WorkspaceLength(spec.Capacity) : 0;
            return forWarping > forRecall ? forWarping : forRecall;
        }

        /// <summary>
        /// Writes the cue's similarity to each memory that can be among those wanted, at the start of the workspace.
        /// Returns its known neurons, or 0 if it is invalid.
        /// </summary>
        public int Measure(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace, int wanted) =>
            spec.Warps()
                ? Takes.Measure(spec, weights, cue, workspace, wanted)
                : Overlaps.Measure(spec, weights, cue, workspace, wanted, Scanning.Hopeless);

        /// <summary>Whether a cue agrees with a memory in what a similarity does not show.</summary>
        public bool Admits(ReadOnlyFloats weights, int position, ReadOnlyFloats cue) =>
            !spec.Warps() || Takes.SizeFits(spec, weights, position, cue);

        /// <summary>Follows a learning memory that has stored its last pattern.</summary>
        public void AfterStoring(Floats storage, int count)
        {
            if (spec.Warps())
            {
                Calibration.AddLast(spec, storage, count);
            }
        }

        /// <summary>Follows a learning memory whose patterns have changed in any way.</summary>
        public void AfterChange(Floats storage, int count)
        {
            if (spec.Warps())
            {
                Calibration.Redo(spec, storage, count);
            }
        }
    }

    /// <summary>Makes room after a learning memory's trailer for what its comparison keeps.</summary>
    public static void AddStorage(ref ModelSpec spec)
    {
        if (spec.View.Warps())
        {
            spec.ThresholdsAt = spec.WeightLength;
            spec.WeightLength += Calibration.Length(spec.Capacity);
        }
    }
}
