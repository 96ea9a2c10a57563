using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>A <see cref="Canvas"/> for the vector loops to draw on.</summary>
internal readonly ref struct CanvasView(Span<float> pixels, int stride, int width, int height, int margin)
{
    private readonly Span<float> _pixels = pixels;

    public int Width => width;

    public int Height => height;

    public int Margin => margin;

    /// <summary>A row with its margins. Those above the picture have a negative y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<float> Row(int y) => _pixels.Slice((y + margin) * stride, width + (2 * margin));

    /// <summary>Draws what it can of a frame. Returns whether that is all; the other pixels are negative.</summary>
    public bool Draw(in Frame frame) =>
        !Wide.IsSupported ? LeaveUndrawn()
        : Pixels.Size(frame.Format) == 2 ? Draw(new Packed565(frame.Format == PixelFormat.Rgb565BigEndian), frame)
        : Draw(default(PlainBytes), frame);

    public bool LeaveUndrawn()
    {
        for (int y = -margin; y < height + margin; y++)
        {
            Row(y).Fill(-1);
        }

        return false;
    }

    private bool Draw<TUnpacker>(TUnpacker unpacker, in Frame frame)
        where TUnpacker : struct, IUnpacker =>
        frame.Width != width || frame.Height != height ? new VectorResampler<TUnpacker>(unpacker, frame, this).Draw()
        : width >= ColorReader.Count ? Copy(unpacker, frame)
        : LeaveUndrawn();

    /// <summary>Draws a frame that needs no resizing. Past the buffer, its edge is repeated.</summary>
    [MethodImpl(Jit.Kernel)]
    private bool Copy<TUnpacker>(TUnpacker unpacker, in Frame frame)
        where TUnpacker : struct, IUnpacker
    {
        int size = Pixels.Size(frame.Format),
            left = frame.Left - margin;
        int first = Math.Max(0, -left),
            count = Math.Min(width + (2 * margin), frame.BufferWidth - left) - first;
        var reader = new ColorReader(frame.Format, TUnpacker.Doubles ? 4 : size);
        Vector128<int> undrawn = default;
        for (int y = -margin; y < height + margin; y++)
        {
            int from = (Resampler.Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride) + ((left + first) * size);
            ref byte bytes = ref MemoryMarshal.GetReference(frame.Buffer.Slice(from, count * size));
            Span<float> row = Row(y);
            ref float colors = ref row[first];
            for (nint next = 0; next < count; next += ColorReader.Count)
            {
                nint x = Math.Min(next, count - ColorReader.Count);
                Vector<byte> packed = LoadFourPixels(ref Unsafe.Add(ref bytes, x * size), size).AsVector();
                undrawn |= reader.Store(unpacker.Unpack(packed).AsVector128(), ref Unsafe.Add(ref colors, x));
            }

            if (count < row.Length)
            {
                row[..first].Fill(colors);
                row[(first + count)..].Fill(row[first + count - 1]);
            }
        }

        return undrawn == default;
    }

    /// <summary>Reads those pixels and no byte more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LoadFourPixels(ref byte bytes, int size) =>
        size == 3
            ? Vector128
                .Create(
                    Unsafe.ReadUnaligned<ulong>(ref bytes),
                    Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref bytes, 8))
                )
                .AsByte()
        : size == 4 ? Vector128.LoadUnsafe(ref bytes)
        : size == 2 ? Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<ulong>(ref bytes)).AsByte()
        : Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<uint>(ref bytes)).AsByte();
}
