using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Makes a vector of neurons from a vector of each channel.</summary>
internal interface INeuronMap
{
    /// <summary>Known is 1, or else 0 for a pixel whose neuron is to be zero. Its channels are then zero too.</summary>
    void Store(Vector<float> red, Vector<float> green, Vector<float> blue, Vector<float> known, ref float neurons);
}

/// <summary>
/// What the vector encodings share: a canvas's row is split into planes of red, green, blue and known, and those become
/// neurons. A row's planes wait where the next row's neurons will be, and the last row's in the workspace. So the canvas
/// itself may be the last quarter of each row of the pattern. A row's last vector overlaps the one before it.
/// </summary>
internal readonly ref struct Planes<TModel>
    where TModel : struct, IPictures, allows ref struct
{
    private readonly TModel _spec;
    private readonly ref float _canvas,
        _pattern,
        _lastRow;
    private readonly nint _stride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Planes(TModel spec, ReadOnlySpan<float> canvas, int stride, Span<float> pattern, Span<float> workspace)
    {
        _spec = spec;
        _stride = stride;
        _canvas = ref MemoryMarshal.GetReference(canvas[..(((spec.ImageHeight - 1) * stride) + spec.ImageWidth)]);
        _pattern = ref MemoryMarshal.GetReference(pattern[..(4 * spec.ImageWidth * spec.ImageHeight)]);
        _lastRow = ref MemoryMarshal.GetReference(workspace[..(4 * spec.ImageWidth)]);
    }

    public int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _spec.ImageWidth;
    }

    public int Height
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _spec.ImageHeight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suit(TModel spec) => Wide.IsSupported && spec.ImageWidth >= Vector<float>.Count;

    /// <summary>Where the vector starts that takes a row on from a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nint Start(nint next) => Math.Min(next, Width - Vector<float>.Count);

    /// <summary>A mask of that vector's pixels that the one before it has not had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Fresh(nint next) =>
        Width % Vector<int>.Count == 0
            ? Vector<int>.AllBitsSet
            : Vector.GreaterThanOrEqual(Vector<int>.Indices, new((int)(next - Start(next))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<int> Colors(nint x, nint y) =>
        Vector.ConvertToInt32Native(Vector.LoadUnsafe(ref _canvas, (nuint)((y * _stride) + x)));

    /// <summary>The place of a row's neurons.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref float Row(nint y) => ref Unsafe.Add(ref _pattern, 4 * Width * y);

    /// <summary>The place of a row's planes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref float PlanesOf(nint y) => ref y + 1 < Height ? ref Row(y + 1) : ref _lastRow;

    /// <summary>Writes the planes of the pixels less their means. Returns the mean square of what is left.</summary>
    [MethodImpl(Jit.Kernel)]
    public double Subtract<TMeans>(TMeans means)
        where TMeans : struct, IMeans, allows ref struct
    {
        double squares = 0;
        Vector<int> counts = default;
        for (nint y = Height - 1; y >= 0; y--)
        {
            ref float planes = ref PlanesOf(y);
            Vector<float> rowSquares = default;
            for (nint next = 0; next < Width; next += Vector<float>.Count)
            {
                nint x = Start(next);
                means.At(
                    ref Unsafe.Add(ref Row(y), x),
                    out Vector<float> red,
                    out Vector<float> green,
                    out Vector<float> blue
                );
                Vector<int> colors = Colors(x, y),
                    known = ~(colors >> 31),
                    fresh = Fresh(next);
                Vector<float> mask = Vector.AsVectorSingle(known);
                red = (Channel(colors >> 16) - red) & mask;
                green = (Channel(colors >> 8) - green) & mask;
                blue = (Channel(colors) - blue) & mask;
                red.StoreUnsafe(ref planes, (nuint)x);
                green.StoreUnsafe(ref planes, (nuint)(Width + x));
                blue.StoreUnsafe(ref planes, (nuint)((2 * Width) + x));
                (Vector<float>.One & mask).StoreUnsafe(ref planes, (nuint)((3 * Width) + x));
                rowSquares += ((red * red) + (green * green) + (blue * blue)) & Vector.AsVectorSingle(fresh);
                counts -= known & fresh;
            }

            squares += Vector.Sum(rowSquares);
        }

        return squares / Math.Max(1, Vector.Sum(counts));
    }

    [MethodImpl(Jit.Kernel)]
    public void ToNeurons<TMap>(TMap map)
        where TMap : struct, INeuronMap
    {
        for (nint y = 0; y < Height; y++)
        {
            ref float planes = ref PlanesOf(y);
            for (nint next = 0; next < Width; next += Vector<float>.Count)
            {
                nint x = Start(next);
                map.Store(
                    Vector.LoadUnsafe(ref planes, (nuint)x),
                    Vector.LoadUnsafe(ref planes, (nuint)(Width + x)),
                    Vector.LoadUnsafe(ref planes, (nuint)((2 * Width) + x)),
                    Vector.LoadUnsafe(ref planes, (nuint)((3 * Width) + x)),
                    ref Unsafe.Add(ref Row(y), 4 * x)
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Channel(Vector<int> lowByte) =>
        Vector.ConvertToSingle(lowByte & new Vector<int>(Pixels.Full));
}

/// <summary>The colours that a vector of pixels is compared with.</summary>
internal interface IMeans
{
    /// <summary>The place is the first pixel's, counted in floats along its row of the pattern.</summary>
    void At(ref float place, out Vector<float> red, out Vector<float> green, out Vector<float> blue);
}

/// <summary>One colour for every pixel.</summary>
internal readonly struct OneMean(Vector3 color) : IMeans
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void At(ref float place, out Vector<float> red, out Vector<float> green, out Vector<float> blue) =>
        (red, green, blue) = (new(color.X), new(color.Y), new(color.Z));
}

/// <summary>Normalises (z, h).</summary>
internal readonly struct Lifted(float h) : INeuronMap
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(
        Vector<float> red,
        Vector<float> green,
        Vector<float> blue,
        Vector<float> known,
        ref float neurons
    )
    {
        Vector<float> lift = new(h),
            factor = known / Vector.SquareRoot((red * red) + (green * green) + (blue * blue) + (lift * lift));
        Wide.StoreQuaternions(red * factor, green * factor, blue * factor, lift * factor, ref neurons);
    }
}
