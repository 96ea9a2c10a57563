using System;
using System.Numerics;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn;

// Decodes the centred mapping a vector of pixels at a time: one by one, the trigonometry would take far longer than
// recall.
public static partial class ColorEncoding
{
    /// <summary>Encodes pixels as neurons.</summary>
    /// <param name="rgb">Three bytes for each pixel: red, green, blue.</param>
    /// <param name="pattern">Receives a quaternion for each pixel.</param>
    /// <param name="mapping">The mapping that the model was trained with.</param>
    public static void Encode(
        ReadOnlySpan<byte> rgb,
        Span<Quaternion> pattern,
        ColorMapping mapping = ColorMapping.Centered
    ) => Encode(rgb, MemoryMarshal.Cast<Quaternion, float>(pattern), mapping);

    /// <summary>Decodes neurons as pixels. A neuron that is zero or not finite becomes black.</summary>
    /// <param name="pattern">A quaternion for each pixel.</param>
    /// <param name="rgb">Receives three bytes for each pixel: red, green, blue.</param>
    /// <param name="mapping">The mapping that the model was trained with.</param>
    public static void Decode(
        ReadOnlySpan<Quaternion> pattern,
        Span<byte> rgb,
        ColorMapping mapping = ColorMapping.Centered
    ) => Decode(MemoryMarshal.Cast<Quaternion, float>(pattern), rgb, mapping);

    static partial void DecodeLeadingPixels(
        ReadOnlySpan<float> pattern,
        Span<byte> rgb,
        ColorMapping mapping,
        ref int done
    )
    {
        int width = Vector<float>.Count;
        Span<float> planes = stackalloc float[4 * width];
        Span<Vector<float>> vectors = MemoryMarshal.Cast<float, Vector<float>>(planes);
        Span<int> levels = MemoryMarshal.Cast<float, int>(planes);
        for (
            ;
            Vector.IsHardwareAccelerated && mapping == ColorMapping.Centered && 4 * (done + width) <= pattern.Length;
            done += width
        )
        {
            for (int lane = 0, at = 4 * done; lane < width; lane++, at += 4)
            {
                (planes[lane], planes[width + lane]) = (pattern[at], pattern[at + 1]);
                (planes[(2 * width) + lane], planes[(3 * width) + lane]) = (pattern[at + 2], pattern[at + 3]);
            }

            Vector<float> x = vectors[0],
                y = vectors[1],
                z = vectors[2],
                w = vectors[3],
                pi = new(MathF.PI);
            Vector<float> first = ((w + z) * (w + z)) + ((x - y) * (x - y)),
                second = ((w - z) * (w - z)) + ((x + y) * (x + y));
            if (!Vector.GreaterThanAll(first + second, new(1e-20f)) || !Vector.LessThanAll(first + second, new(1e20f)))
            {
                // An unknown or outsized neuron: the scalar code takes over from here.
                return;
            }

            Vector<float> difference = Atan2(x - y, w + z),
                sum = Atan2(x + y, w - z);
            Vector<float> phi = (sum + difference) * 0.5f,
                theta = (sum - difference) * 0.5f;
            Vector<int> wraps = Vector.GreaterThan(Vector.Abs(theta), pi * 0.5f);
            vectors[0] = Levels(Vector.ConditionalSelect(wraps, phi - Vector.CopySign(pi, phi), phi), MathF.PI);
            vectors[1] = Levels(
                Atan2(Vector.SquareRoot(first), Vector.SquareRoot(second)) - (pi * 0.25f),
                MathF.PI / 4
            );
            vectors[2] = Levels(
                Vector.ConditionalSelect(wraps, theta - Vector.CopySign(pi, theta), theta),
                MathF.PI / 2
            );
            for (int lane = 0, at = 3 * done; lane < width; lane++, at += 3)
            {
                (rgb[at], rgb[at + 1], rgb[at + 2]) = (
                    (byte)levels[lane],
                    (byte)levels[width + lane],
                    (byte)levels[(2 * width) + lane]
                );
            }
        }
    }

    /// <summary>The bytes for angles, as int32 in the lanes' bits.</summary>
    private static Vector<float> Levels(Vector<float> angle, float halfRange) =>
        Vector.AsVectorSingle(
            Vector.ConvertToInt32Native(
                Vector.ClampNative((angle * (128 / halfRange)) + new Vector<float>(128), default, new(255))
            )
        );

    /// <summary>Within 1e-5, a three-hundredth of half the narrowest cell.</summary>
    private static Vector<float> Atan2(Vector<float> y, Vector<float> x)
    {
        Vector<float> one = Vector<float>.One,
            across = Vector.Abs(x),
            up = Vector.Abs(y);
        Vector<float> t = Vector.MinNative(across, up) / Vector.MaxNative(Vector.MaxNative(across, up), new(1e-30f));
        t /= one + Vector.SquareRoot(one + (t * t));
        Vector<float> r = -t * t,
            series = new Vector<float>(1f / 7) + (r * (new Vector<float>(1f / 9) + (r * (1f / 11))));
        Vector<float> angle =
            2 * t * (one + (r * (new Vector<float>(1f / 3) + (r * (new Vector<float>(1f / 5) + (r * series))))));
        angle = Vector.ConditionalSelect(
            Vector.GreaterThan(up, across),
            new Vector<float>(MathF.PI / 2) - angle,
            angle
        );
        return Vector.CopySign(
            Vector.ConditionalSelect(Vector.LessThan(x, default), new Vector<float>(MathF.PI) - angle, angle),
            y
        );
    }
}
