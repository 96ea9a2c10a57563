using System;

namespace EmbeddedQrpnn.Contracts;

public static partial class VectorCalls
{
    extension<TModel>(TModel spec)
        where TModel : struct, IRecallModel, allows ref struct
    {
        /// <summary>
        /// Scratch is needed only where nothing is proven at once, and is then borrowed if it does not fit the stack.
        /// </summary>
        public RecallResult RecallPacked(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<byte> cue,
            Span<byte> result,
            int stackBytes,
            in RecallOptions options
        )
        {
            float squaredTolerance = options.Tolerance * options.Tolerance ?? 0;
            bool mayProve =
                !options.PlainIteration
                && Allowances.LastProvableIteration(spec.Horizon, options.MaxIterations, squaredTolerance, spec.Neurons)
                    >= 1;
            if (!PackedRecall.TryFinish(spec, weights, cue, result, mayProve, out int index, out float similarity))
            {
                return Iterate(spec, weights, cue, result, stackBytes, options);
            }

            bool rejected = Tolerances.Rejects(options.MinSimilarity ?? -1, similarity, spec.Neurons, spec.Neurons);
            return new(rejected ? RecallStatus.Rejected : RecallStatus.Recalled, index, 1, similarity)
            {
                Proven = true,
                Known = spec.Neurons,
            };
        }

        public RecallStatus RecallPacked(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<byte> cue,
            Span<byte> result,
            Span<float> state,
            Span<float> workspace,
            out int index,
            out float similarity
        )
        {
            UnitNeurons.RequireLength(state, spec.Neurons, nameof(state));
            if (PackedRecall.TryFinish(spec, weights, cue, result, mayProve: true, out index, out similarity))
            {
                return RecallStatus.Recalled;
            }

            (RecallStatus status, index, _, similarity) = Iterate(
                spec,
                weights,
                cue,
                result,
                state,
                workspace,
                default
            );
            return status;
        }

        private RecallResult Iterate(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<byte> cue,
            Span<byte> result,
            int stackBytes,
            in RecallOptions options
        )
        {
            int length = spec.Neurons + spec.WorkspaceLength;
            using var scratch = new Scratch(stackalloc float[Scratch.OnStack(length, stackBytes)], length);
            return Iterate(
                spec,
                weights,
                cue,
                result,
                scratch.Floats[..spec.Neurons],
                scratch.Floats[spec.Neurons..],
                options
            );
        }

        private RecallResult Iterate(
            ReadOnlySpan<float> weights,
            ReadOnlySpan<byte> cue,
            Span<byte> result,
            Span<float> state,
            Span<float> workspace,
            in RecallOptions options
        )
        {
            PackedBits.Unpack(cue, state);
            RecallResult outcome = Recall(spec, weights, state, state, workspace, options);
            PackedBits.Pack(state, result);
            return outcome;
        }
    }
}
