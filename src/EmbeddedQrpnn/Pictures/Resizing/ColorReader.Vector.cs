using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Turns the channels of four pixels into a canvas's colours. One that is not wholly opaque is left undrawn.</summary>
internal readonly struct ColorReader
{
    public const int Count = 4;

    private const int EachByte = 0x01010101;

    private readonly Vector128<byte> _order;
    private readonly Vector128<int> _opaque;

    /// <param name="format">The frame's format.</param>
    /// <param name="channels">The bytes from one unpacked pixel to the next.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ColorReader(PixelFormat format, int channels)
    {
        int red = Pixels.RedAt(format);
        int first = format == PixelFormat.Gray8 ? 0 : Pixels.Of(alpha: 3, red, green: 1, blue: 2 - red);
        int step = channels * EachByte;
        _order = Vector128.Create(first, first + step, first + (2 * step), first + (3 * step)).AsByte();
        _opaque = Vector128.Create(Pixels.HasOpacity(format) ? Pixels.Opaque : 0);
    }

    /// <summary>Stores the colours. Returns a mask of those that are undrawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<int> Store(Vector128<byte> channels, ref float colors)
    {
        Vector128<int> pixels = Wide.Shuffle(channels, _order).AsInt32();
        Vector128<int> undrawn = ~Vector128.Equals(pixels & _opaque, _opaque);
        Vector128.ConvertToSingle((pixels & Vector128.Create(Pixels.White)) | undrawn).StoreUnsafe(ref colors);
        return undrawn;
    }
}
