using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Numerics;

/// <summary>What the kernels need of a vector besides arithmetic. Every width holds whole neurons.</summary>
internal interface IVector<T> : ILanes<T>
    where T : struct, IVector<T>
{
    static abstract int Count { get; }

    /// <summary>0, 1, 2 and so on.</summary>
    static abstract T Indices { get; }

    /// <summary>Whether <see cref="AddByteProducts"/> runs on instructions made for it.</summary>
    static abstract bool HasByteProducts { get; }

    static abstract T Load(ref float source, nint at);

    static abstract T Load(ref short source, nint at);

    static abstract T Load(ref sbyte source, nint at);

    static abstract void Store(T value, ref float target, nint at);

    /// <summary>Stores the low byte of each lane's bits.</summary>
    static abstract void StoreLowBytes(T value, ref byte target);

    static abstract T Abs(T value);

    static abstract T Sqrt(T value);

    static abstract T Or(T left, T right);

    /// <summary>Swaps lane 0 with 1, 2 with 3, and so on.</summary>
    static abstract T SwapNeighbors(T value);

    /// <summary>Swaps lanes 0 and 1 with 2 and 3, and so on.</summary>
    static abstract T SwapPairs(T value);

    /// <summary>One bit for each lane; clear for NaN.</summary>
    static abstract uint LessThanBits(T left, T right);

    /// <summary>Adds the groups of four lanes together.</summary>
    static abstract Vector128<float> FoldSum(T value);

    /// <summary>The largest of each lane over the groups of four.</summary>
    static abstract Vector128<float> FoldMax(T value);

    /// <summary>
    /// Treats the lanes of <paramref name="sums"/> as int32 and adds four products of bytes to each.
    /// The bytes of <paramref name="first"/> are unsigned on x64 and signed on Arm64. The others are signed.
    /// </summary>
    static abstract T AddByteProducts(T sums, T first, T second);

    /// <summary>Adds 128 to each signed byte, which makes it unsigned.</summary>
    static abstract T FlipByteSigns(T bytes);

    /// <summary>Adds the groups of four lanes together as int32, wrapping around.</summary>
    static abstract Vector128<int> FoldInt32(T sums);

    /// <summary>+1 in each lane whose bit is set, from the lowest, and -1 in the others.</summary>
    static abstract T Signs(int bits);

    /// <summary>Converts lanes that hold int32 to float.</summary>
    static abstract T FromInt32(T sums);
}
