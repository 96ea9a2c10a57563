using System;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Recognition;

internal static partial class MeanNeuron
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector4 Sum<TShape>(TShape shape, WeightType type, ReadOnlySpan<float> source, int at, float least)
        where TShape : struct, IPatternShape, allows ref struct
    {
        var call = new SumCall<TShape>(shape, source, at, least);
        return Dispatch.Run<SumCall<TShape>, Vector4>(type, ref call);
    }

    private readonly ref struct SumCall<TShape>(TShape shape, ReadOnlySpan<float> source, int at, float least)
        : IKernelCall<Vector4>
        where TShape : struct, IPatternShape, allows ref struct
    {
        private readonly TShape _shape = shape;
        private readonly ReadOnlySpan<float> _source = source;

        public Vector4 Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T> =>
            NeuronKernels<TShape, T>.SumOfUnits(_shape, ref VectorMemories.At<TWeight>(_source, at), least);
    }
}
