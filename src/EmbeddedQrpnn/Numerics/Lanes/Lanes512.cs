using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Sixteen floats in an AVX-512 register.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes512(Vector512<float> lanes) : IVector<Lanes512>
{
    private readonly Vector512<float> _lanes = lanes;

    public static int Count => 16;

    public static Lanes512 Indices => new(Vector512<float>.Indices);

    public static bool HasByteProducts => Avx512BW.IsSupported;

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left._lanes + right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left._lanes - right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left._lanes * right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left._lanes / right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Create(float value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 left, Lanes512 right, Lanes512 addend) =>
        new(Vector512.MultiplyAddEstimate(left._lanes, right._lanes, addend._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Min(Lanes512 left, Lanes512 right) => new(Vector512.MinNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) => new(Vector512.MaxNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 LessThan(Lanes512 left, Lanes512 right) =>
        new(Vector512.LessThan(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Or(Lanes512 left, Lanes512 right) => new(Vector512.BitwiseOr(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Log(Lanes512 value) => new(Vector512.Log(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whenTrue, Lanes512 whenFalse) =>
        new(Vector512.ConditionalSelect(mask._lanes, whenTrue._lanes, whenFalse._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddToExponent(Lanes512 value, Lanes512 exponent) =>
        new((value._lanes.AsInt32() + (exponent._lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ref float source, nint at) => new(Vector512.LoadUnsafe(ref source, (nuint)at));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ref short source, nint at) =>
        new(Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(Vector256.LoadUnsafe(ref source, (nuint)at))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ref sbyte source, nint at) =>
        new(Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(Vector128.LoadUnsafe(ref source, (nuint)at))));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512 value, ref float target, nint at) =>
        value._lanes.StoreUnsafe(ref target, (nuint)at);

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowBytes(Lanes512 value, ref byte target) =>
        Avx512F.ConvertToVector128Byte(value._lanes.AsInt32()).StoreUnsafe(ref target);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SwapNeighbors(Lanes512 value) => new(Avx512F.Permute4x32(value._lanes, 0b10_11_00_01));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 SwapPairs(Lanes512 value) => new(Avx512F.Permute4x32(value._lanes, 0b01_00_11_10));

    [MethodImpl(AggressiveInlining)]
    public static uint LessThanBits(Lanes512 left, Lanes512 right) =>
        (uint)Vector512.LessThan(left._lanes, right._lanes).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldSum(Lanes512 value) =>
        Lanes256.FoldSum(new(value._lanes.GetLower() + value._lanes.GetUpper()));

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldMax(Lanes512 value) =>
        Lanes256.FoldMax(new(Vector256.MaxNative(value._lanes.GetLower(), value._lanes.GetUpper())));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 AddByteProducts(Lanes512 sums, Lanes512 first, Lanes512 second)
    {
        Vector512<sbyte> weights = second._lanes.AsSByte();
        Vector512<short> pairs = Avx512BW.MultiplyAddAdjacent(first._lanes.AsByte(), weights);
        return new((sums._lanes.AsInt32() + Avx512BW.MultiplyAddAdjacent(pairs, Vector512<short>.One)).AsSingle());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FromInt32(Lanes512 sums) => new(Vector512.ConvertToSingle(sums._lanes.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> FoldInt32(Lanes512 sums) =>
        Lanes256.FoldInt32(new((sums._lanes.AsInt32().GetLower() + sums._lanes.AsInt32().GetUpper()).AsSingle()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 FlipByteSigns(Lanes512 bytes) =>
        new((bytes._lanes.AsByte() ^ Vector512.Create((byte)0x80)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Signs(int bits)
    {
        Vector512<int> own =
            Vector512.Create(bits)
            & Vector512.Create(
                1,
                2,
                4,
                8,
                1 << 4,
                1 << 5,
                1 << 6,
                1 << 7,
                1 << 8,
                1 << 9,
                1 << 10,
                1 << 11,
                1 << 12,
                1 << 13,
                1 << 14,
                1 << 15
            );
        return new(
            Vector512.ConditionalSelect(
                Vector512.Equals(own, default).AsSingle(),
                Vector512.Create(-1f),
                Vector512<float>.One
            )
        );
    }
}
