using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Eight floats in an AVX2 register.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes256(Vector256<float> lanes) : IVector<Lanes256>
{
    private readonly Vector256<float> _lanes = lanes;

    public static int Count => 8;

    public static Lanes256 Indices => new(Vector256<float>.Indices);

    public static bool HasByteProducts => Avx2.IsSupported;

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left._lanes + right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left._lanes - right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left._lanes * right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left._lanes / right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Create(float value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) =>
        new(Vector256.MultiplyAddEstimate(left._lanes, right._lanes, addend._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Min(Lanes256 left, Lanes256 right) => new(Vector256.MinNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) => new(Vector256.MaxNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 LessThan(Lanes256 left, Lanes256 right) =>
        new(Vector256.LessThan(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Or(Lanes256 left, Lanes256 right) => new(Vector256.BitwiseOr(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 value) => new(Vector256.Abs(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Sqrt(Lanes256 value) => new(Vector256.Sqrt(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Log(Lanes256 value) => new(Vector256.Log(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whenTrue, Lanes256 whenFalse) =>
        new(Vector256.ConditionalSelect(mask._lanes, whenTrue._lanes, whenFalse._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddToExponent(Lanes256 value, Lanes256 exponent) =>
        new((value._lanes.AsInt32() + (exponent._lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(ref float source, nint at) => new(Vector256.LoadUnsafe(ref source, (nuint)at));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(ref short source, nint at) =>
        new(Vector256.ConvertToSingle(Avx2.ConvertToVector256Int32(Vector128.LoadUnsafe(ref source, (nuint)at))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Load(ref sbyte source, nint at) =>
        new(Vector256.ConvertToSingle(Avx2.ConvertToVector256Int32(Vector128.LoadUnsafe(ref source, (nuint)at))));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes256 value, ref float target, nint at) =>
        value._lanes.StoreUnsafe(ref target, (nuint)at);

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowBytes(Lanes256 value, ref byte target)
    {
        Vector256<int> halves = Avx2.Shuffle(value._lanes.AsByte(), Vector256.Create(0x0C080400).AsByte()).AsInt32();
        Unsafe.WriteUnaligned(ref target, Sse2.UnpackLow(halves.GetLower(), halves.GetUpper()).AsInt64().ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 SwapNeighbors(Lanes256 value) => new(Avx.Permute(value._lanes, 0b10_11_00_01));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 SwapPairs(Lanes256 value) => new(Avx.Permute(value._lanes, 0b01_00_11_10));

    [MethodImpl(AggressiveInlining)]
    public static uint LessThanBits(Lanes256 left, Lanes256 right) =>
        Vector256.LessThan(left._lanes, right._lanes).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldSum(Lanes256 value) => value._lanes.GetLower() + value._lanes.GetUpper();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldMax(Lanes256 value) =>
        Vector128.MaxNative(value._lanes.GetLower(), value._lanes.GetUpper());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 AddByteProducts(Lanes256 sums, Lanes256 first, Lanes256 second)
    {
        Vector256<sbyte> weights = second._lanes.AsSByte();
        if (AvxVnni.IsSupported)
        {
            return new(
                AvxVnni.MultiplyWideningAndAdd(sums._lanes.AsInt32(), first._lanes.AsByte(), weights).AsSingle()
            );
        }

        Vector256<short> pairs = Avx2.MultiplyAddAdjacent(first._lanes.AsByte(), weights);
        return new((sums._lanes.AsInt32() + Avx2.MultiplyAddAdjacent(pairs, Vector256<short>.One)).AsSingle());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 FromInt32(Lanes256 sums) => new(Vector256.ConvertToSingle(sums._lanes.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> FoldInt32(Lanes256 sums) =>
        sums._lanes.AsInt32().GetLower() + sums._lanes.AsInt32().GetUpper();

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 FlipByteSigns(Lanes256 bytes) =>
        new((bytes._lanes.AsByte() ^ Vector256.Create((byte)0x80)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256 Signs(int bits)
    {
        Vector256<int> own = Vector256.Create(bits) & Vector256.Create(1, 2, 4, 8, 1 << 4, 1 << 5, 1 << 6, 1 << 7);
        return new(
            Vector256.ConditionalSelect(
                Vector256.Equals(own, default).AsSingle(),
                Vector256.Create(-1f),
                Vector256<float>.One
            )
        );
    }
}
