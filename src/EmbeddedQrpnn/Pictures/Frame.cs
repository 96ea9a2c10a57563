using System;
using EmbeddedQrpnn.Pictures;
using static EmbeddedQrpnn.FrameOrientation;

namespace EmbeddedQrpnn;

/// <summary>
/// A view of pixels as a camera, a screen or a decoder gives them. It copies nothing.
/// On nanoFramework it is a class: make it once, and refill its buffer.
/// </summary>
#if NANOFRAMEWORK
public sealed class Frame
#else
public readonly ref struct Frame
#endif
{
    /// <summary>The whole buffer, and where the crop lies in it. A search looks past the crop's edges.</summary>
    internal readonly ReadOnlyBytes Buffer;
    internal readonly int BufferWidth,
        BufferHeight,
        Stride,
        Left,
        Top;

    /// <summary>The crop's size in the buffer.</summary>
    internal readonly int Across,
        Down;

    /// <summary>
    /// Whether the view runs against the buffer's rows or columns, and whether its rows are the buffer's columns.
    /// </summary>
    internal readonly bool RunsLeft,
        RunsUp,
        IsTurned;

    /// <summary>Describes a buffer.</summary>
    /// <param name="pixels">The rows, from the top.</param>
    /// <param name="width">The pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="format">How a pixel lies in memory.</param>
    /// <param name="stride">The bytes from one row to the next; zero if the rows have no padding.</param>
    /// <exception cref="ArgumentException">
    /// A size is not positive, the stride or the buffer is too short, or a format of pairs has an odd width.
    /// </exception>
    public Frame(ReadOnlyBytes pixels, int width, int height, PixelFormat format, int stride = 0)
    {
        long rowBytes = (long)width * Pixels.Size(format),
            step = stride == 0 ? rowBytes : stride;
        if (width < 1 || height < 1 || step < rowBytes)
        {
            throw new ArgumentException(
                "A frame needs a width and a height of at least 1, and a stride that holds a row."
            );
        }

        if (rowBytes > pixels.Length || (step * (height - 1)) + rowBytes > pixels.Length)
        {
            throw new ArgumentException(
                "The buffer is too short for this width, height, format and stride.",
                nameof(pixels)
            );
        }

        Pixels.RequireWholePairs(format, width);
        Buffer = pixels;
        BufferWidth = Across = width;
        BufferHeight = Down = height;
        Format = format;
        Stride = (int)step;
    }

#if NET
    /// <inheritdoc cref="Frame(ReadOnlySpan{byte}, int, int, PixelFormat, int)"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public Frame(byte[] pixels, int width, int height, PixelFormat format, int stride = 0)
        : this(pixels.AsSpan(), width, height, format, stride) { }
#endif

    /// <summary>A rectangle of a frame, given along the buffer's axes, and then oriented.</summary>
    private Frame(Frame whole, int x, int y, int across, int down, FrameOrientation orientation)
    {
        Buffer = whole.Buffer;
        BufferWidth = whole.BufferWidth;
        BufferHeight = whole.BufferHeight;
        Format = whole.Format;
        Stride = whole.Stride;
        Left = whole.Left + (whole.RunsLeft ? whole.Across - x - across : x);
        Top = whole.Top + (whole.RunsUp ? whole.Down - y - down : y);
        Across = across;
        Down = down;

        bool reversesRows = orientation is MirrorHorizontal or Rotate180 or Transverse or Rotate270;
        bool reversesColumns = orientation is MirrorVertical or Rotate180 or Transverse or Rotate90;
        RunsLeft = whole.RunsLeft != (whole.IsTurned ? reversesColumns : reversesRows);
        RunsUp = whole.RunsUp != (whole.IsTurned ? reversesRows : reversesColumns);
        IsTurned = whole.IsTurned != orientation >= Transpose;
    }

    /// <summary>The pixels across the frame, or across its crop.</summary>
    public int Width => IsTurned ? Down : Across;

    /// <summary>The pixels down the frame, or down its crop.</summary>
    public int Height => IsTurned ? Across : Down;

    /// <summary>How a pixel lies in memory.</summary>
    public PixelFormat Format { get; }

    /// <summary>A view of a rectangle of this frame.</summary>
    /// <exception cref="ArgumentException">The rectangle is empty, or is not wholly inside the frame.</exception>
    public Frame Crop(int x, int y, int width, int height)
    {
        bool inside = x >= 0 && y >= 0 && width >= 1 && height >= 1 && width <= Width - x && height <= Height - y;
        return !inside
                ? throw new ArgumentException("The crop must have at least one pixel, and lie wholly inside the frame.")
            : IsTurned ? new Frame(this, y, x, height, width, Normal)
            : new Frame(this, x, y, width, height, Normal);
    }

    /// <summary>
    /// A view of this frame, mirrored or turned. Its size, its crops and a search's offset are those of the view.
    /// </summary>
    /// <exception cref="ArgumentException">The orientation is not one of the eight.</exception>
    public Frame Oriented(FrameOrientation orientation) =>
        orientation is >= Normal and <= Rotate270
            ? new Frame(this, 0, 0, Across, Down, orientation)
            : throw new ArgumentException("This is not one of FrameOrientation's values, 1 to 8.", nameof(orientation));
}
