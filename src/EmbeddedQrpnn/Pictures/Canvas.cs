namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// A picture at the model's size, with a margin for the search, in floats. A float holds 24 bits exactly: each pixel is
/// its colour over the background, as 0xRRGGBB, or the complement of that if it is less than half opaque.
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
        public int Stride(int margin) => spec.ImageWidth + (2 * margin);

        public int Length(int margin) => Stride(spec, margin) * (spec.ImageHeight + (2 * margin));

        /// <summary>The colour that a model records behind transparent pixels, or absent.</summary>
        public int Recorded(ReadOnlyFloats weights) =>
            spec.Learns && StorageCheck.HoldsAMemory(spec, weights)
                ? (int)weights[spec.CountAt + StorageLayout.Background] - 1
                : spec.Background;

        /// <summary>Whether a model, or the one whose export a learning memory holds, is of grey pictures.</summary>
        public bool ReadsGray(ReadOnlyFloats weights) =>
            spec.Learns
                ? weights.Length == spec.WeightLength && weights[spec.CountAt + StorageLayout.Gray] == 1
                : spec.IsGray;

        /// <summary>Draws a frame. Returns whether any pixel is transparent.</summary>
        public bool Draw(ReadOnlyFloats weights, in Frame frame, int margin, Floats canvas, int at, int stride)
        {
            bool transparent = DrawColors(spec, weights, frame, margin, canvas, at, stride);
            if (frame.Format != PixelFormat.Gray8 && ReadsGray(spec, weights))
            {
                KeepLumas(spec, margin, canvas, at, stride);
            }

            return transparent;
        }

        private void KeepLumas(int margin, Floats canvas, int at, int stride)
        {
            const int EachChannel = 0x010101;
            for (int y = -margin; y < spec.ImageHeight + margin; y++, at += stride)
            {
                for (int to = at, end = at + Stride(spec, margin); to < end; to++)
                {
                    int pixel = (int)canvas[to],
                        erased = pixel >> 31;
                    canvas[to] = (EachChannel * Pixels.Luma(pixel ^ erased)) ^ erased;
                }
            }
        }

        private bool DrawColors(ReadOnlyFloats weights, in Frame frame, int margin, Floats canvas, int at, int stride)
        {
#if NET
            if (new CanvasView(canvas[at..], stride, (spec.ImageWidth, spec.ImageHeight), margin, frame).Draw(frame))
            {
                return false;
            }
#endif
            if (!Pixels.HasOpacity(frame.Format))
            {
                OpaqueResampler.Draw(spec, frame, margin, canvas, at, stride);
                return false;
            }

            bool transparent = false;
            int width = spec.ImageWidth,
                height = spec.ImageHeight,
                background = Background(Recorded(spec, weights));
            for (int y = -margin; y < height + margin; y++, at += stride)
            {
                for (int x = -margin, to = at; x < width + margin; x++, to++)
                {
#if NET
                    if (canvas[to] >= 0)
                    {
                        continue;
                    }
#endif
                    int pixel = Resampler.Pixel(frame, width, height, x, y),
                        color = Pixels.Over(pixel, background);
                    bool visible = Pixels.Alpha(pixel) >= HalfOpaque;
                    canvas[to] = visible ? color : ~color;
                    transparent |= !visible;
                }
            }

            return transparent;
        }

        /// <summary>Draws three bytes for each pixel, without a margin.</summary>
        public void Draw(ReadOnlyBytes rgb, Floats canvas, int at, int stride)
        {
#if NET
            Draw(
                spec,
                default,
                new Frame(rgb, spec.ImageWidth, spec.ImageHeight, PixelFormat.Rgb24),
                0,
                canvas,
                at,
                stride
            );
#else
            // On nanoFramework a frame would allocate.
            for (int y = 0, width = spec.ImageWidth; y < spec.ImageHeight; y++)
            {
                OpaqueResampler.CopyPixels(rgb, 3 * width * y, PixelFormat.Rgb24, canvas, at + (y * stride), width);
            }

            if (spec.IsGray)
            {
                KeepLumas(spec, 0, canvas, at, stride);
            }
#endif
        }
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

    public static int Background(int recorded) => recorded == ModelSpec.Absent ? Pixels.White : recorded;
}
