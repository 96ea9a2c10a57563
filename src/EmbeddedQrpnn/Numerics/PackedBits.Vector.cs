using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn;

public static partial class PackedBits
{
    /// <inheritdoc cref="Pack(ReadOnlySpan{float}, Span{byte})"/>
    [OverloadResolutionPriority(-1)]
    public static void Pack(float[] pattern, byte[] bits) => Pack(pattern.AsSpan(), bits.AsSpan());

    /// <inheritdoc cref="Unpack(ReadOnlySpan{byte}, Span{float})"/>
    [OverloadResolutionPriority(-1)]
    public static void Unpack(byte[] bits, float[] pattern) => Unpack(bits.AsSpan(), pattern.AsSpan());

    static partial void PackLeading(ReadOnlySpan<float> pattern, Span<byte> bits, ref int done)
    {
        int whole = pattern.Length / 8;
        for (int at = 0; at < whole; at++)
        {
            bits[at] = (byte)
                Vector256.GreaterThan(Vector256.Create(pattern.Slice(8 * at, 8)), default).ExtractMostSignificantBits();
        }

        done = 8 * whole;
    }
}
