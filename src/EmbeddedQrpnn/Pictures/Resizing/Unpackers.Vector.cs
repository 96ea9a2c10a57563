using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Gives the vector loops a byte for each channel, whatever the format packs.</summary>
internal interface IUnpacker
{
    /// <summary>Whether two bytes of a pixel become four: blue, green, red and one that is ignored.</summary>
    static abstract bool Doubles { get; }

    /// <summary>Whether each two pixels share their colour, and so a vector must start at an even one.</summary>
    static virtual bool Pairs => false;

    /// <summary>One that doubles uses the lower half of the vector.</summary>
    Vector<byte> Unpack(Vector<byte> packed);
}

/// <summary>The formats that have a byte for each channel already.</summary>
internal readonly struct PlainBytes : IUnpacker
{
    public static bool Doubles => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<byte> Unpack(Vector<byte> packed) => packed;
}

/// <summary>Five bits of red, six of green and five of blue.</summary>
internal readonly struct Packed565(bool bigEndian) : IUnpacker
{
    public static bool Doubles => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<byte> Unpack(Vector<byte> packed)
    {
        Vector<ushort> pairs = Vector.AsVectorUInt16(packed);
        Vector<uint> words = Vector.WidenLower(bigEndian ? (pairs << 8) | (pairs >> 8) : pairs);
        Vector<uint> redAndBlue = ((words << 8) & new Vector<uint>(0xF80000)) | ((words << 3) & new Vector<uint>(0xF8));
        Vector<uint> green = (words << 5) & new Vector<uint>(0xFC00);

        // Each channel's high bits are repeated below it.
        Vector<uint> repeats =
            ((redAndBlue >> 5) & new Vector<uint>(0x070007)) | ((green >> 6) & new Vector<uint>(0x0300));
        return Vector.AsVectorByte(redAndBlue | green | repeats);
    }
}

/// <summary>A luma for each pixel, and two chromas for each pair, as <see cref="Yuv"/> converts them.</summary>
internal readonly struct PackedYuv(bool chromaFirst) : IUnpacker
{
    public static bool Doubles => true;

    public static bool Pairs => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<byte> Unpack(Vector<byte> packed)
    {
        Vector<int> words = Vector.AsVectorInt32(Vector.WidenLower(Vector.AsVectorUInt16(packed)));
        Vector<int> low = words & new Vector<int>(Pixels.Full),
            high = words >> 8;
        Vector<int> luma =
            ((chromaFirst ? high : low) * Yuv.PerLuma) + new Vector<int>(Yuv.Half - (Yuv.Black * Yuv.PerLuma));

        // Both pixels of a pair get both chromas, as two words.
        Vector<ulong> pairs = Vector.AsVectorUInt64(chromaFirst ? low : high);
        pairs = (pairs | (pairs >> 16)) & new Vector<ulong>(uint.MaxValue);
        Vector<short> chromas = Vector.AsVectorInt16(pairs | (pairs << 32)) - new Vector<short>(Yuv.Neutral);
        return Vector.AsVectorByte(
            Channel(luma, chromas, Yuv.BluePerU, 0)
                | (Channel(luma, chromas, Yuv.GreenPerU, Yuv.GreenPerV) << 8)
                | (Channel(luma, chromas, 0, Yuv.RedPerV) << 16)
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Channel(Vector<int> luma, Vector<short> chromas, int perU, int perV)
    {
        Vector<int> tint = Wide.MultiplyPairs(
            chromas,
            Vector.AsVectorInt16(new Vector<int>((perV << 16) | (perU & ushort.MaxValue)))
        );
        return Vector.Min(Vector.Max((luma + tint) >> 8, default), new(Pixels.Full));
    }
}
