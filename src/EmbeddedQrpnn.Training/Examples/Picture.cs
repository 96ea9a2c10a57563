using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>A picture, row by row, with three bytes of colour for each pixel.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Rgb">The colours.</param>
/// <param name="Alpha">A byte of opacity for each pixel; null if every one is opaque.</param>
internal sealed record Picture(int Width, int Height, byte[] Rgb, byte[]? Alpha = null)
{
    public Frame Frame =>
        Alpha is null
            ? new(Rgb, Width, Height, PixelFormat.Rgb24)
            : new(Bytes(PixelFormat.Rgba32), Width, Height, PixelFormat.Rgba32);

    /// <summary>Whether it is opaque, and has no colour.</summary>
    public bool IsGray => Alpha is null && Enumerable.Range(0, Rgb.Length).All(at => Rgb[at] == Rgb[at - (at % 3)]);

    /// <summary>A pixel, as 0xAARRGGBB.</summary>
    public int this[int pixel] =>
        Pixels.Of(Alpha?[pixel] ?? Pixels.Full, Rgb[3 * pixel], Rgb[(3 * pixel) + 1], Rgb[(3 * pixel) + 2]);

    /// <summary>A picture of the pixels that a function gives for each x and y.</summary>
    public static Picture Draw(int width, int height, Func<int, int, int> pixelAt)
    {
        byte[] rgb = new byte[3 * width * height],
            alpha = new byte[width * height];
        for (int at = 0; at < alpha.Length; at++)
        {
            int pixel = pixelAt(at % width, at / width);
            Pixels.Write(pixel, rgb, 3 * at, PixelFormat.Rgb24);
            alpha[at] = (byte)Pixels.Alpha(pixel);
        }

        return new(width, height, rgb, alpha.AsSpan().ContainsAnyExcept(byte.MaxValue) ? alpha : null);
    }

    public static Picture From(int width, int height, byte[] pixels, PixelFormat format) =>
        format == PixelFormat.Rgb24
            ? new(width, height, pixels)
            : Draw(width, height, (x, y) => Pixels.Read(pixels, Pixels.Size(format) * ((y * width) + x), format));

    /// <summary>A frame, resized exactly as a device does.</summary>
    public static Picture Of(in Frame frame, int width, int height)
    {
        byte[] pixels = new byte[4 * width * height];
        for (int pixel = 0; pixel < width * height; pixel++)
        {
            Pixels.Write(
                Resampler.Pixel(frame, width, height, pixel % width, pixel / width),
                pixels,
                4 * pixel,
                PixelFormat.Rgba32
            );
        }

        return From(width, height, pixels, PixelFormat.Rgba32);
    }

    public static Picture FromChannels(int width, int height, byte[] pixels, int channels) =>
        From(
            width,
            height,
            pixels,
            channels switch
            {
                1 => PixelFormat.Gray8,
                3 => PixelFormat.Rgb24,
                _ => PixelFormat.Rgba32,
            }
        );

    /// <summary>A memory's picture, with its opacity.</summary>
    public static Picture Stored(QrpnnModel model, int index)
    {
        (int width, int height) = (model.PictureWidth(index), model.PictureHeight(index));
        byte[] pixels = new byte[4 * width * height];
        model.CopyPicture(index, pixels, PixelFormat.Rgba32);
        return From(width, height, pixels, PixelFormat.Rgba32);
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

    /// <summary>Lays out pictures in rows of equal cells, a white pixel apart.</summary>
    public static Picture Sheet(IReadOnlyList<Picture> pictures, int columns)
    {
        int across = pictures.Max(picture => picture.Width) + 1,
            down = pictures.Max(picture => picture.Height) + 1;
        return Draw((columns * across) - 1, ((pictures.Count + columns - 1) / columns * down) - 1, (x, y) =>
        {
            Picture? picture = pictures.ElementAtOrDefault((y / down * columns) + (x / across));
            (x, y) = (x % across, y % down);
            return x < picture?.Width && y < picture.Height
                ? picture[(y * picture.Width) + x]
                : Pixels.Opaque | Pixels.White;
        });
    }

    public byte[] Bytes(PixelFormat format)
    {
        int size = Pixels.Size(format);
        byte[] bytes = new byte[size * Width * Height];
        for (int pixel = 0; pixel < Width * Height; pixel++)
        {
            Pixels.Write(this[pixel], bytes, size * pixel, format);
        }

        return bytes;
    }

    /// <summary>The picture as it looks over a background, which is white unless given.</summary>
    public Picture Over(int? background) =>
        Alpha is null
            ? this
            : Draw(Width, Height, (x, y) =>
                Pixels.Opaque | Pixels.Over(this[(y * Width) + x], background ?? Pixels.White)
            );

    public double[] Encode(ColorMapping mapping) => Encode(new ImagePatterns(Width, Height, mapping));

    /// <summary>
    /// Encodes the picture as a memory: as it looks over the background, and in float64 where the mapping allows.
    /// </summary>
    public double[] Encode(ImagePatterns encoding)
    {
        Picture opaque = encoding.IsGray
            ? From(Width, Height, Over(null).Bytes(PixelFormat.Gray8), PixelFormat.Gray8)
            : Over(encoding.Background);
        double[] pattern = new double[4 * encoding.FixedNeurons];
        if (!encoding.Traits.KeepsColors)
        {
            ModelSpec spec = encoding.Describe(
                new(Contract.Newest, (int)encoding.FixedNeurons, Algebra.Quaternion, capacity: 0)
            );
            float[] neurons = new float[pattern.Length];
            VectorCalls.Encode(spec.View, opaque.Rgb, neurons, Limits.DefaultStackBytes);
            return Array.ConvertAll(neurons, value => (double)value);
        }

        for (int at = 0; at < pattern.Length; at += 4)
        {
            ColorEncoding.EncodePixel(
                opaque[at / 4],
                encoding.Mapping,
                out pattern[at],
                out pattern[at + 1],
                out pattern[at + 2],
                out pattern[at + 3]
            );
        }

        return pattern;
    }

    public Picture Resized(int width, int height) =>
        (width, height) == (Width, Height) ? this : Of(Frame, width, height);

    /// <summary>The picture seen through a window that is moved right and down, with its edges repeated.</summary>
    public Picture Shifted(int right, int down) =>
        Draw(Width, Height, (x, y) =>
            this[(Math.Clamp(y + down, 0, Height - 1) * Width) + Math.Clamp(x + right, 0, Width - 1)]
        );
}
