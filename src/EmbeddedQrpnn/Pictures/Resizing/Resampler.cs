namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Resizes a frame. Each new pixel is the mean of the area it covers, weighted by opacity so that hidden colours do not
/// bleed in. The arithmetic is in integers, so training and every device get the same bytes.
/// </summary>
internal static class Resampler
{
    /// <summary>
    /// The pixel at (x, y) when the frame's crop is resized to this width and height. Outside the crop that is the rest
    /// of the buffer, and beyond the buffer its edge.
    /// </summary>
    public static int Pixel(in Frame frame, int width, int height, int x, int y) =>
        frame.IsTurned ? AlongBuffer(frame, height, width, y, x) : AlongBuffer(frame, width, height, x, y);

    private static int AlongBuffer(in Frame frame, int width, int height, int x, int y)
    {
        x = frame.RunsLeft ? width - 1 - x : x;
        y = frame.RunsUp ? height - 1 - y : y;
        PixelFormat format = frame.Format;
        if (frame.Across == width && frame.Down == height)
        {
            int line = Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride;
            return Pixels.Read(
                frame.Buffer,
                line + (Clamp(frame.Left + x, frame.BufferWidth) * Pixels.Size(format)),
                format,
                line
            );
        }

        // In these units a pixel of the frame is width by height, and a new pixel is frame.Across by frame.Down.
        long left = Start(frame.Left, frame.Across, frame.BufferWidth, width, x),
            right = left + frame.Across;
        long top = Start(frame.Top, frame.Down, frame.BufferHeight, height, y),
            bottom = top + frame.Down;
        int size = Pixels.Size(format);
        long red = 0,
            green = 0,
            blue = 0,
            opacity = 0;
        for (long row = top / height; row * height < bottom; row++)
        {
            long down = Shared(row * height, height, top, bottom);
            int line = (int)row * frame.Stride;
            for (long column = left / width; column * width < right; column++)
            {
                int pixel = Pixels.Read(frame.Buffer, line + ((int)column * size), format, line);
                long weight = down * Shared(column * width, width, left, right) * Pixels.Alpha(pixel);
                red += weight * Pixels.Red(pixel);
                green += weight * Pixels.Green(pixel);
                blue += weight * Pixels.Blue(pixel);
                opacity += weight;
            }
        }

        long area = (long)frame.Across * frame.Down;
        return opacity == 0
            ? 0
            : Pixels.Of(Mean(opacity, area), Mean(red, opacity), Mean(green, opacity), Mean(blue, opacity));
    }

    public static int Clamp(int position, int count) =>
        position < 0 ? 0
        : position >= count ? count - 1
        : position;

    /// <summary>Where a new pixel starts along one axis, moved in so that all of it is inside the buffer.</summary>
    public static long Start(int cropStart, int cropLength, int bufferLength, int newLength, int position)
    {
        long start = ((long)cropStart * newLength) + ((long)position * cropLength);
        long last = ((long)bufferLength * newLength) - cropLength;
        return start < 0 ? 0
            : start > last ? last
            : start;
    }

    /// <summary>The length that a pixel shares with an interval.</summary>
    public static long Shared(long start, int length, long from, long to) =>
        (start + length < to ? start + length : to) - (start > from ? start : from);

    /// <summary>A half is rounded to the even neighbour.</summary>
    public static int Mean(long sum, long weight)
    {
        long whole = sum / weight,
            twiceRest = 2 * (sum - (whole * weight));
        return (int)(twiceRest > weight || (twiceRest == weight && (whole & 1) == 1) ? whole + 1 : whole);
    }

    /// <summary>
    /// Where the first pixel that is resized along the buffer's axes lands on a canvas, and how far on the next one lands,
    /// across the buffer and down it. The sizes are the canvas's own, with its margins.
    /// </summary>
    public static int Land(in Frame frame, int width, int height, int stride, out int across, out int down)
    {
        across = frame.IsTurned ? stride : 1;
        down = frame.IsTurned ? 1 : stride;
        int lastAcross = across * ((frame.IsTurned ? height : width) - 1),
            lastDown = down * ((frame.IsTurned ? width : height) - 1);
        across = frame.RunsLeft ? -across : across;
        down = frame.RunsUp ? -down : down;
        return (frame.RunsLeft ? lastAcross : 0) + (frame.RunsUp ? lastDown : 0);
    }
}
