using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Gives the vector loops a byte for each channel, whatever the format packs.</summary>
internal interface IUnpacker
{
    /// <summary>Whether two bytes of a pixel become four: blue, green, red and one that is ignored.</summary>
    static abstract bool Doubles { get; }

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
