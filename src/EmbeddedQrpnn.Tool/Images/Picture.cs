namespace EmbeddedQrpnn.Tool.Images;

/// <summary>An image, row by row, with three bytes of colour for each pixel.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Rgb">The colours.</param>
/// <param name="Alpha">A byte of opacity for each pixel; null if every one is opaque.</param>
internal sealed record Picture(int Width, int Height, byte[] Rgb, byte[]? Alpha = null)
{
    public static Picture FromChannels(int width, int height, byte[] pixels, int channels)
    {
        if (channels == 3)
        {
            return new(width, height, pixels);
        }

        byte[] rgb = new byte[3 * width * height],
            alpha = new byte[width * height];
        for (int pixel = 0; pixel < alpha.Length; pixel++)
        {
            pixels.AsSpan(4 * pixel, 3).CopyTo(rgb.AsSpan(3 * pixel));
            alpha[pixel] = pixels[(4 * pixel) + 3];
        }

        return new(width, height, rgb, alpha.AsSpan().ContainsAnyExcept(byte.MaxValue) ? alpha : null);
    }

    public static Picture Decode(ReadOnlySpan<double> state, ImagePatterns encoding)
    {
        byte[] rgb = new byte[state.Length / 4 * 3];
        for (int at = 0; at < state.Length; at += 4)
        {
            ColorEncoding.DecodePixel(
                state[at],
                state[at + 1],
                state[at + 2],
                state[at + 3],
                encoding.Mapping,
                rgb,
                at / 4 * 3
            );
        }

        return new(encoding.Width, encoding.Height, rgb);
    }

    /// <summary>Lays out pictures of one size in rows, a white pixel apart.</summary>
    public static Picture Sheet(IReadOnlyList<Picture> pictures, int columns)
    {
        (int width, int height) = (pictures[0].Width, pictures[0].Height);
        int sheetWidth = (columns * (width + 1)) - 1,
            sheetHeight = ((pictures.Count + columns - 1) / columns * (height + 1)) - 1;
        byte[] rgb = new byte[3 * sheetWidth * sheetHeight];
        Array.Fill(rgb, byte.MaxValue);
        foreach ((int index, Picture picture) in pictures.Index())
        {
            for (int y = 0; y < height; y++)
            {
                int at = (((index / columns * (height + 1)) + y) * sheetWidth) + (index % columns * (width + 1));
                Array.Copy(picture.Rgb, 3 * y * width, rgb, 3 * at, 3 * width);
            }
        }

        return new(sheetWidth, sheetHeight, rgb);
    }

    /// <summary>
    /// Encodes the picture as it looks over white. In a cue, a pixel that is less than half opaque is an unknown neuron
    /// instead.
    /// </summary>
    public double[] Encode(ColorMapping mapping, bool asCue = false)
    {
        double[] pattern = new double[4 * Width * Height];
        for (int pixel = 0, at = 0; at < pattern.Length; pixel++, at += 4)
        {
            int alpha = Alpha?[pixel] ?? 255;
            byte OverWhite(int channel) => (byte)(255 - ((((255 - Rgb[(3 * pixel) + channel]) * alpha) + 127) / 255));
            if (!asCue || alpha >= 128)
            {
                ColorEncoding.EncodePixel(
                    OverWhite(0),
                    OverWhite(1),
                    OverWhite(2),
                    mapping,
                    out pattern[at],
                    out pattern[at + 1],
                    out pattern[at + 2],
                    out pattern[at + 3]
                );
            }
        }

        return pattern;
    }

    /// <summary>
    /// Each new pixel is the mean of the area it covers, weighted by opacity so that hidden colours do not bleed in.
    /// </summary>
    public Picture Resized(int width, int height)
    {
        byte[] pixels = new byte[4 * width * height];
        double across = (double)Width / width,
            down = (double)Height / height;
        for (int pixel = 0; pixel < width * height; pixel++)
        {
            double left = pixel % width * across,
                top = pixel / width * down,
                red = 0,
                green = 0,
                blue = 0,
                opacity = 0;
            for (int y = (int)top; y < Math.Min(Height, top + down); y++)
            {
                for (int x = (int)left, at = (y * Width) + x; x < Math.Min(Width, left + across); x++, at++)
                {
                    double weight =
                        (Math.Min(y + 1, top + down) - Math.Max(y, top))
                        * (Math.Min(x + 1, left + across) - Math.Max(x, left))
                        * (Alpha?[at] ?? 255);
                    (red, green, blue, opacity) = (
                        red + (weight * Rgb[3 * at]),
                        green + (weight * Rgb[(3 * at) + 1]),
                        blue + (weight * Rgb[(3 * at) + 2]),
                        opacity + weight
                    );
                }
            }

            foreach (
                (int channel, double level) in opacity > 0
                    ? new[] { red / opacity, green / opacity, blue / opacity, opacity / (across * down) }.Index()
                    : []
            )
            {
                pixels[(4 * pixel) + channel] = (byte)Math.Round(level);
            }
        }

        return FromChannels(width, height, pixels, 4);
    }

    /// <summary>Turns the picture upright, given its Exif orientation from 1 to 8.</summary>
    public Picture Upright(int orientation)
    {
        if (orientation is < 2 or > 8)
        {
            return this;
        }

        bool transposed = orientation >= 5,
            mirrorX = orientation is 2 or 3 or 7 or 8,
            mirrorY = orientation is 3 or 4 or 6 or 7;
        var upright = new Picture(
            transposed ? Height : Width,
            transposed ? Width : Height,
            new byte[Rgb.Length],
            Alpha is null ? null : new byte[Alpha.Length]
        );
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            (int x, int y) = transposed ? (pixel / Height, pixel % Height) : (pixel % Width, pixel / Width);
            int source = ((mirrorY ? Height - 1 - y : y) * Width) + (mirrorX ? Width - 1 - x : x);
            Rgb.AsSpan(3 * source, 3).CopyTo(upright.Rgb.AsSpan(3 * pixel));
            upright.Alpha?[pixel] = Alpha![source];
        }

        return upright;
    }
}
