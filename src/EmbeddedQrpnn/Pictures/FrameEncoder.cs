using System;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Turns a frame into a cue: resizes it, then tries its offsets and each reading of its transparency against the memories.
/// </summary>
internal static class FrameEncoder
{
    public const int WidestSearch = 64;

    /// <summary>
    /// Transparency is the picture's own background, unless the opaque part alone fits a memory better by this much.
    /// A model that records no background takes it to be erased, unless the whole is this close to a memory.
    /// </summary>
    private const float ErasedLead = 1e-3f;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int WorkspaceLength(int search) =>
            search is >= 0 and <= WidestSearch
                ? FrameLayout.CanvasAt(spec) + Canvas.Length(spec, search)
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
            RequirePixels(frame);
            x = y = 0;
            if (Draw(spec, weights, frame, workspace, search))
            {
                float erased = FullSearch.Find(spec, weights, cue, workspace, search, out x, out y);
                Canvas.Flatten(workspace, FrameLayout.CanvasAt(spec), Canvas.Length(spec, search));
                float whole = FullSearch.Find(spec, weights, cue, workspace, search, out int wholeX, out int wholeY);
                float needed = Canvas.Recorded(spec, weights) == ModelSpec.Absent ? 1 : erased;
                if (erased > Scanning.Hopeless && whole >= needed - ErasedLead)
                {
                    x = wholeX;
                    y = wholeY;
                }
                else
                {
                    Draw(spec, weights, frame, workspace, search);
                }
            }
            else if (search > 0 && SharedSearch.Pays(spec))
            {
                SharedSearch.Encode(spec, weights, cue, workspace, search, out x, out y);
                return;
            }
            else if (search > 0)
            {
                FullSearch.Find(spec, weights, cue, workspace, search, out x, out y);
            }

            FrameLayout.EncodeAt(spec, cue, workspace, search, x, y);
        }

        /// <summary>Encodes three bytes for each of the model's pixels.</summary>
        public void Encode(ReadOnlyBytes rgb, Floats pattern, Floats workspace)
        {
            Check(spec, pattern, workspace, search: 0);
            RequireOnePicture(spec, rgb);
            Canvas.Draw(spec, rgb, workspace, FrameLayout.CanvasAt(spec), spec.ImageWidth);
            FrameLayout.EncodeAt(spec, pattern, workspace, 0, 0, 0);
        }

        public void RequireOnePicture(ReadOnlyBytes rgb)
        {
            if (rgb.Length != 3 * spec.ImageWidth * spec.ImageHeight)
            {
                throw Misuse.WrongLength(nameof(rgb), 3 * spec.ImageWidth * spec.ImageHeight, rgb.Length);
            }
        }

        private bool Draw(ReadOnlyFloats weights, in Frame frame, Floats workspace, int margin) =>
            Canvas.Draw(
                spec,
                weights,
                frame,
                margin,
                workspace,
                FrameLayout.CanvasAt(spec),
                Canvas.Stride(spec, margin)
            );

        private void Check(Floats cue, Floats workspace, int search)
        {
            UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
            Misuse.RequireAtLeast(nameof(workspace), WorkspaceLength(spec, search), workspace.Length);
            if (Buffers.Overlap(cue, workspace))
            {
                throw Misuse.Overlapping(nameof(workspace));
            }
        }
    }

    public static void RequirePixels(in Frame frame)
    {
        if (frame.Width == 0)
        {
            throw new ArgumentException("The frame is empty. Make it with its constructor.", nameof(frame));
        }
    }
}
