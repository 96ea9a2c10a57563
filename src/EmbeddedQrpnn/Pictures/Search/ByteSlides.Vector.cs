using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Pictures;

/// <summary>The pieces of a memory that are read, in components, and how many rows the cue slides each way.</summary>
internal readonly record struct Sampling(int Start, int Pieces, int Stride, int Reach);

/// <summary><see cref="Slides"/> in int8, for a model that has such rows. Each vector of a memory serves every slide.</summary>
internal readonly ref struct ByteSlides<TModel>(
    TModel spec,
    ReadOnlySpan<float> weights,
    Span<float> workspace,
    Sampling sampling,
    Range memories
) : IKernelCall<bool>
    where TModel : struct, IPictures, allows ref struct
{
    /// <summary>The pieces lie too far apart for the processor to foresee them.</summary>
    private const int MemoriesAhead = 2;

    private readonly TModel _spec = spec;
    private readonly ReadOnlySpan<float> _weights = weights;
    private readonly Span<float> _workspace = workspace;

    /// <summary>Rounds a cue to bytes, which follow the estimates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prepare(TModel spec, ReadOnlySpan<float> cue, Span<float> workspace)
    {
        var call = new Rounding(spec, cue, workspace);
        _ = Suit(spec) && Dispatch.Run<Rounding, bool>(WeightType.Float32, ref call);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryMeasure(
        TModel spec,
        ReadOnlySpan<float> weights,
        Span<float> workspace,
        Sampling sampling,
        Range memories
    )
    {
        var call = new ByteSlides<TModel>(spec, weights, workspace, sampling, memories);
        return Suit(spec) && Dispatch.Run<ByteSlides<TModel>, bool>(spec.WeightType, ref call);
    }

    [MethodImpl(Jit.Kernel)]
    public bool Run<TWeight, T>()
        where TWeight : unmanaged, IWeight<TWeight>
        where T : struct, IVector<T>
    {
        if (!T.HasByteProducts)
        {
            return false;
        }

        (int start, int pieces, int stride, int reach) = sampling;
        nint row = 4 * _spec.ImageWidth,
            end = start + (pieces * stride);
        ref sbyte cue = ref Unsafe.As<float, sbyte>(ref _workspace[BytesAt(_spec)]);
        ref sbyte rows = ref VectorMemories.At<sbyte>(_weights[Math.Max(0, _spec.ScreenAt)..], 0);
        float levels =
            ScreenKernels<TModel, T>.Levels(_spec) * ScreenKernels<TModel, T>.LevelsPerWeight<TWeight>(_spec);
        float perDot = 4 / (levels * pieces * Slides.Piece);
        T offset = T.Create(BitConverter.Int32BitsToSingle(ScreenKernels<TModel, T>.Offset(_spec) * 0x01010101));
        Span<float> estimates = _workspace.Slice(Slides.MiddleAt(_spec) - Slides.MostReach, (2 * Slides.MostReach) + 1);
        for (int memory = memories.Start.Value; memory < memories.End.Value; memory++)
        {
            ref sbyte stored = ref Unsafe.Add(ref rows, (nint)memory * _spec.PatternLength);
            T twoUp = default,
                up = default,
                middle = default,
                down = default,
                twoDown = default,
                added = default;
            for (nint piece = start; piece < end; piece += stride)
            {
                Wide.Prefetch(ref stored, piece + (MemoriesAhead * _spec.PatternLength));
                for (int part = 0; part < Slides.Piece; part += 4 * T.Count)
                {
                    T bytes = Lanes.LoadBytes<T>(ref stored, piece + part);
                    ref sbyte level = ref Unsafe.Add(ref cue, piece + part);
                    added = T.AddByteProducts(added, offset, bytes);
                    up = T.AddByteProducts(up, Lanes.LoadBytes<T>(ref level, -row), bytes);
                    middle = T.AddByteProducts(middle, Lanes.LoadBytes<T>(ref level, 0), bytes);
                    down = T.AddByteProducts(down, Lanes.LoadBytes<T>(ref level, row), bytes);
                    if (reach > 1)
                    {
                        twoUp = T.AddByteProducts(twoUp, Lanes.LoadBytes<T>(ref level, -2 * row), bytes);
                        twoDown = T.AddByteProducts(twoDown, Lanes.LoadBytes<T>(ref level, 2 * row), bytes);
                    }
                }
            }

            // The last sum is what the offset of the cue's bytes has added to each of the others.
            Vector128<int> near = Lanes.Int32Sums(up, middle, down, added),
                excess = Vector128.Shuffle(near, Vector128.Create(3));
            float factor = perDot * ScalarMemories.Scale(_spec, _weights, memory);
            Vector128<float> nearer = Vector128.ConvertToSingle(near - excess) * factor;
            (estimates[1], estimates[2], estimates[3]) = (nearer[0], nearer[1], nearer[2]);
            float best = float.MaxNative(float.MaxNative(nearer[0], nearer[1]), nearer[2]);
            if (reach > 1)
            {
                Vector128<float> further =
                    Vector128.ConvertToSingle(Lanes.Int32Sums(twoUp, twoDown, twoUp, twoDown) - excess) * factor;
                (estimates[0], estimates[4]) = (further[0], further[1]);
                best = float.MaxNative(best, float.MaxNative(further[0], further[1]));
            }

            _workspace[memory] = best;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BytesAt(TModel spec) => WorkspaceLayout.Pad(Slides.MiddleAt(spec) + Slides.MostReach + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Suit(TModel spec) =>
        spec.Rows is null
        && (spec.ScreenAt >= 0 || spec.WeightType == WeightType.Int8)
        && spec.PatternLength <= SketchLayout.LongestGuessed
        && BytesAt(spec) + WorkspaceLayout.Pad(spec.Neurons) <= spec.WorkspaceLength;

    private readonly ref struct Rounding(TModel spec, ReadOnlySpan<float> cue, Span<float> workspace)
        : IKernelCall<bool>
    {
        private readonly TModel _spec = spec;
        private readonly ReadOnlySpan<float> _cue = cue;
        private readonly Span<float> _workspace = workspace;

        public bool Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T>
        {
            if (!T.HasByteProducts)
            {
                return false;
            }

            ref byte bytes = ref Unsafe.As<float, byte>(ref _workspace[BytesAt(_spec)]);
            ScreenKernels<TModel, T>.Quantize(
                _spec,
                ref MemoryMarshal.GetReference(_cue),
                ref bytes,
                ScreenKernels<TModel, T>.Offset(_spec)
            );
            return true;
        }
    }
}
