namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// A picture at the model's size, with a margin for the search, in a workspace of floats. A float holds 24 bits
/// exactly: each pixel is its colour over the background, as 0xRRGGBB, or the complement of that if it is less than
/// half opaque.
/// </summary>
internal static class Canvas
{
    private const int HalfOpaque = 128;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public int Length(int margin) => (spec.ImageWidth + (2 * margin)) * (spec.ImageHeight + (2 * margin));

        /// <summary>The colour that a model records behind transparent pixels, or absent.</summary>
        public int Recorded(ReadOnlyFloats weights) =>
            spec.Learns && StorageCheck.HoldsAMemory(spec, weights)
                ? (int)weights[spec.CountAt + StorageLayout.Background] - 1
                : spec.Background;

        /// <summary>Draws a frame. Returns whether any pixel is transparent.</summary>
        public bool Draw(in Frame frame, int recorded, int margin, Floats workspace, int at)
        {
            bool transparent = false;
            int width = spec.ImageWidth,
                height = spec.ImageHeight,
                background = Background(recorded);
            bool asItIs = frame.Width == width && frame.Height == height && !Pixels.HasOpacity(frame.Format);
            for (int y = -margin; y < height + margin; y++)
            {
                if (asItIs)
                {
                    CopyRow(frame, y, margin, workspace, at);
                    at += width + (2 * margin);
                    continue;
                }

                for (int x = -margin; x < width + margin; x++)
                {
                    int pixel = Resampler.Pixel(frame, width, height, x, y),
                        color = Pixels.Over(pixel, background);
                    bool visible = Pixels.Alpha(pixel) >= HalfOpaque;
                    workspace[at++] = visible ? color : ~color;
                    transparent |= !visible;
                }
            }

            return transparent;
        }
    }

    /// <summary>Draws three bytes for each pixel, without a margin.</summary>
    public static void Draw(ReadOnlyBytes rgb, Floats workspace, int at)
    {
        CopyPixels(rgb, 0, PixelFormat.Rgb24, workspace, at, rgb.Length / 3);
    }

    /// <summary>Makes every transparent pixel show its colour.</summary>
    public static void Flatten(Floats workspace, int at, int length)
    {
        for (int end = at + length; at < end; at++)
        {
            int pixel = (int)workspace[at];
            workspace[at] = pixel < 0 ? ~pixel : pixel;
        }
    }

    /// <summary>A row of an opaque frame that needs no resizing. Past the buffer, its edge is repeated.</summary>
    private static void CopyRow(in Frame frame, int y, int margin, Floats workspace, int at)
    {
        int left = frame.Left - margin,
            count = frame.Width + (2 * margin);
        int first = left < 0 ? -left : 0,
            end = left + count > frame.BufferWidth ? frame.BufferWidth - left : count;
        int from =
            (Resampler.Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride)
            + ((left + first) * Pixels.Size(frame.Format));
        CopyPixels(frame.Buffer, from, frame.Format, workspace, at + first, end - first);
        for (int x = 0; x < first; x++)
        {
            workspace[at + x] = workspace[at + first];
        }

        for (int x = end; x < count; x++)
        {
            workspace[at + x] = workspace[at + end - 1];
        }
    }

    private static void CopyPixels(
        ReadOnlyBytes bytes,
        int from,
        PixelFormat format,
        Floats workspace,
        int at,
        int count
    )
    {
        int size = Pixels.Size(format),
            red = Pixels.RedAt(format),
            blue = 2 - red,
            end = at + count;
#if NET
        if (size >= 3 && System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated)
        {
            int done = PixelKernels.Gather(bytes[from..], size, red, workspace[at..end]);
            at += done;
            from += size * done;
        }
#endif
        for (; at < end && size >= 3; at++, from += size)
        {
            workspace[at] = (bytes[from + red] << 16) | (bytes[from + 1] << 8) | bytes[from + blue];
        }

        for (; at < end; at++, from += size)
        {
            workspace[at] = Pixels.Read(bytes, from, format) & Pixels.White;
        }
    }

    public static int Background(int recorded) => recorded == ModelSpec.Absent ? Pixels.White : recorded;
}
