using System;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

internal static partial class ContrastEncoding
{
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
    {
        /// <summary>Whether the vector code runs, and leaves the last quarter of each row alone until it has read it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool EncodesInPlace() =>
            HasVectorForm(spec)
            && (spec.Mapping != ColorMapping.Contrast || new BoxMeans<TModel>(spec).Length <= 3 * spec.ImageWidth);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool HasVectorForm() =>
            Planes<TModel>.Suit(spec) && (spec.Mapping != ColorMapping.Contrast || new BoxMeans<TModel>(spec).Fit);
    }

    [MethodImpl(Jit.Kernel)]
    private static void EncodeLocal<TModel>(BoxMeans<TModel> means, Planes<TModel> planes)
        where TModel : struct, IPictures, allows ref struct
    {
        means.SumDown(planes);
        planes.ToNeurons(new Lifted(Height(LocalLift, planes.Subtract(means))));
    }

    [MethodImpl(Jit.Kernel)]
    private static void EncodeGlobal<TModel>(Planes<TModel> planes)
        where TModel : struct, IPictures, allows ref struct
    {
        // A picture has at most 2²⁰ pixels, so int32 holds these.
        Vector<int> red = default,
            green = default,
            blue = default,
            count = default,
            level = new(Pixels.Full);
        for (nint y = 0; y < planes.Height; y++)
        {
            for (nint next = 0; next < planes.Width; next += Vector<int>.Count)
            {
                Vector<int> colors = planes.Colors(planes.Start(next), y),
                    known = Vector.AndNot(planes.Fresh(next), colors >> 31);
                colors &= known;
                red += colors >> 16;
                green += (colors >> 8) & level;
                blue += colors & level;
                count -= known;
            }
        }

        Vector3 mean = new Vector3(Vector.Sum(red), Vector.Sum(green), Vector.Sum(blue)) / Vector.Sum(count);
        planes.ToNeurons(new Lifted(Height(GlobalLift, planes.Subtract(new OneMean(mean)))));
    }
}
