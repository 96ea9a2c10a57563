using System;
using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Turns a frame into a cue: resizes it, then tries each offset and each reading of its transparency against the
/// memories. The workspace holds the model's own scratch, then a row of neurons, then the canvas.
/// </summary>
internal static class FrameEncoder
{
    public const int WidestSearch = 64;

    /// <summary>
    /// Transparency is the picture's own background, unless the opaque part alone fits a memory better by this much.
    /// A model that records no background takes it to be erased, unless the whole is this close to a memory.
    /// </summary>
    private const float ErasedLead = 1e-3f;

    private const float NoOverlap = Scanning.Hopeless;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int WorkspaceLength(int search) =>
            search is >= 0 and <= WidestSearch
                ? CanvasAt(spec) + Canvas.Length(spec, search)
                : throw new ArgumentException("The search must be from 0 to 64 pixels.", nameof(search));

        /// <summary>Encodes a frame at its best offset, which is in the model's pixels.</summary>
        public void Encode(
            ReadOnlyFloats weights,
            in Frame frame,
            Floats cue,
            Floats workspace,
            int search,
            out int x,
            out int y
        )
        {
            Check(spec, cue, workspace, search);
            if (frame.Width == 0)
            {
                throw new ArgumentException("The frame is empty. Make it with its constructor.", nameof(frame));
            }

            x = y = 0;
            int recorded = Pixels.HasOpacity(frame.Format) ? Canvas.Recorded(spec, weights) : ModelSpec.Absent;
            bool transparent = Canvas.Draw(spec, frame, recorded, search, workspace, CanvasAt(spec));
            if (transparent)
            {
                float erased = Search(spec, weights, cue, workspace, search, out x, out y);
                Canvas.Flatten(workspace, CanvasAt(spec), Canvas.Length(spec, search));
                float whole = Search(spec, weights, cue, workspace, search, out int wholeX, out int wholeY);
                float needed = recorded == ModelSpec.Absent ? 1 : erased;
                if (erased > NoOverlap && whole >= needed - ErasedLead)
                {
                    x = wholeX;
                    y = wholeY;
                }
                else
                {
                    Canvas.Draw(spec, frame, recorded, search, workspace, CanvasAt(spec));
                }
            }
            else if (search > 0)
            {
                Search(spec, weights, cue, workspace, search, out x, out y);
            }

            EncodeAt(spec, cue, workspace, search, x, y);
        }

        /// <summary>Encodes three bytes for each of the model's pixels.</summary>
        public void Encode(ReadOnlyBytes rgb, Floats pattern, Floats workspace)
        {
            Check(spec, pattern, workspace, search: 0);
            if (rgb.Length != 3 * spec.ImageWidth * spec.ImageHeight)
            {
                throw Misuse.WrongLength(nameof(rgb), 3 * spec.ImageWidth * spec.ImageHeight, rgb.Length);
            }

            Canvas.Draw(rgb, workspace, CanvasAt(spec));
            EncodeAt(spec, pattern, workspace, 0, 0, 0);
        }

        private int CanvasAt() => spec.WorkspaceLength + (4 * spec.ImageWidth);

        private void Check(Floats cue, Floats workspace, int search)
        {
            UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
            Misuse.RequireAtLeast(nameof(workspace), WorkspaceLength(spec, search), workspace.Length);
            if (Buffers.Overlap(cue, workspace))
            {
                throw Misuse.Overlapping(nameof(workspace));
            }
        }

        /// <summary>
        /// Finds the offset with the best overlap, and returns that overlap. Of equals, it keeps the smallest offset.
        /// </summary>
        private float Search(
            ReadOnlyFloats weights,
            Floats cue,
            Floats workspace,
            int search,
            out int bestX,
            out int bestY
        )
        {
            int count = Memories.Count(spec, weights);
            float best = NoOverlap;
            bestX = bestY = 0;
            // The middle comes first, since it is the likeliest, and a memory below the best so far is abandoned.
            int side = (2 * search) + 1;
            for (int step = 0; step < side * side && count > 0; step++)
            {
                int place = Scanning.InTurn(step, side * side / 2),
                    x = (place % side) - search,
                    y = (place / side) - search;
                EncodeAt(spec, cue, workspace, search, x, y);
                if (Overlaps.Measure(spec, weights, cue, workspace, wanted: 1, floor: best) == 0)
                {
                    continue;
                }

                float overlap = workspace[Scanning.Largest(workspace, count)];
                bool nearer = (x * x) + (y * y) < (bestX * bestX) + (bestY * bestY);
                if (overlap > best || (overlap == best && nearer))
                {
                    best = overlap;
                    bestX = x;
                    bestY = y;
                }
            }

            return best;
        }

        private void EncodeAt(Floats pattern, Floats workspace, int margin, int x, int y)
        {
            int stride = spec.ImageWidth + (2 * margin),
                at = CanvasAt(spec) + ((margin + y) * stride) + margin + x;
            PictureEncodings.Encode(spec, workspace, at, stride, pattern);
        }
    }
}
