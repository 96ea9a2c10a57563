namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// The <see cref="Resampler"/>'s bytes for a format without opacity, in scalar code. The pixels of a row are added as they
/// are, so only its two ends and its sum are multiplied.
/// </summary>
internal static class OpaqueResampler
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Draws a <see cref="Canvas"/>, with its margins, in the order of the frame's buffer.</summary>
        public void Draw(in Frame frame, int margin, Floats canvas, int at, int stride)
        {
            int width = frame.IsTurned ? spec.ImageHeight : spec.ImageWidth,
                height = frame.IsTurned ? spec.ImageWidth : spec.ImageHeight;
            at += Resampler.Land(
                frame,
                spec.ImageWidth + (2 * margin),
                spec.ImageHeight + (2 * margin),
                stride,
                out int across,
                out int down
            );
            for (int y = -margin; y < height + margin; y++, at += down)
            {
                if (frame.Across == width && frame.Down == height && across == 1)
                {
                    CopyRow(frame, y, margin, canvas, at);
                    continue;
                }

                long top = Resampler.Start(frame.Top, frame.Down, frame.BufferHeight, height, y);
                for (int x = -margin, to = at; x < width + margin; x++, to += across)
                {
                    long left = Resampler.Start(frame.Left, frame.Across, frame.BufferWidth, width, x);
                    canvas[to] = MeanColor(frame, width, height, left, top);
                }
            }
        }
    }

    public static void CopyPixels(
        ReadOnlyBytes bytes,
        int from,
        PixelFormat format,
        Floats canvas,
        int at,
        int count,
        int line = 0
    )
    {
        int size = Pixels.Size(format),
            red = Pixels.RedAt(format),
            blue = 2 - red,
            end = at + count;
        for (; at < end && size >= 3; at++, from += size)
        {
            canvas[at] = (bytes[from + red] << 16) | (bytes[from + 1] << 8) | bytes[from + blue];
        }

        for (; at < end; at++, from += size)
        {
            canvas[at] = Pixels.Read(bytes, from, format, line) & Pixels.White;
        }
    }

    /// <summary>A row that needs no resizing. Past the buffer, its edge is repeated.</summary>
    private static void CopyRow(in Frame frame, int y, int margin, Floats canvas, int at)
    {
        int left = frame.Left - margin,
            count = frame.Across + (2 * margin);
        int first = left < 0 ? -left : 0,
            end = left + count > frame.BufferWidth ? frame.BufferWidth - left : count;
        int line = Resampler.Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride,
            from = line + ((left + first) * Pixels.Size(frame.Format));
        CopyPixels(frame.Buffer, from, frame.Format, canvas, at + first, end - first, line);
        for (int x = 0; x < first; x++)
        {
            canvas[at + x] = canvas[at + first];
        }

        for (int x = end; x < count; x++)
        {
            canvas[at + x] = canvas[at + end - 1];
        }
    }

    /// <summary>In these units a pixel of the frame is width by height, and the new one is frame.Across by frame.Down.</summary>
    private static int MeanColor(in Frame frame, int width, int height, long left, long top)
    {
        ReadOnlyBytes bytes = frame.Buffer;
        PixelFormat format = frame.Format;
        int size = Pixels.Size(format),
            redAt = size == 1 ? 0 : Pixels.RedAt(format);
        int greenAt = size == 1 ? 0 : 1,
            blueAt = size == 1 ? 0 : 2 - redAt;
        long right = left + frame.Across,
            bottom = top + frame.Down,
            first = left / width,
            last = (right - 1) / width;
        long cutBefore = left - (first * width),
            cutAfter = ((last + 1) * width) - right;
        long red = 0,
            green = 0,
            blue = 0;
        for (long row = top / height; row * height < bottom; row++)
        {
            int line = (int)row * frame.Stride,
                start = line + ((int)first * size),
                end = start + ((int)(last - first) * size);
            long rowRed = 0,
                rowGreen = 0,
                rowBlue = 0;
            for (int at = start; at <= end && size != 2; at += size)
            {
                rowRed += bytes[at + redAt];
                rowGreen += bytes[at + greenAt];
                rowBlue += bytes[at + blueAt];
            }

            for (int at = start; at <= end && size == 2; at += size)
            {
                int pixel = Pixels.Read(bytes, at, format, line);
                rowRed += (pixel >> 16) & Pixels.Full;
                rowGreen += (pixel >> 8) & Pixels.Full;
                rowBlue += pixel & Pixels.Full;
            }

            int before = cutBefore == 0 ? 0 : Pixels.Read(bytes, start, format, line),
                after = cutAfter == 0 ? 0 : Pixels.Read(bytes, end, format, line);
            long down = Resampler.Shared(row * height, height, top, bottom);
            red += down * ((rowRed * width) - (cutBefore * Pixels.Red(before)) - (cutAfter * Pixels.Red(after)));
            green +=
                down * ((rowGreen * width) - (cutBefore * Pixels.Green(before)) - (cutAfter * Pixels.Green(after)));
            blue += down * ((rowBlue * width) - (cutBefore * Pixels.Blue(before)) - (cutAfter * Pixels.Blue(after)));
        }

        long area = (long)frame.Across * frame.Down;
        return Pixels.Of(0, Resampler.Mean(red, area), Resampler.Mean(green, area), Resampler.Mean(blue, area));
    }
}
