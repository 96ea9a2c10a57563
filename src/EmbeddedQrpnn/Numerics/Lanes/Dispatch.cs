using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Work that is written once, and compiled for each weight type and vector width.</summary>
internal interface IKernelCall<TResult>
{
    TResult Run<TWeight, T>()
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>;
}

/// <summary>The one place that chooses the vector width and the weight type.</summary>
internal static class Dispatch
{
    /// <summary>The width of the vectors that a call gets: 512, 256, 128, or 0 for scalar code.</summary>
    public static int VectorBits
    {
        get
        {
            var call = default(MeasureWidth);
            return Run<MeasureWidth, int>(WeightType.Float32, ref call);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static TResult Run<TCall, TResult>(WeightType weights, ref TCall call)
        where TCall : IKernelCall<TResult>, allows ref struct =>
        Vector512.IsHardwareAccelerated ? AtWidth<TCall, TResult, Lanes512>(weights, ref call)
        : Vector256.IsHardwareAccelerated ? AtWidth<TCall, TResult, Lanes256>(weights, ref call)
        : Vector128.IsHardwareAccelerated ? AtWidth<TCall, TResult, Lanes128>(weights, ref call)
        : AtWidth<TCall, TResult, ScalarLanes>(weights, ref call);

    [MethodImpl(AggressiveInlining)]
    public static TResult AtWidth<TCall, TResult, T>(WeightType weights, ref TCall call)
        where TCall : IKernelCall<TResult>, allows ref struct
        where T : struct, IVector<T> =>
        weights == WeightType.Float32 ? call.Run<Float32Weight, T>()
        : weights == WeightType.Int16 ? call.Run<Int16Weight, T>()
        : weights == WeightType.Int8 ? call.Run<Int8Weight, T>()
        : call.Run<BitWeights, T>();

    private readonly struct MeasureWidth : IKernelCall<int>
    {
        public int Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T> => typeof(T) == typeof(ScalarLanes) ? 0 : 32 * T.Count;
    }
}
