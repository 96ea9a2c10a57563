using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Four floats in an SSE or Arm64 register.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Lanes128(Vector128<float> lanes) : IVector<Lanes128>
{
    private readonly Vector128<float> _lanes = lanes;

    public static int Count => 4;

    public static Lanes128 Indices => new(Vector128<float>.Indices);

    public static bool HasByteProducts => Ssse3.IsSupported || AdvSimd.Arm64.IsSupported;

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) => new(left._lanes + right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator -(Lanes128 left, Lanes128 right) => new(left._lanes - right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator *(Lanes128 left, Lanes128 right) => new(left._lanes * right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 operator /(Lanes128 left, Lanes128 right) => new(left._lanes / right._lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Create(float value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 MultiplyAdd(Lanes128 left, Lanes128 right, Lanes128 addend) =>
        new(Vector128.MultiplyAddEstimate(left._lanes, right._lanes, addend._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Min(Lanes128 left, Lanes128 right) => new(Vector128.MinNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Max(Lanes128 left, Lanes128 right) => new(Vector128.MaxNative(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 LessThan(Lanes128 left, Lanes128 right) =>
        new(Vector128.LessThan(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Or(Lanes128 left, Lanes128 right) => new(Vector128.BitwiseOr(left._lanes, right._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Abs(Lanes128 value) => new(Vector128.Abs(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Sqrt(Lanes128 value) => new(Vector128.Sqrt(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Log(Lanes128 value) => new(Vector128.Log(value._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whenTrue, Lanes128 whenFalse) =>
        new(Vector128.ConditionalSelect(mask._lanes, whenTrue._lanes, whenFalse._lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddToExponent(Lanes128 value, Lanes128 exponent) =>
        new((value._lanes.AsInt32() + (exponent._lanes.AsInt32() << 23)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(ref float source, nint at) => new(Vector128.LoadUnsafe(ref source, (nuint)at));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(ref short source, nint at)
    {
        Vector128<short> words = Vector128
            .CreateScalarUnsafe(Unsafe.ReadUnaligned<long>(ref Unsafe.As<short, byte>(ref Unsafe.Add(ref source, at))))
            .AsInt16();
        return new(Vector128.ConvertToSingle(Vector128.WidenLower(words)));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Load(ref sbyte source, nint at)
    {
        Vector128<sbyte> bytes = Vector128
            .CreateScalarUnsafe(Unsafe.ReadUnaligned<int>(ref Unsafe.As<sbyte, byte>(ref Unsafe.Add(ref source, at))))
            .AsSByte();
        return new(Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.WidenLower(bytes))));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes128 value, ref float target, nint at) =>
        value._lanes.StoreUnsafe(ref target, (nuint)at);

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowBytes(Lanes128 value, ref byte target)
    {
        // Not a byte shuffle: default NativeAOT assumes only SSE2, and would do that in software.
        Vector128<ushort> words = Vector128.Narrow(value._lanes.AsUInt32(), value._lanes.AsUInt32());
        Vector128<int> low = value._lanes.AsInt32() & Vector128.Create(0xFF);
        Vector128<byte> bytes = Sse2.IsSupported
            ? Sse2.PackUnsignedSaturate(Sse2.PackSignedSaturate(low, low), default)
            : Vector128.Narrow(words, words);
        Unsafe.WriteUnaligned(ref target, bytes.AsInt32().ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 SwapNeighbors(Lanes128 value) =>
        new(Vector128.Shuffle(value._lanes, Vector128.Create(1, 0, 3, 2)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 SwapPairs(Lanes128 value) =>
        new(Vector128.Shuffle(value._lanes, Vector128.Create(2, 3, 0, 1)));

    [MethodImpl(AggressiveInlining)]
    public static uint LessThanBits(Lanes128 left, Lanes128 right) =>
        Vector128.LessThan(left._lanes, right._lanes).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldSum(Lanes128 value) => value._lanes;

    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> FoldMax(Lanes128 value) => value._lanes;

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 AddByteProducts(Lanes128 sums, Lanes128 first, Lanes128 second)
    {
        Vector128<sbyte> weights = second._lanes.AsSByte();
        if (Dp.IsSupported)
        {
            return new(Dp.DotProduct(sums._lanes.AsInt32(), first._lanes.AsSByte(), weights).AsSingle());
        }

        if (AdvSimd.IsSupported)
        {
            Vector128<short> lower = AdvSimd.MultiplyWideningLower(
                first._lanes.AsSByte().GetLower(),
                weights.GetLower()
            );
            Vector128<short> both = AdvSimd.MultiplyWideningUpperAndAdd(lower, first._lanes.AsSByte(), weights);
            return new(AdvSimd.AddPairwiseWideningAndAdd(sums._lanes.AsInt32(), both).AsSingle());
        }

        Vector128<short> pairs = Ssse3.MultiplyAddAdjacent(first._lanes.AsByte(), weights);
        return new((sums._lanes.AsInt32() + Sse2.MultiplyAddAdjacent(pairs, Vector128<short>.One)).AsSingle());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 FromInt32(Lanes128 sums) => new(Vector128.ConvertToSingle(sums._lanes.AsInt32()));

    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> FoldInt32(Lanes128 sums) => sums._lanes.AsInt32();

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 FlipByteSigns(Lanes128 bytes) =>
        new((bytes._lanes.AsByte() ^ Vector128.Create((byte)0x80)).AsSingle());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128 Signs(int bits)
    {
        Vector128<int> own = Vector128.Create(bits) & Vector128.Create(1, 2, 4, 8);
        return new(
            Vector128.ConditionalSelect(
                Vector128.Equals(own, default).AsSingle(),
                Vector128.Create(-1f),
                Vector128<float>.One
            )
        );
    }
}
