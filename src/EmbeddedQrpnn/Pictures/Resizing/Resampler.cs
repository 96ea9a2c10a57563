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
    public static int Pixel(in Frame frame, int width, int height, int x, int y)
    {
        PixelFormat format = frame.Format;
        int size = Pixels.Size(format);
        if (frame.Width == width && frame.Height == height)
        {
            int at =
                (Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride)
                + (Clamp(frame.Left + x, frame.BufferWidth) * size);
            return Pixels.Read(frame.Buffer, at, format);
        }

        // In these units a pixel of the frame is width by height, and a new pixel is frame.Width by frame.Height.
        long left = Start(frame.Left, frame.Width, frame.BufferWidth, width, x),
            right = left + frame.Width;
        long top = Start(frame.Top, frame.Height, frame.BufferHeight, height, y),
            bottom = top + frame.Height;
        long red = 0,
            green = 0,
            blue = 0,
            opacity = 0;
        for (long row = top / height; row * height < bottom; row++)
        {
            long down = Shared(row * height, height, top, bottom);
            for (long column = left / width; column * width < right; column++)
            {
                int pixel = Pixels.Read(frame.Buffer, ((int)row * frame.Stride) + ((int)column * size), format);
                long weight = down * Shared(column * width, width, left, right) * Pixels.Alpha(pixel);
                red += weight * Pixels.Red(pixel);
                green += weight * Pixels.Green(pixel);
                blue += weight * Pixels.Blue(pixel);
                opacity += weight;
            }
        }

        long area = (long)frame.Width * frame.Height;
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
}
