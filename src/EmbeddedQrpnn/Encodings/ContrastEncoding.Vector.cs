using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using EmbeddedQrpnn.Pictures;
using Lane = System.Runtime.Intrinsics.Vector128<float>;

namespace EmbeddedQrpnn.Encodings;

// The local contrast in two passes, with a pixel's red, green, blue and count in one vector.
internal static partial class ContrastEncoding
{
    /// <summary>
    /// The running sums are whole numbers, which float32 holds exactly for a box of up to this radius.
    /// </summary>
    private const int LargestExactRadius = 127;

    static partial void EncodeQuickly(
        in ModelSpec spec,
        Span<float> workspace,
        int at,
        int stride,
        Span<float> pattern,
        ref bool done
    )
    {
        int width = spec.ImageWidth,
            height = spec.ImageHeight,
            radius = Radius(width, height);
        done = Vector128.IsHardwareAccelerated && spec.Mapping == ColorMapping.Contrast && radius <= LargestExactRadius;
        if (!done)
        {
            return;
        }

        Span<Lane> columns = MemoryMarshal.Cast<float, Lane>(workspace.Slice(spec.WorkspaceLength, 4 * width)),
            neurons = MemoryMarshal.Cast<float, Lane>(pattern);
        ReadOnlySpan<float> canvas = workspace[at..];
        columns.Clear();
        for (int y = -radius - 1; y < radius; y++)
        {
            ReadOnlySpan<float> row = canvas.Slice(Resampler.Clamp(y, height) * stride, width);
            for (int x = 0; x < row.Length; x++)
            {
                columns[x] += Unpack(row[x]);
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

        var lift = new LiftCall(pattern, LocalLift * (float)Math.Sqrt((known > 0 ? squares / known : 0) + FlatSquare));
        Dispatch.Run<LiftCall, int>(WeightType.Float32, ref lift);
    }

    /// <summary>Red, green, blue and 1; or zeros for an unknown pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Unpack(float pixel)
    {
        Vector128<int> color = Vector128.ConvertToInt32Native(Vector128.Create(pixel));
        Vector128<int> channels = (color & Vector128.Create(0xFF0000, 0xFF00, 0xFF, 0)) | Vector128.Create(0, 0, 0, 1);
        return Vector128.ConvertToSingle(Vector128.AndNot(channels, color >> 31))
            * Vector128.Create(1f / (1 << 16), 1f / (1 << 8), 1, 1);
    }

    [MethodImpl(Jit.Kernel)]
    private static void MoveDown(Span<Lane> columns, ReadOnlySpan<float> entering, ReadOnlySpan<float> leaving)
    {
        for (int x = 0; x < columns.Length; x++)
        {
            columns[x] += Unpack(entering[x]) - Unpack(leaving[x]);
        }
    }

    /// <summary>
    /// Writes (z, 1) for each known pixel of a row, and zeros for the others. Returns the sums of their squares.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private static Lane SubtractBoxMeans(
        ReadOnlySpan<Lane> columns,
        int radius,
        ReadOnlySpan<float> row,
        Span<Lane> neurons
    )
    {
        int last = columns.Length - 1;
        Lane box = columns[0] * (radius + 1),
            squares = default,
            colors = Vector128.Create(1f, 1, 1, 0);
        for (int x = 0; x < radius; x++)
        {
            box += columns[Math.Min(x, last)];
        }

        for (int x = 0; x < row.Length; x++)
        {
            box += columns[Math.Min(x + radius, last)] - columns[Math.Max(x - radius - 1, 0)];
            Lane pixel = Unpack(row[x]),
                isKnown = Vector128.Shuffle(pixel, Vector128.Create(3));
            Lane count = Vector128.MaxNative(Vector128.Shuffle(box, Vector128.Create(3)), Lane.One);
            Lane neuron = neurons[x] = pixel - (box / count * (colors * isKnown));
            squares += neuron * neuron;
        }

        return squares;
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
            Lane factors = Vector128.Create(1, 1, 1, lift);
            foreach (ref Lane neuron in MemoryMarshal.Cast<float, Lane>(_pattern))
            {
                neuron *= factors;
            }

            return NeuronKernels<QuaternionShape, T>.Normalize(
                new(_pattern.Length / 4),
                ref VectorMemories.At<Float32Weight>(_pattern, 0),
                ref _pattern[0]
            );
        }
    }

    private readonly record struct QuaternionShape(int Neurons) : IPatternShape
    {
        public int Components => 4;

        public int Memories => 0;
    }
}
