namespace EmbeddedQrpnn;

/// <summary>Bipolar patterns with eight neurons to a byte: the first in the lowest bit, which is set for +1.</summary>
public static partial class PackedBits
{
    /// <summary>The neurons that fit in the room of one float.</summary>
    internal const int PerFloat = 32;

    /// <summary>The bytes that a pattern takes.</summary>
    public static int Length(int neurons) => (neurons + 7) / 8;

    /// <summary>Sets a bit for each positive neuron.</summary>
    public static void Pack(ReadOnlyFloats pattern, Bytes bits)
    {
        RequireLength(bits, pattern.Length);
        int at = 0;
        PackLeading(pattern, bits, ref at);
        for (; at < pattern.Length; at++)
        {
            int earlier = (at & 7) == 0 ? 0 : bits[at >> 3];
            bits[at >> 3] = (byte)(earlier | ((!float.IsNaN(pattern[at]) && pattern[at] > 0 ? 1 : 0) << (at & 7)));
        }
    }

    /// <summary>Writes +1 for each bit that is set, and -1 for the others.</summary>
    public static void Unpack(ReadOnlyBytes bits, Floats pattern)
    {
        RequireLength(bits, pattern.Length);
        for (int at = 0; at < pattern.Length; at++)
        {
            pattern[at] = (2 * ((bits[at >> 3] >> (at & 7)) & 1)) - 1;
        }
    }

    internal static void RequireLength(ReadOnlyBytes bits, int neurons)
    {
        if (bits.Length != Length(neurons))
        {
            throw Misuse.WrongLength(nameof(bits), Length(neurons), bits.Length);
        }
    }

    static partial void PackLeading(ReadOnlyFloats pattern, Bytes bits, ref int done);
}
