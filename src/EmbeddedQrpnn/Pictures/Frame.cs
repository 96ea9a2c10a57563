using System;
using EmbeddedQrpnn.Pictures;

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

    /// <summary>Describes a buffer.</summary>
    /// <param name="pixels">The rows, from the top.</param>
    /// <param name="width">The pixels in a row.</param>
    /// <param name="height">The number of rows.</param>
    /// <param name="format">How a pixel lies in memory.</param>
    /// <param name="stride">The bytes from one row to the next; zero if the rows have no padding.</param>
    /// <exception cref="ArgumentException">
    /// A size is not positive, or the stride or the buffer is too short.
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

        Buffer = pixels;
        BufferWidth = Width = width;
        BufferHeight = Height = height;
        Format = format;
        Stride = (int)step;
    }

#if NET
    /// <inheritdoc cref="Frame(ReadOnlySpan{byte}, int, int, PixelFormat, int)"/>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public Frame(byte[] pixels, int width, int height, PixelFormat format, int stride = 0)
        : this(pixels.AsSpan(), width, height, format, stride) { }
#endif

    private Frame(Frame whole, int x, int y, int width, int height)
    {
        Buffer = whole.Buffer;
        BufferWidth = whole.BufferWidth;
        BufferHeight = whole.BufferHeight;
        Format = whole.Format;
        Stride = whole.Stride;
        Left = whole.Left + x;
        Top = whole.Top + y;
        Width = width;
        Height = height;
    }

    /// <summary>The pixels across the frame, or across its crop.</summary>
    public int Width { get; }

    /// <summary>The pixels down the frame, or down its crop.</summary>
    public int Height { get; }

    /// <summary>How a pixel lies in memory.</summary>
    public PixelFormat Format { get; }

    /// <summary>A view of a rectangle of this frame.</summary>
    /// <exception cref="ArgumentException">The rectangle is empty, or is not wholly inside the frame.</exception>
    public Frame Crop(int x, int y, int width, int height)
    {
        bool inside = x >= 0 && y >= 0 && width >= 1 && height >= 1 && width <= Width - x && height <= Height - y;
        return inside
            ? new Frame(this, x, y, width, height)
            : throw new ArgumentException("The crop must have at least one pixel, and lie wholly inside the frame.");
    }
}
