using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Counts the bits in which runs of bytes differ. The caller has checked the lengths.</summary>
internal static class Hamming
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Distance(ReadOnlySpan<byte> rows, int rowAt, ReadOnlySpan<byte> cue, int start, int end)
    {
        ref byte row = ref Unsafe.Add(ref MemoryMarshal.GetReference(rows), rowAt);
        ref byte bits = ref MemoryMarshal.GetReference(cue);
        nint at = start;
        int count = 0;
        if (Avx2.IsSupported && end - at >= 64)
        {
            // Each nibble looks its count up in a table. The scalar unit takes a share too, since it would stand idle.
            Vector256<byte> table = Vector256.Create(
                Vector128.Create((byte)0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4)
            );
            Vector256<byte> nibble = Vector256.Create((byte)15);
            Vector256<ulong> sums = default;
            for (; at + 64 <= end; at += 64)
            {
                Vector256<byte> differences =
                    Vector256.LoadUnsafe(ref row, (nuint)at) ^ Vector256.LoadUnsafe(ref bits, (nuint)at);
                Vector256<byte> ones =
                    Avx2.Shuffle(table, differences & nibble)
                    + Avx2.Shuffle(table, (differences.AsUInt16() >> 4).AsByte() & nibble);
                sums += Avx2.SumAbsoluteDifferences(ones, default).AsUInt64();
                count += FourWords(ref row, ref bits, at + 32);
            }

            count += (int)Vector256.Sum(sums);
        }

        for (; at + 32 <= end; at += 32)
        {
            count += FourWords(ref row, ref bits, at);
        }

        for (; at + 8 <= end; at += 8)
        {
            count += Word(ref row, ref bits, at);
        }

        for (; at < end; at++)
        {
            count += Ones(Unsafe.Add(ref row, at) ^ Unsafe.Add(ref bits, at));
        }

        return count;
    }

    public static int Ones(int bits) => BitOperations.PopCount((uint)bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FourWords(ref byte row, ref byte bits, nint at) =>
        Word(ref row, ref bits, at)
        + Word(ref row, ref bits, at + 8)
        + Word(ref row, ref bits, at + 16)
        + Word(ref row, ref bits, at + 24);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Word(ref byte row, ref byte bits, nint at) =>
        BitOperations.PopCount(
            Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref row, at))
                ^ Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bits, at))
        );
}
