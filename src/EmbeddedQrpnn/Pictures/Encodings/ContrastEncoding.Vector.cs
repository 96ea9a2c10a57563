using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Counts = System.Runtime.Intrinsics.Vector128<int>;
using Lane = System.Runtime.Intrinsics.Vector128<float>;

namespace EmbeddedQrpnn.Pictures;

// The local contrast in two passes, with a pixel's red, green, blue and count in one vector.
internal static partial class ContrastEncoding
{
    /// <summary>
    /// A box's sums fit int32 up to far beyond this radius, and float32 holds them exactly up to it.
    /// </summary>
    private const int LargestExactRadius = 127;

    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
    {
        public bool TryEncodeQuickly(Span<float> workspace, int at, int stride, Span<float> pattern)
        {
            int width = spec.ImageWidth,
                height = spec.ImageHeight,
                radius = Radius(width, height);
            if (!Vector128.IsHardwareAccelerated || radius > LargestExactRadius)
            {
                return false;
            }

            Span<Counts> columns = MemoryMarshal.Cast<float, Counts>(workspace.Slice(spec.WorkspaceLength, 4 * width));
            Span<Lane> neurons = MemoryMarshal.Cast<float, Lane>(pattern);
            ReadOnlySpan<float> canvas = workspace[at..];
            columns.Clear();
            for (int y = -radius - 1; y < radius; y++)
            {
                ReadOnlySpan<float> row = canvas.Slice(Resampler.Clamp(y, height) * stride, width);
                for (int x = 0; x < row.Length; x++)
                {
                    columns[x] += Channels(Known(Vector128.CreateScalarUnsafe(row[x])), 0);
                }
            }

            double squares = 0,
                known = 0;
            for (int y = 0; y < height; y++)
            {
                MoveDown(
                    columns,
                    canvas.Slice(Resampler.Clamp(y + radius, height) * stride, width),
                    canvas.Slice(Resampler.Clamp(y - radius - 1, height) * stride, width)
                );
                Lane row = SubtractBoxMeans(
                    columns,
                    radius,
                    canvas.Slice(y * stride, width),
                    neurons.Slice(y * width, width)
                );
                squares += row[0] + row[1] + row[2];
                known += row[3];
            }

            var lift = new LiftCall(
                pattern,
                LocalLift * (float)Math.Sqrt((known > 0 ? squares / known : 0) + FlatSquare)
            );
            Dispatch.Run<LiftCall, int>(WeightType.Float32, ref lift);
            return true;
        }
    }

    /// <summary>
    /// Four pixels of a canvas as the bytes blue, green, red and 1; or zeros for one that is unknown.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Known(Lane pixels)
    {
        Counts colors = Vector128.ConvertToInt32Native(pixels);
        return Vector128.AndNot(colors | Vector128.Create(1 << 24), colors >> 31).AsByte();
    }

    /// <summary>
    /// Red, green, blue and the count of one of four pixels. An index with its top bit set selects zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Counts Channels(Vector128<byte> pixels, int pixel) =>
        Vector128
            .Shuffle(pixels, (Vector128.Create(2, 1, 0, 3) + Vector128.Create((4 * pixel) - 256)).AsByte())
            .AsInt32();

    [MethodImpl(Jit.Kernel)]
    private static void MoveDown(Span<Counts> columns, ReadOnlySpan<float> entering, ReadOnlySpan<float> leaving)
    {
        int x = 0;
        for (; x + 4 <= columns.Length; x += 4)
        {
            Vector128<byte> added = Known(Vector128.Create(entering.Slice(x, 4))),
                dropped = Known(Vector128.Create(leaving.Slice(x, 4)));
            Span<Counts> four = columns.Slice(x, 4);
            four[0] += Channels(added, 0) - Channels(dropped, 0);
            four[1] += Channels(added, 1) - Channels(dropped, 1);
            four[2] += Channels(added, 2) - Channels(dropped, 2);
            four[3] += Channels(added, 3) - Channels(dropped, 3);
        }

        for (; x < columns.Length; x++)
        {
            columns[x] +=
                Channels(Known(Vector128.CreateScalarUnsafe(entering[x])), 0)
                - Channels(Known(Vector128.CreateScalarUnsafe(leaving[x])), 0);
        }
    }

    /// <summary>
    /// Writes (z, 1) for each known pixel of a row, and zeros for the others. Returns the sums of their squares.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private static Lane SubtractBoxMeans(
        ReadOnlySpan<Counts> columns,
        int radius,
        ReadOnlySpan<float> row,
        Span<Lane> neurons
    )
    {
        // The boxes' sums wait where their neurons will be.
        Span<Counts> boxes = MemoryMarshal.Cast<Lane, Counts>(neurons);
        int last = columns.Length - 1,
            x;
        Counts box = columns[0] * (radius + 1);
        for (x = 0; x < radius; x++)
        {
            box += columns[Math.Min(x, last)];
        }

        for (x = 0; x < boxes.Length; x++)
        {
            boxes[x] = box += columns[Math.Min(x + radius, last)] - columns[Math.Max(x - radius - 1, 0)];
        }

        Lane squares = default;
        for (x = 0; x + 4 <= row.Length; x += 4)
        {
            Vector128<byte> pixels = Known(Vector128.Create(row.Slice(x, 4)));
            Span<Lane> four = neurons.Slice(x, 4);
            squares +=
                Subtract(Channels(pixels, 0), ref four[0])
                + Subtract(Channels(pixels, 1), ref four[1])
                + (Subtract(Channels(pixels, 2), ref four[2]) + Subtract(Channels(pixels, 3), ref four[3]));
        }

        for (; x < row.Length; x++)
        {
            squares += Subtract(Channels(Known(Vector128.CreateScalarUnsafe(row[x])), 0), ref neurons[x]);
        }

        return squares;
    }

    /// <summary>Replaces a box's sums by its pixel's (z, 1), and returns the squares of that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Subtract(Counts pixel, ref Lane neuron)
    {
        Lane box = Vector128.ConvertToSingle(neuron.AsInt32()),
            mean = box / Vector128.Shuffle(box, Vector128.Create(3));
        Counts colorsIfKnown = Vector128.GreaterThan(
            Vector128.Shuffle(pixel, Vector128.Create(3)),
            Vector128.Create(0, 0, 0, 1)
        );
        Lane difference = neuron = Vector128.ConvertToSingle(pixel) - (mean & colorsIfKnown.AsSingle());
        return difference * difference;
    }

    /// <summary>Multiplies each neuron's last component by the lift, and normalises it.</summary>
    private readonly ref struct LiftCall(Span<float> pattern, float lift) : IKernelCall<int>
    {
        private readonly Span<float> _pattern = pattern;

        [MethodImpl(Jit.Kernel)]
        public int Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T>
        {
            NeuronKernels<QuaternionShape, T>.Lift(new(_pattern.Length / 4), ref _pattern[0], lift);
            return 0;
        }
    }

    private readonly record struct QuaternionShape(int Neurons) : IPatternShape
    {
        public int Components => 4;

        public int Memories => 0;
    }
}
