using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static EmbeddedQrpnn.Pictures.ColumnSums;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Draws the opaque pixels of a canvas, with the bytes that <see cref="Resampler"/> gives. It adds rows, then columns, a
/// strip of the frame at a time. It reads only the pixels under the canvas.
/// </summary>
internal readonly ref struct VectorResampler<TUnpacker>
    where TUnpacker : struct, IUnpacker
{
    /// <summary>A strip's limits, which keep its scratch to about 6 KB of stack.</summary>
    private const int MostChannels = 2048,
        MostColumns = 64;

    private readonly TUnpacker _unpacker;
    private readonly Frame _frame;
    private readonly Axis _across,
        _down;
    private readonly CanvasView _canvas;

    /// <summary>The bytes of an unpacked pixel.</summary>
    private readonly int _channels;

    public VectorResampler(TUnpacker unpacker, in Frame frame, CanvasView canvas)
    {
        _unpacker = unpacker;
        _frame = frame;
        _canvas = canvas;
        _across = new(frame.Left, frame.Across, frame.BufferWidth, canvas.Width);
        _down = new(frame.Top, frame.Down, frame.BufferHeight, canvas.Height);
        _channels = TUnpacker.Doubles ? 4 : Pixels.Size(frame.Format);
    }

    /// <summary>The pixels that must be read together, since they share their colour.</summary>
    private static int Together => TUnpacker.Pairs ? 2 : 1;

    /// <summary>Returns whether it drew every pixel. The others are negative.</summary>
    [MethodImpl(Jit.Kernel)]
    [SkipLocalsInit]
    public bool Draw()
    {
        int end = _canvas.Width + _canvas.Margin,
            fewestPixels = (Vector<byte>.Count + _channels - 1) / _channels;
        int lastLeft = Whole(_across.Last(end - 1) + Together) - fewestPixels;
        bool fits =
            (long)_across.New * _down.New < MostArea
            && (_across.New / _across.Old) + 1 + Together <= MostChannels / _channels;
        if (!fits || lastLeft < Whole(_across.First(-_canvas.Margin)))
        {
            return _canvas.LeaveUndrawn();
        }

        Span<Column> columns = stackalloc Column[MostColumns];
        bool complete = true;
        for (int x = -_canvas.Margin, count; x < end; x += count)
        {
            int left = Math.Min(Whole(_across.First(x)), lastLeft);
            count = PlanStrip(x, left, columns[..Math.Min(MostColumns, end - x)]);
            int length = _channels * Math.Max(Whole((columns[count - 1].Last / _channels) + Together), fewestPixels);
            var rows = new RowSums<TUnpacker>(
                _unpacker,
                _frame.Buffer[(left * Pixels.Size(_frame.Format))..],
                _frame.Stride,
                length,
                _down.Old
            );
            complete &= DrawStrip(x, columns[..count], rows);
        }

        return complete;
    }

    private static int Whole(int pixels) => pixels & -Together;

    /// <summary>Describes the columns from x on, and returns how many fit a strip that starts at a pixel of the frame.</summary>
    [MethodImpl(Jit.Kernel)]
    private int PlanStrip(int x, int left, Span<Column> columns)
    {
        for (int count = 0; count < columns.Length; count++)
        {
            long start = _across.Start(x + count) - ((long)left * _across.Old);
            (long first, long before) = Math.DivRem(start, _across.Old);
            (long last, long inside) = Math.DivRem(start + _across.New - 1, _across.Old);
            if ((last + 1) * _channels > MostChannels)
            {
                return count;
            }

            columns[count] = new(
                (int)first * _channels,
                (int)last * _channels,
                (int)before,
                _across.Old - 1 - (int)inside
            );
        }

        return columns.Length;
    }

    [MethodImpl(Jit.Kernel)]
    [SkipLocalsInit]
    private bool DrawStrip(int x, scoped ReadOnlySpan<Column> columns, scoped in RowSums<TUnpacker> rows)
    {
        const int MostWeight = RowSums<TUnpacker>.MostWeight;
        Span<ushort> rowSums = stackalloc ushort[MostChannels + ColorReader.Count];
        Span<Vector128<int>> sums = stackalloc Vector128<int>[MostColumns];
        Span<float> colors = MemoryMarshal.Cast<Vector128<int>, float>(sums)[..columns.Length];
        var reader = new ColorReader(_frame.Format, channels: 4);
        bool complete = true;
        for (int y = -_canvas.Margin; y < _canvas.Height + _canvas.Margin; y++)
        {
            long top = _down.Start(y);
            if (y == -_canvas.Margin || top != _down.Start(y - 1))
            {
                sums[..columns.Length].Clear();
                for (int done = 0; done < _down.New; done += MostWeight)
                {
                    rows.Write(top + done, Math.Min(MostWeight, _down.New - done), ref rowSums[0]);
                    Add(columns, ref rowSums[0], _channels, _across.Old, ref sums[0]);
                }

                Average(ref sums[0], columns.Length, _across.New * _down.New);
                for (int at = 0; at < colors.Length; at += ColorReader.Count)
                {
                    Vector128<int> undrawn = reader.Store(sums[at / ColorReader.Count].AsByte(), ref colors[at]);
                    complete &=
                        (undrawn & Vector128.LessThan(Vector128<int>.Indices, Vector128.Create(colors.Length - at)))
                        == default;
                }
            }

            _canvas.Write(x, y, colors);
        }

        return complete;
    }
}
