namespace EmbeddedQrpnn.Numerics;

/// <summary>One stored component of a memory. Each weight type has a file in the Weights folder.</summary>
internal interface IWeight<TSelf>
    where TSelf : unmanaged, IWeight<TSelf>
{
    /// <summary>What a component of 1 is stored as, in a neuron of several components.</summary>
    static abstract int FullScale { get; }

    /// <summary>How many of this type hold a row of this many components.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    static virtual nint Holding(nint components) => components;

    static abstract T Load<T>(ref TSelf source, nint at)
        where T : struct, IVector<T>;
}
