using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Reductions and partial vectors, for every width.</summary>
internal static class Lanes
{
    /// <summary>Floats in the widest vector. Scratch and weights are padded to it.</summary>
    public const int Widest = 16;

    /// <summary>Adding 1.5·2²³ rounds a float to an integer and leaves that integer in the low bits.</summary>
    public const float RoundingBias = 12582912f;

    [MethodImpl(AggressiveInlining)]
    public static float Sum<T>(T value)
        where T : struct, IVector<T> => Vector128.Sum(T.FoldSum(value));

    /// <summary>The sums of four vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<float> Sums<T>(T a, T b, T c, T d)
        where T : struct, IVector<T> =>
        AddPairs(AddPairs(T.FoldSum(a), T.FoldSum(b)), AddPairs(T.FoldSum(c), T.FoldSum(d)));

    /// <summary>The same for lanes that hold int32, on a CPU that has byte products.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Vector128<int> Int32Sums<T>(T a, T b, T c, T d)
        where T : struct, IVector<T> =>
        AddPairs(AddPairs(T.FoldInt32(a), T.FoldInt32(b)), AddPairs(T.FoldInt32(c), T.FoldInt32(d)));

    [MethodImpl(AggressiveInlining)]
    public static float Largest<T>(T value)
        where T : struct, IVector<T>
    {
        Vector128<float> four = T.FoldMax(value);
        Vector128<float> two = Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MaxNative(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(AggressiveInlining)]
    public static bool AllLess<T>(T left, T right)
        where T : struct, IVector<T> => T.LessThanBits(left, right) == (1u << T.Count) - 1;

    /// <summary>A mask of the first <paramref name="count"/> lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T First<T>(int count)
        where T : struct, IVector<T> => T.LessThan(T.Indices, T.Create(count));

    [MethodImpl(AggressiveInlining)]
    public static T LoadBytes<T>(ref sbyte source, nint at)
        where T : struct, IVector<T> => T.Load(ref Unsafe.As<sbyte, float>(ref Unsafe.Add(ref source, at)), 0);

    /// <summary>Loads fewer floats than a vector holds; the other lanes are zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T LoadPartial<T>(ref float source, nint at, int count)
        where T : struct, IVector<T>
    {
        T value = default;
        Unsafe.CopyBlockUnaligned(
            ref Unsafe.As<T, byte>(ref value),
            ref Unsafe.As<float, byte>(ref Unsafe.Add(ref source, at)),
            (uint)count * 4
        );
        return value;
    }

    [MethodImpl(AggressiveInlining)]
    public static void StorePartial<T>(T value, ref float target, nint at, int count)
        where T : struct, IVector<T> =>
        Unsafe.CopyBlockUnaligned(
            ref Unsafe.As<float, byte>(ref Unsafe.Add(ref target, at)),
            ref Unsafe.As<T, byte>(ref value),
            (uint)count * 4
        );

    [MethodImpl(AggressiveInlining)]
    private static Vector128<float> AddPairs(Vector128<float> left, Vector128<float> right) =>
        Sse.IsSupported ? Sse.Shuffle(left, right, 0b10_00_10_00) + Sse.Shuffle(left, right, 0b11_01_11_01)
        : AdvSimd.Arm64.IsSupported ? AdvSimd.Arm64.AddPairwise(left, right)
        : Vector128.Create(left[0] + left[1], left[2] + left[3], right[0] + right[1], right[2] + right[3]);

    [MethodImpl(AggressiveInlining)]
    private static Vector128<int> AddPairs(Vector128<int> left, Vector128<int> right) =>
        Ssse3.IsSupported ? Ssse3.HorizontalAdd(left, right) : AdvSimd.Arm64.AddPairwise(left, right);
}
