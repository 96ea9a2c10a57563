using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>A <see cref="Canvas"/> for the vector loops to draw on, seen along the axes of a frame's buffer.</summary>
internal readonly ref struct CanvasView
{
    private readonly Span<float> _pixels;

    /// <summary>The place of the first pixel of the margin, and the steps to the next across and down.</summary>
    private readonly int _first,
        _across,
        _down;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CanvasView(Span<float> pixels, int stride, (int Width, int Height) size, int margin, in Frame frame)
    {
        _pixels = pixels;
        _first = Resampler.Land(
            frame,
            size.Width + (2 * margin),
            size.Height + (2 * margin),
            stride,
            out _across,
            out _down
        );
        (Width, Height) = frame.IsTurned ? (size.Height, size.Width) : size;
        Margin = margin;
    }

    public int Width { get; }

    public int Height { get; }

    public int Margin { get; }

    /// <summary>Writes part of a row. The margins above and to the left have negative places.</summary>
    public void Write(int x, int y, scoped ReadOnlySpan<float> colors)
    {
        int at = At(x, y);
        if (_across == 1)
        {
            colors.CopyTo(_pixels[at..]);
            return;
        }

        foreach (float color in colors)
        {
            _pixels[at] = color;
            at += _across;
        }
    }

    /// <summary>Draws what it can of a frame. Returns whether that is all; the other pixels are negative.</summary>
    public bool Draw(in Frame frame) =>
        !Wide.IsSupported ? LeaveUndrawn()
        : Pixels.HasPairs(frame.Format) ? Draw(new PackedYuv(frame.Format == PixelFormat.Uyvy), frame)
        : Pixels.Size(frame.Format) == 2 ? Draw(new Packed565(frame.Format == PixelFormat.Rgb565BigEndian), frame)
        : Draw(default(PlainBytes), frame);

    public bool LeaveUndrawn()
    {
        for (int y = -Margin; y < Height + Margin; y++)
        {
            for (int x = -Margin; x < Width + Margin; x++)
            {
                _pixels[At(x, y)] = -1;
            }
        }

        return false;
    }

    private int At(int x, int y) => _first + ((x + Margin) * _across) + ((y + Margin) * _down);

    private bool Draw<TUnpacker>(TUnpacker unpacker, in Frame frame)
        where TUnpacker : struct, IUnpacker =>
        frame.Across != Width || frame.Down != Height || _across != 1 || TUnpacker.Pairs
            ? new VectorResampler<TUnpacker>(unpacker, frame, this).Draw()
        : Width >= ColorReader.Count ? Copy(unpacker, frame)
        : LeaveUndrawn();

    /// <summary>Draws a frame whose rows are the canvas's own. Past the buffer, its edge is repeated.</summary>
    [MethodImpl(Jit.Kernel)]
    private bool Copy<TUnpacker>(TUnpacker unpacker, in Frame frame)
        where TUnpacker : struct, IUnpacker
    {
        int size = Pixels.Size(frame.Format),
            left = frame.Left - Margin;
        int first = Math.Max(0, -left),
            count = Math.Min(Width + (2 * Margin), frame.BufferWidth - left) - first;
        var reader = new ColorReader(frame.Format, TUnpacker.Doubles ? 4 : size);
        Vector128<int> undrawn = default;
        for (int y = -Margin; y < Height + Margin; y++)
        {
            int from = (Resampler.Clamp(frame.Top + y, frame.BufferHeight) * frame.Stride) + ((left + first) * size);
            ref byte bytes = ref MemoryMarshal.GetReference(frame.Buffer.Slice(from, count * size));
            Span<float> row = _pixels.Slice(At(-Margin, y), Width + (2 * Margin));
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
