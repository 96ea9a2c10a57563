using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Recall;

/// <summary>Sizes that are known only at run time.</summary>
internal readonly record struct PatternShape(int Neurons, int Components, int Memories) : IPatternShape;

/// <summary>The vector profile's reads of the memories, outside recall. The caller has checked the lengths.</summary>
internal static class VectorMemories
{
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
    {
        /// <summary>Every width rounds alike here, so this is bit for bit what an early finish writes.</summary>
        public void Copy(ReadOnlySpan<float> weights, int position, Span<float> pattern)
        {
            var call = new CopyCall<TModel>(spec, weights, position, pattern);
            Dispatch.Run<CopyCall<TModel>, bool>(spec.WeightType, ref call);
        }

        public float Dot(ReadOnlySpan<float> weights, int at, ReadOnlySpan<float> state)
        {
            var call = new DotCall(weights, at, state);
            return Dispatch.Run<DotCall, float>(spec.WeightType, ref call);
        }

        public ScalarLanes ReadQuaternion(ReadOnlySpan<float> weights, int at)
        {
            var call = new ReadCall(weights, at);
            return Dispatch.AtWidth<ReadCall, ScalarLanes, ScalarLanes>(spec.WeightType, ref call);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref TWeight At<TWeight>(ReadOnlySpan<float> weights, nint component) =>
        ref Unsafe.Add(ref Unsafe.As<float, TWeight>(ref MemoryMarshal.GetReference(weights)), component);

    private readonly ref struct CopyCall<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        int position,
        Span<float> pattern
    ) : IKernelCall<bool>
        where TShape : struct, IPatternShape, allows ref struct
    {
        private readonly TShape _shape = shape;
        private readonly ReadOnlySpan<float> _weights = weights;
        private readonly Span<float> _pattern = pattern;

        public bool Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T>
        {
            NeuronKernels<TShape, T>.CopyMemory(
                _shape,
                ref At<TWeight>(_weights, position * TWeight.Holding(_pattern.Length)),
                ref _pattern[0]
            );
            return true;
        }
    }

    private readonly ref struct DotCall(ReadOnlySpan<float> weights, int at, ReadOnlySpan<float> state)
        : IKernelCall<float>
    {
        private readonly ReadOnlySpan<float> _weights = weights,
            _state = state;

        public float Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T> =>
            MatrixKernels<PatternShape, T>.Dot(
                new(_state.Length, Components: 1, Memories: 0),
                ref At<TWeight>(_weights, TWeight.Holding(at)),
                ref MemoryMarshal.GetReference(_state)
            );
    }

    private readonly ref struct ReadCall(ReadOnlySpan<float> weights, int at) : IKernelCall<ScalarLanes>
    {
        private readonly ReadOnlySpan<float> _weights = weights;

        public ScalarLanes Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T> => TWeight.Load<ScalarLanes>(ref At<TWeight>(_weights, 0), at);
    }
}
