using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// The few operations that <see cref="Vector{T}"/> lacks. Loops over bytes and integers are written once on that type,
/// and ask for an instruction set only here.
/// </summary>
internal static class Wide
{
    /// <summary>Unless a program asks for more, the runtime gives <see cref="Vector{T}"/> 128 or 256 bits.</summary>
    public static bool IsSupported
    {
        [MethodImpl(AggressiveInlining)]
        get => Is256 ? Avx2.IsSupported : Vector<byte>.Count == 16 && (Ssse3.IsSupported || AdvSimd.Arm64.IsSupported);
    }

    private static bool Is256
    {
        [MethodImpl(AggressiveInlining)]
        get => Vector<byte>.Count == 32;
    }

    /// <summary>Asks for the bytes at an offset to be cached. It reads nothing, so they need not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T source, nint offset)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((byte*)Unsafe.AsPointer(ref source) + offset);
        }
    }

    /// <summary>Fills only the lower half of a vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<byte> LoadHalf(ref byte source) =>
        Is256 ? Vector128.LoadUnsafe(ref source).AsVector() : LoadEight(ref source).AsVector();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> LoadFour(ref ushort source) =>
        Vector128.WidenLower(LoadEight(ref Unsafe.As<ushort, byte>(ref source)).AsUInt16()).AsInt32();

    /// <summary>By name, since default NativeAOT would shuffle in software. Each index is below 16.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<byte> Shuffle(Vector128<byte> bytes, Vector128<byte> indices) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(bytes, indices) : AdvSimd.Arm64.VectorTableLookup(bytes, indices);

    /// <summary>Multiplies lane by lane, and adds each two neighbouring products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<int> MultiplyPairs(Vector<short> left, Vector<short> right)
    {
        if (Is256)
        {
            return Avx2.MultiplyAddAdjacent(left.AsVector256(), right.AsVector256()).AsVector();
        }

        (Vector128<short> first, Vector128<short> second) = (left.AsVector128(), right.AsVector128());
        if (Sse2.IsSupported)
        {
            return Sse2.MultiplyAddAdjacent(first, second).AsVector();
        }

        Vector128<int> lower = AdvSimd.MultiplyWideningLower(first.GetLower(), second.GetLower());
        return AdvSimd.Arm64.AddPairwise(lower, AdvSimd.MultiplyWideningUpper(first, second)).AsVector();
    }

    /// <summary>Each word's low byte, with its sign. A product by 1 is one instruction, where shifts are two.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector<short> LowBytes(Vector<short> words) =>
        Is256
            ? Avx2.MultiplyAddAdjacent(Vector256<short>.One.AsByte(), words.AsVector256().AsSByte()).AsVector()
            : (words << 8) >> 8;

    /// <summary>Stores a vector of quaternions, given a vector of each component.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void StoreQuaternions(
        Vector<float> x,
        Vector<float> y,
        Vector<float> z,
        Vector<float> w,
        ref float target
    )
    {
        Zip(x, z, out Vector<float> lowerXZ, out Vector<float> upperXZ);
        Zip(y, w, out Vector<float> lowerYW, out Vector<float> upperYW);
        Zip(lowerXZ, lowerYW, out Vector<float> first, out Vector<float> second);
        Zip(upperXZ, upperYW, out Vector<float> third, out Vector<float> fourth);
        StoreHalves(first, ref target);
        StoreHalves(second, ref Unsafe.Add(ref target, 4));
        StoreHalves(third, ref Unsafe.Add(ref target, 8));
        StoreHalves(fourth, ref Unsafe.Add(ref target, 12));
    }

    /// <summary>Interleaves the lanes of two vectors, within each 128 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Zip(Vector<float> even, Vector<float> odd, out Vector<float> lower, out Vector<float> upper)
    {
        if (Is256)
        {
            lower = Avx.UnpackLow(even.AsVector256(), odd.AsVector256()).AsVector();
            upper = Avx.UnpackHigh(even.AsVector256(), odd.AsVector256()).AsVector();
        }
        else if (Sse.IsSupported)
        {
            lower = Sse.UnpackLow(even.AsVector128(), odd.AsVector128()).AsVector();
            upper = Sse.UnpackHigh(even.AsVector128(), odd.AsVector128()).AsVector();
        }
        else
        {
            lower = AdvSimd.Arm64.ZipLow(even.AsVector128(), odd.AsVector128()).AsVector();
            upper = AdvSimd.Arm64.ZipHigh(even.AsVector128(), odd.AsVector128()).AsVector();
        }
    }

    /// <summary>The upper 128 bits hold the quaternion four places on.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void StoreHalves(Vector<float> quaternions, ref float target)
    {
        quaternions.AsVector128().StoreUnsafe(ref target);
        if (Is256)
        {
            quaternions.AsVector256().GetUpper().StoreUnsafe(ref target, 16);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<byte> LoadEight(ref byte source) =>
        Vector128.CreateScalarUnsafe(Unsafe.ReadUnaligned<double>(ref source)).AsByte();
}
