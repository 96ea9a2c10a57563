namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Encodes each pixel by how it differs from its surroundings, which ignores gain, offset and uneven light.
/// With z the colour less the mean around it, divided by the size of z over the picture, the neuron is (z, h)
/// normalised. Unknown pixels count in no mean, and become zero neurons.
/// </summary>
internal static partial class ContrastEncoding
{
    /// <summary>The box around a pixel reaches this share of the picture's longer side each way.</summary>
    private const int SidesPerRadius = 7;

    /// <summary>
    /// Added to the mean of |z|², in squared levels, so that a flat picture's noise is not magnified.
    /// </summary>
    private const double FlatSquare = 4;

    /// <summary>
    /// h. A small one keeps faint detail; the whole picture's mean leaves larger differences, and suits a larger one.
    /// </summary>
    private const float LocalLift = 0.25f,
        GlobalLift = 1;

#if NET || GENERATOR
    public static PictureTraits Local => new(ColorMapping.Contrast, "contrast.c") { Learned = InputEncoding.Contrast };

    public static PictureTraits Global =>
        new(ColorMapping.GlobalContrast, "contrast.c") { Learned = InputEncoding.GlobalContrast };
#endif

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Encodes the part of a canvas that starts at <paramref name="at"/>.</summary>
        public void Encode(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
#if NET
            if (HasVectorForm(spec))
            {
                var planes = new Planes<TModel>(spec, canvas[at..], stride, pattern, workspace);
                if (spec.Mapping == ColorMapping.Contrast)
                {
                    EncodeLocal(new BoxMeans<TModel>(spec), planes);
                }
                else
                {
                    EncodeGlobal(planes);
                }

                return;
            }
#endif
            EncodeScalar(spec, canvas, at, stride, pattern, workspace);
        }

        public void EncodeScalar(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
            bool local = spec.Mapping == ColorMapping.Contrast;
            if (local)
            {
                int radius = Radius(spec.ImageWidth, spec.ImageHeight);
                SumDown(spec, canvas, at, stride, radius, pattern);
                SumAcross(spec, radius, pattern, workspace);
            }
            else
            {
                SumAll(spec, canvas, at, stride, pattern);
            }

            double meanSquare = SubtractMeans(spec, canvas, at, stride, pattern);
            Lift(pattern, Height(local ? LocalLift : GlobalLift, meanSquare));
        }

        /// <summary>
        /// Gives each neuron the sums of red, green, blue and 1 over the pixels above and below it, with edges repeated.
        /// </summary>
        private void SumDown(ReadOnlyFloats canvas, int at, int stride, int radius, Floats sums)
        {
            int width = spec.ImageWidth,
                height = spec.ImageHeight;
            Buffers.Clear(sums, 0, 4 * width);
            for (int y = -radius; y <= radius; y++)
            {
                AddRow(canvas, at + (Resampler.Clamp(y, height) * stride), width, 1, sums, 0);
            }

            for (int y = 1, rowAt = 4 * width; y < height; y++, rowAt += 4 * width)
            {
                Buffers.Copy(sums, rowAt - (4 * width), sums, rowAt, 4 * width);
                AddRow(canvas, at + (Resampler.Clamp(y + radius, height) * stride), width, 1, sums, rowAt);
                AddRow(canvas, at + (Resampler.Clamp(y - radius - 1, height) * stride), width, -1, sums, rowAt);
            }
        }

        /// <summary>Replaces each neuron's sums by those of the neurons to its left and right.</summary>
        private void SumAcross(int radius, Floats sums, Floats workspace)
        {
            int width = spec.ImageWidth;
            for (int rowAt = 0; rowAt < sums.Length; rowAt += 4 * width)
            {
                Buffers.Copy(sums, rowAt, workspace, 0, 4 * width);
                for (int channel = 0; channel < 4; channel++)
                {
                    double sum = 0;
                    for (int x = -radius - 1; x < radius; x++)
                    {
                        sum += workspace[channel + (4 * Resampler.Clamp(x, width))];
                    }

                    for (int x = 0; x < width; x++)
                    {
                        int entering = x + radius < width ? x + radius : width - 1,
                            leaving = x > radius ? x - radius - 1 : 0;
                        sum += workspace[channel + (4 * entering)] - workspace[channel + (4 * leaving)];
                        sums[rowAt + (4 * x) + channel] = (float)sum;
                    }
                }
            }
        }

        /// <summary>Gives every neuron the sums over the whole picture.</summary>
        private void SumAll(ReadOnlyFloats canvas, int at, int stride, Floats sums)
        {
            int width = spec.ImageWidth;
            Buffers.Clear(sums, 0, 4 * width);
            for (int y = 0; y < spec.ImageHeight; y++)
            {
                AddRow(canvas, at + (y * stride), width, 1, sums, 0);
            }

            for (int i = 4; i < 4 * width; i++)
            {
                sums[i & 3] += sums[i];
            }

            for (int i = 4; i < sums.Length; i++)
            {
                sums[i] = sums[i & 3];
            }
        }

        /// <summary>
        /// Replaces each known pixel's sums by (z, 1), and an unknown one's by zeros. Returns the mean of |z|².
        /// </summary>
        private double SubtractMeans(ReadOnlyFloats canvas, int at, int stride, Floats pattern)
        {
            double squares = 0;
            int known = 0;
            for (int y = 0, i = 0; y < spec.ImageHeight; y++)
            {
                for (int from = at + (y * stride), end = from + spec.ImageWidth; from < end; from++, i += 4)
                {
                    int color = (int)canvas[from];
                    if (color < 0)
                    {
                        Buffers.Clear(pattern, i, 4);
                        continue;
                    }

                    float count = pattern[i + 3];
                    float red = pattern[i] = Pixels.Red(color) - (pattern[i] / count);
                    float green = pattern[i + 1] = Pixels.Green(color) - (pattern[i + 1] / count);
                    float blue = pattern[i + 2] = Pixels.Blue(color) - (pattern[i + 2] / count);
                    pattern[i + 3] = 1;
                    squares += (red * red) + (green * green) + (blue * blue);
                    known++;
                }
            }

            return known > 0 ? squares / known : 0;
        }
    }

#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
#endif
    public static int Radius(int width, int height)
    {
        int radius = ((width > height ? width : height) + (SidesPerRadius / 2)) / SidesPerRadius;
        return radius < 1 ? 1 : radius;
    }

    /// <summary>h, in levels.</summary>
    private static float Height(float lift, double meanSquare) =>
        lift * (float)Elementary.Sqrt(meanSquare + FlatSquare);

    private static void AddRow(ReadOnlyFloats canvas, int at, int width, int sign, Floats sums, int sumsAt)
    {
        for (int end = at + width; at < end; at++, sumsAt += 4)
        {
            int color = (int)canvas[at];
            if (color >= 0)
            {
                // Written out: on the interpreter, a call costs more than a shift.
                sums[sumsAt] += sign * (color >> 16);
                sums[sumsAt + 1] += sign * ((color >> 8) & Pixels.Full);
                sums[sumsAt + 2] += sign * (color & Pixels.Full);
                sums[sumsAt + 3] += sign;
            }
        }
    }

    /// <summary>Normalises (z, lift) for each known pixel. Scaling h up comes to the same as dividing z.</summary>
    private static void Lift(Floats pattern, float lift)
    {
        for (int i = 0; i < pattern.Length; i += 4)
        {
            float x = pattern[i],
                y = pattern[i + 1],
                z = pattern[i + 2];
            float factor = pattern[i + 3] / (float)Elementary.Sqrt((x * x) + (y * y) + (z * z) + (lift * lift));
            pattern[i] = x * factor;
            pattern[i + 1] = y * factor;
            pattern[i + 2] = z * factor;
            pattern[i + 3] = lift * factor;
        }
    }
}
