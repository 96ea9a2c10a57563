using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

// The workspace holds each column's sums for one row of cells, and then the lumas, with each row's ends repeated.
internal static partial class EdgeEncoding
{
    /// <summary>Returns false, having written nothing, if the picture is too narrow or has an unknown pixel.</summary>
    [MethodImpl(Jit.Kernel)]
    private static bool TryEncodeOpaque<TModel>(
        TModel spec,
        ReadOnlySpan<float> canvas,
        int stride,
        Span<float> pattern,
        Span<float> workspace
    )
        where TModel : struct, IPictures, allows ref struct
    {
        if (!Planes<TModel>.Suit(spec))
        {
            return false;
        }

        var pooling = new Pooling<TModel>(spec, canvas, stride, workspace);
        if (!pooling.TryWriteLumas())
        {
            return false;
        }

        Span<Vector4> neurons = MemoryMarshal.Cast<float, Vector4>(pattern);
        int rowLength = neurons.Length / Cells(spec.ImageHeight);
        for (int row = 0; row < Cells(spec.ImageHeight); row++)
        {
            pooling.SumDown(row);
            pooling.SumAcross(neurons.Slice(row * rowLength, rowLength));
        }

        ToNeurons(spec, neurons);
        return true;
    }

    [MethodImpl(Jit.Kernel)]
    private static void ToNeurons<TModel>(TModel spec, Span<Vector4> neurons)
        where TModel : struct, IPictures, allows ref struct
    {
        int step = CellLength(spec) / 4,
            cells = neurons.Length / step;
        Vector4 gradients = default,
            colors = default;
        for (int at = 0; at < neurons.Length; at += step)
        {
            gradients += neurons[at] + neurons[at + 1];
            colors += neurons[at + 2];
        }

        float perGradient = 1 / ((Vector4.Sum(gradients) / cells) + FlatGradient);
        float perGray = ColorShare / (((colors.X + colors.Y + colors.Z) / (3 * cells)) + DarkGray);
        for (int at = 0; at < neurons.Length; at += step)
        {
            Span<Vector4> cell = neurons.Slice(at, step);
            if (IsColored(spec))
            {
                Vector4 color = cell[2],
                    tint = perGray * (color - new Vector4((color.X + color.Y + color.Z) / 3));
                cell[EdgeNeurons] = Vector4.Normalize(tint with { W = 1 });
            }

            Vector4 forth = cell[0] * perGradient,
                back = cell[1] * perGradient;
            Lift(
                Vector4.SquareRoot(forth + back),
                SignedShare * Vector4.SquareRoot(forth),
                SignedShare * Vector4.SquareRoot(back),
                cell
            );
        }
    }

    /// <summary>Lifts twelve values, three at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Lift(Vector4 a, Vector4 b, Vector4 c, Span<Vector4> neurons)
    {
        Vector4 x = new(a.X, a.W, b.Z, c.Y),
            y = new(a.Y, b.X, b.W, c.Z),
            z = new(a.Z, b.Y, c.X, c.W);
        Vector4 w = Vector4.One / Vector4.SquareRoot((x * x) + (y * y) + (z * z) + Vector4.One);
        neurons[0] = (a with { W = 1 }) * w.X;
        neurons[1] = new Vector4(a.W, b.X, b.Y, 1) * w.Y;
        neurons[2] = new Vector4(b.Z, b.W, c.X, 1) * w.Z;
        neurons[3] = new Vector4(c.Y, c.Z, c.W, 1) * w.W;
    }

    /// <summary>Pools an opaque picture's gradients and colours. A row's last vector overlaps the one before it.</summary>
    private readonly ref struct Pooling<TModel>
        where TModel : struct, IPictures, allows ref struct
    {
        private readonly TModel _spec;
        private readonly ref float _canvas,
            _columns,
            _lumas;
        private readonly nint _stride;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pooling(TModel spec, ReadOnlySpan<float> canvas, int stride, Span<float> workspace)
        {
            _spec = spec;
            _stride = stride;
            _canvas = ref MemoryMarshal.GetReference(canvas[..(((Height - 1) * stride) + Width)]);
            _columns = ref MemoryMarshal.GetReference(workspace[..ScratchLength(spec)]);
            _lumas = ref Unsafe.Add(ref _columns, (Sums * Width) + 1);
        }

        private int Width
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => _spec.ImageWidth;
        }

        private int Height
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => _spec.ImageHeight;
        }

        [MethodImpl(Jit.Kernel)]
        public bool TryWriteLumas()
        {
            Vector<int> all = default;
            for (nint y = 0; y < Height; y++)
            {
                ref float row = ref Lumas(0, y);
                for (nint next = 0; next < Width; next += Vector<float>.Count)
                {
                    nint x = Start(next);
                    all |= Channels(x, y, out Vector<float> red, out Vector<float> green, out Vector<float> blue);
                    ((red * Pixels.RedLuma) + (green * Pixels.GreenLuma) + (blue * Pixels.BlueLuma)).StoreUnsafe(
                        ref row,
                        (nuint)x
                    );
                }

                Unsafe.Add(ref row, -1) = row;
                Unsafe.Add(ref row, Width) = Unsafe.Add(ref row, Width - 1);
            }

            return !Vector.LessThanAny(all, default);
        }

        /// <summary>
        /// Writes three planes of four sums for each column: two of directions, and the colour with the weight.
        /// </summary>
        [MethodImpl(Jit.Kernel)]
        public void SumDown(int row)
        {
            Reach(row, Height, out int top, out int end);
            for (nint next = 0; next < Width; next += Vector<float>.Count)
            {
                SumGradients(Start(next), top, end, row);
                SumColors(Start(next), top, end, row);
            }
        }

        /// <summary>Writes each cell's three vectors of means at the start of its neurons.</summary>
        [MethodImpl(Jit.Kernel)]
        public void SumAcross(Span<Vector4> neurons)
        {
            ref Vector4 columns = ref Unsafe.As<float, Vector4>(ref _columns);
            for (int cell = 0, at = 0; cell < Cells(Width); cell++, at += CellLength(_spec) / 4)
            {
                Vector4 forth = default,
                    back = default,
                    color = default;
                for (Reach(cell, Width, out int x, out int end); x < end; x++)
                {
                    Vector4 weight = Tent(x, cell, Width).AsVector128().AsVector4();
                    forth += weight * Unsafe.Add(ref columns, x);
                    back += weight * Unsafe.Add(ref columns, Width + x);
                    color += weight * Unsafe.Add(ref columns, (2 * Width) + x);
                }

                float share = 1 / color.W;
                neurons[at] = forth * share;
                neurons[at + 1] = back * share;
                neurons[at + 2] = color * share;
            }
        }

        /// <summary>The pixels whose centres lie between those of a cell's neighbours.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Reach(int cell, int pixels, out int first, out int end)
        {
            long cells = Cells(pixels);
            first = (int)Math.Max(0, ((((2L * cell) - 1) * pixels) + cells) / (2 * cells));
            end = (int)Math.Min(pixels, ((((2L * cell) + 3) * pixels) + cells) / (2 * cells));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<float> Tent(int pixel, int cell, int pixels) =>
            Vector.MaxNative(
                Vector<float>.One - Vector.Abs(new Vector<float>(Place(pixel, Cells(pixels), pixels) - (cell + 1))),
                default
            );

        [MethodImpl(Jit.Kernel)]
        private void SumGradients(nint x, int top, int end, int row)
        {
            Vector<float> right = default,
                rightDown = default,
                down = default,
                leftDown = default;
            Vector<float> left = default,
                leftUp = default,
                up = default,
                rightUp = default;
            Vector<float> aboveSmooth = Smooth(x, Math.Max(top - 1, 0), out Vector<float> aboveSlope);
            Vector<float> smooth = Smooth(x, top, out Vector<float> slope);
            for (int y = top; y < end; y++)
            {
                Vector<float> belowSmooth = Smooth(x, Math.Min(y + 1, Height - 1), out Vector<float> belowSlope);
                Vector<float> dx = aboveSlope + slope + (slope + belowSlope),
                    dy = belowSmooth - aboveSmooth;
                (aboveSmooth, aboveSlope, smooth, slope) = (smooth, slope, belowSmooth, belowSlope);

                Vector<float> weight = Tent(y, row, Height),
                    shorter = Vector.MinNative(Vector.Abs(dx), Vector.Abs(dy));
                Vector<float> isRight = Vector.GreaterThan<float>(dx, default),
                    isDown = Vector.GreaterThan<float>(dy, default);
                Split(weight * (Vector.Abs(dx) - shorter), isRight, ref right, ref left);
                Split(weight * (Vector.Abs(dy) - shorter), isDown, ref down, ref up);
                Split((weight * shorter) & isDown, isRight, ref rightDown, ref leftDown);
                Split(Vector.AndNot(weight * shorter, isDown), isRight, ref rightUp, ref leftUp);
            }

            const float Slant = PerLevel * RootTwo;
            Wide.StoreQuaternions(
                right * PerLevel,
                rightDown * Slant,
                down * PerLevel,
                leftDown * Slant,
                ref Column(0, x)
            );
            Wide.StoreQuaternions(left * PerLevel, leftUp * Slant, up * PerLevel, rightUp * Slant, ref Column(1, x));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void SumColors(nint x, int top, int end, int row)
        {
            Vector<float> reds = default,
                greens = default,
                blues = default,
                weights = default;
            for (int y = top; y < end; y++)
            {
                Vector<float> weight = Tent(y, row, Height);
                weights += weight;
                if (IsColored(_spec))
                {
                    Channels(x, y, out Vector<float> red, out Vector<float> green, out Vector<float> blue);
                    (reds, greens, blues) = (reds + (weight * red), greens + (weight * green), blues + (weight * blue));
                }
            }

            Wide.StoreQuaternions(reds, greens, blues, weights, ref Column(2, x));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Split(
            Vector<float> value,
            Vector<float> mask,
            ref Vector<float> inside,
            ref Vector<float> outside
        )
        {
            inside += value & mask;
            outside += Vector.AndNot(value, mask);
        }

        /// <summary>Three lumas of a row, smoothed, and how they grow to the right.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<float> Smooth(nint x, nint y, out Vector<float> slope)
        {
            Vector<float> left = Vector.LoadUnsafe(ref Lumas(x - 1, y)),
                middle = Vector.LoadUnsafe(ref Lumas(x, y)),
                right = Vector.LoadUnsafe(ref Lumas(x + 1, y));
            slope = right - left;
            return left + middle + (middle + right);
        }

        /// <summary>Returns the pixels, which are negative where unknown.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Vector<int> Channels(
            nint x,
            nint y,
            out Vector<float> red,
            out Vector<float> green,
            out Vector<float> blue
        )
        {
            Vector<int> colors = Vector.ConvertToInt32Native(
                    Vector.LoadUnsafe(ref _canvas, (nuint)((y * _stride) + x))
                ),
                level = new(Pixels.Full);
            red = Vector.ConvertToSingle(colors >> 16);
            green = Vector.ConvertToSingle((colors >> 8) & level);
            blue = Vector.ConvertToSingle(colors & level);
            return colors;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private nint Start(nint next) => Math.Min(next, Width - Vector<float>.Count);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ref float Lumas(nint x, nint y) => ref Unsafe.Add(ref _lumas, (y * (Width + 2)) + x);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ref float Column(int plane, nint x) => ref Unsafe.Add(ref _columns, 4 * ((plane * Width) + x));
    }
}
