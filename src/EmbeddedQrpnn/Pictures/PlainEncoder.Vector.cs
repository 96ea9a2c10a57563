using System;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Encodes a frame that has no search and no transparency, and so meets no memory. Its scratch is one row of neurons where
/// the encoding can draw in the cue itself, and otherwise that and the canvas.
/// </summary>
internal static class PlainEncoder
{
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
    {
        /// <summary>Returns false, having spoilt the cue, if a pixel is transparent.</summary>
        public bool TryEncode(ReadOnlySpan<float> weights, in Frame frame, Span<float> cue, int stackBytes)
        {
            UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
            FrameEncoder.RequirePixels(frame);

            // A frame that lies in the cue's own memory must be read before that is written.
            bool inPlace =
                PictureEncodings.EncodesInPlace(spec)
                && !frame.Buffer.Overlaps(System.Runtime.InteropServices.MemoryMarshal.AsBytes(cue));
            int forEncoding = PictureEncodings.ScratchLength(spec),
                length = FrameLayout.PlainLength(spec, inPlace);
            using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
            Span<float> canvas = inPlace ? cue[(3 * spec.ImageWidth)..] : scratch.Floats[forEncoding..];
            int stride = inPlace ? 4 * spec.ImageWidth : spec.ImageWidth;
            if (Canvas.Draw(spec, weights, frame, margin: 0, canvas, at: 0, stride))
            {
                return false;
            }

            PictureEncodings.Encode(spec, canvas, at: 0, stride, cue, scratch.Floats);
            return true;
        }
    }
}
