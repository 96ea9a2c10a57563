using System;

namespace EmbeddedQrpnn.Contracts;

public static partial class SpanCalls
{
    /// <summary>
    /// Scratch is needed only where nothing is proven at once, and is then borrowed if it does not fit the stack.
    /// </summary>
    public static RecallResult RecallPacked<TShape>(
        TShape shape,
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        int stackBytes,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape
    {
        float squaredTolerance = options.Tolerance * options.Tolerance ?? 0;
        bool mayProve =
            !options.PlainIteration
            && Allowances.LastProvableIteration(spec.Horizon, options.MaxIterations, squaredTolerance, spec.Neurons)
                >= 1;
        if (!PackedRecall.TryFinish(spec, weights, cue, result, mayProve, out int index, out float similarity))
        {
            return Iterate(shape, weights, cue, result, stackBytes, options);
        }

        bool rejected = Tolerances.Rejects(options.MinSimilarity ?? -1, similarity, spec.Neurons, spec.Neurons);
        return new(rejected ? RecallStatus.Rejected : RecallStatus.Recalled, index, 1, similarity)
        {
            Proven = true,
            Known = spec.Neurons,
        };
    }

    public static RecallStatus RecallPacked<TShape>(
        TShape shape,
        in ModelSpec spec,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        Span<float> state,
        Span<float> workspace,
        out int index,
        out float similarity
    )
        where TShape : struct, IRecallShape
    {
        UnitNeurons.RequireLength(state, spec.Neurons, nameof(state));
        if (PackedRecall.TryFinish(spec, weights, cue, result, mayProve: true, out index, out similarity))
        {
            return RecallStatus.Recalled;
        }

        (RecallStatus status, index, _, similarity) = Iterate(shape, weights, cue, result, state, workspace, default);
        return status;
    }

    private static RecallResult Iterate<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        int stackBytes,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape
    {
        int length = shape.Neurons + shape.WorkspaceLength;
        using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
        return Iterate(
            shape,
            weights,
            cue,
            result,
            scratch.Floats[..shape.Neurons],
            scratch.Floats[shape.Neurons..],
            options
        );
    }

    private static RecallResult Iterate<TShape>(
        TShape shape,
        ReadOnlySpan<float> weights,
        ReadOnlySpan<byte> cue,
        Span<byte> result,
        Span<float> state,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IRecallShape
    {
        PackedBits.Unpack(cue, state);
        RecallResult outcome = Recall(shape, weights, state, state, workspace, options);
        PackedBits.Pack(state, result);
        return outcome;
    }
}
