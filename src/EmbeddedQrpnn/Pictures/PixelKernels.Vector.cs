using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Reads pixels of three or four bytes, four at a time.</summary>
internal static class PixelKernels
{
    /// <summary>
    /// Writes the leading pixels as 0xRRGGBB, and returns how many. Red is a pixel's first byte or its third.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int Gather(ReadOnlySpan<byte> bytes, int size, int redAt, Span<float> colors)
    {
        const int EachByte = 0x010101;
        Vector128<byte> order = (
            (Vector128<int>.Indices * (size * EachByte)) + Vector128.Create((redAt << 16) | (1 << 8) | (2 - redAt))
        ).AsByte();
        int done = 0;
        for (; done + 4 <= colors.Length && (size * done) + Vector128<byte>.Count <= bytes.Length; done += 4)
        {
            Vector128<int> pixels = Vector128.ShuffleNative(Vector128.Create(bytes[(size * done)..]), order).AsInt32();
            Vector128.ConvertToSingle(pixels & Vector128.Create(Pictures.Pixels.White)).CopyTo(colors[done..]);
        }

        return done;
    }
}
