using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// The way into the kernels: checks every length once, then runs the recall for this CPU and weight type.
/// </summary>
internal static class VectorRecall<TShape, TExcitation>
    where TShape : struct, IRecallModel, allows ref struct
    where TExcitation : struct, IExcitation<TShape>
{
    [MethodImpl(AggressiveInlining | AggressiveOptimization)]
    public static RecallResult Run(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
    {
        var call = new Call(shape, weights, cue, result, Check(shape, weights, cue, result, workspace), options);
        return Dispatch.Run<Call, RecallResult>(shape.WeightType, ref call);
    }

    /// <summary>
    /// Returns the scratch to use: the caller's, unless its code was generated when recall needed less.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<float> Check(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace
    )
    {
        int length = shape.Neurons * shape.Components;
        bool sized =
            cue.Length == length
            && result.Length == length
            && workspace.Length >= shape.WorkspaceLength
            && weights.Length >= shape.WeightLength;
        bool apart =
            (cue == result || !cue.Overlaps(result)) && !cue.Overlaps(workspace) && !result.Overlaps(workspace);
        if (!sized || !apart || shape.Contract > Contract.Newest)
        {
            throw Explain(shape, weights.Length, cue, result, workspace);
        }

        int needed = WorkspaceLayout.Vector(length, shape.Memories, shape.ScreenAt >= 0);
        return workspace.Length >= needed ? workspace : WorkspaceLayout.ForEarlierContract(needed);
    }

    /// <summary>Recalls a model's self-test cue with and without the early finish, and checks both answers.</summary>
    public static bool SelfTest(TShape shape, ReadOnlySpan<float> weights, SelfTestCase test)
    {
        float[] state = new float[shape.PatternLength],
            workspace = new float[shape.WorkspaceLength];
        bool passed = true;
        foreach (bool plain in (ReadOnlySpan<bool>)[false, true])
        {
            MemoryReader.Copy(shape, weights, test.Memory, state);
            ProbeCues.Negate(state, shape.Components, test.Stride);
            RecallResult result = Run(
                shape,
                weights,
                state,
                state,
                workspace,
                new() { MaxIterations = ProbeCues.MaxIterations, PlainIteration = plain }
            );
            passed &= (result.Status == RecallStatus.Recalled) == test.Recalled;
            passed &= result.Index == test.Index && ProbeCues.SimilarityAgrees(result.Similarity, test.Similarity);
        }

        return passed;
    }

    [MethodImpl(NoInlining)]
    private static ArgumentException Explain(
        TShape shape,
        int weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace
    )
    {
        Contract.Require(shape.Contract);
        UnitNeurons.RequireLength(cue, shape.Neurons * shape.Components, nameof(cue));
        UnitNeurons.RequireLength(result, shape.Neurons * shape.Components, nameof(result));
        Misuse.RequireAtLeast(nameof(workspace), shape.WorkspaceLength, workspace.Length);
        Misuse.RequireAtLeast(nameof(weights), shape.WeightLength, weights);
        return Misuse.Overlapping(
            cue.Overlaps(workspace) || result.Overlaps(workspace) ? nameof(workspace) : nameof(result)
        );
    }

    /// <summary>A recall whose lengths have been checked.</summary>
    [method: MethodImpl(AggressiveInlining)]
    internal readonly ref struct Call(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    ) : IKernelCall<RecallResult>
    {
        private readonly TShape _shape = shape;
        private readonly ref float _weights = ref MemoryMarshal.GetReference(weights);
        private readonly ref float _cue = ref MemoryMarshal.GetReference(cue);
        private readonly ref float _state = ref MemoryMarshal.GetReference(result);
        private readonly ref float _workspace = ref MemoryMarshal.GetReference(workspace);
        private readonly ref readonly RecallOptions _options = ref options;

        [MethodImpl(Jit.Kernel)]
        public RecallResult Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T> =>
            new RecallRun<TShape, TExcitation, TWeight, T>(
                _shape,
                ref _weights,
                ref _state,
                ref _workspace,
                _options
            ).From(ref _cue);
    }
}
