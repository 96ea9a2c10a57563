using System;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Recall in the portable profile. It uses nothing that nanoFramework lacks, so what a struct would hold is passed
/// along. The workspace has a row each for the cue's overlaps, the state's, the excitations and the coefficients; then
/// the potentials.
/// </summary>
internal static class ScalarRecall
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Recalls from a cue. A negative tolerance means the default.</summary>
        public RecallStatus Run(
            float[] weights,
            float[] cue,
            float[] result,
            float[] workspace,
            float tolerance,
            int maxIterations,
            float minSimilarity,
            bool plainIteration,
            out int index,
            out float similarity,
            out int iterations
        )
        {
            int count = Memories.Count(spec, weights);
            workspace = CheckBuffers(spec, weights, cue, result, workspace);
            if (maxIterations < 1 || float.IsNaN(tolerance) || float.IsNaN(minSimilarity))
            {
                throw new ArgumentException(
                    "The iteration limit must be at least 1, and the tolerance and minimum similarity must be numbers."
                );
            }

            index = -1;
            similarity = 0;
            iterations = 0;
            int known = UnitNeurons.CountKnown(cue, spec.Components, out bool unit);
            if (known <= 0 || count == 0)
            {
                return known <= 0 ? RecallStatus.InvalidCue : RecallStatus.Rejected;
            }

            float squaredTolerance =
                tolerance < 0 ? Tolerances.SquaredDefaultStep * spec.Neurons : tolerance * tolerance;
            int horizon = plainIteration ? 0 : Memories.Horizon(spec, weights);
            int lastProvable = Allowances.LastProvableIteration(horizon, maxIterations, squaredTolerance, spec.Neurons);
            int nearest,
                knownInCue = known;
            bool proven;
            double squaredStep = 0;
            UnitNeurons.CopyAsUnit(cue, unit, result, 0, spec.Components);
            do
            {
                int overlapsAt = iterations == 0 ? 0 : spec.Capacity;
                bool provable = ++iterations <= lastProvable;
                if (provable && iterations == 1)
                {
                    proven = ScalarProof.ByGuess(spec, weights, result, known, workspace, out nearest);
                }
                else
                {
                    nearest = ScalarMemories.Overlaps(spec, weights, result, known, workspace, overlapsAt);
                    proven = provable && ScalarProof.ByOverlaps(spec, weights, nearest, workspace, overlapsAt);
                }

                if (!proven)
                {
                    squaredStep = ScalarUpdate.Run(spec, weights, nearest, known, result, workspace, overlapsAt);
                    proven = provable && ScalarProof.ByDistance(spec, weights, nearest, result);
                    known = spec.Neurons;
                }
            } while (!proven && squaredStep >= squaredTolerance && iterations < maxIterations);

            RecallStatus status = RecallStatus.Recalled;
            if (proven)
            {
                ScalarMemories.Write(spec, weights, nearest, result, 0);
            }
            else
            {
                nearest = ScalarMemories.Overlaps(spec, weights, result, spec.Neurons, workspace, spec.Capacity);
                if (!IsAtMemory(spec, weights, nearest, result, workspace))
                {
                    status = squaredStep < squaredTolerance ? RecallStatus.Spurious : RecallStatus.IterationLimit;
                }
            }

            index = Memories.IndexAt(spec, weights, nearest);
            similarity = workspace[nearest];
            return Tolerances.Rejects(minSimilarity, similarity, knownInCue, spec.Neurons)
                ? RecallStatus.Rejected
                : status;
        }

        /// <summary>Recalls a probe cue in place, and tells whether it ended at a memory.</summary>
        public bool Probe(
            float[] weights,
            float[] state,
            float[] workspace,
            bool plain,
            out int index,
            out float similarity
        ) =>
            Run(
                spec,
                weights,
                state,
                state,
                workspace,
                -1,
                ProbeCues.MaxIterations,
                -1,
                plain,
                out index,
                out similarity,
                out _
            ) == RecallStatus.Recalled;

        /// <summary>
        /// Returns the scratch to use: the caller's, unless its code was generated when recall needed less.
        /// </summary>
        private float[] CheckBuffers(float[] weights, float[] cue, float[] result, float[] workspace)
        {
            UnitNeurons.RequireLength(cue, spec.PatternLength, nameof(cue));
            UnitNeurons.RequireLength(result, spec.PatternLength, nameof(result));
            Misuse.RequireAtLeast(nameof(workspace), spec.WorkspaceLength, workspace.Length);

            // The lengths differ, so only these two can be one array.
            if (workspace == weights)
            {
                throw Misuse.Overlapping(nameof(workspace));
            }

            int needed = WorkspaceLayout.Portable(spec.PatternLength, spec.Capacity);
            return workspace.Length >= needed ? workspace : WorkspaceLayout.ForEarlierContract(needed);
        }

        private bool IsAtMemory(float[] weights, int memory, float[] state, float[] workspace)
        {
            int differenceAt = ScalarUpdate.PotentialsRow * spec.Capacity;
            ScalarMemories.Write(spec, weights, memory, workspace, differenceAt);
            Float32Rows.AddScaled(state, 0, -1, workspace, differenceAt, spec.PatternLength);
            double squaredDistance = UnitNeurons.Square(workspace, differenceAt, spec.PatternLength);
            return squaredDistance <= Tolerances.SquaredRecalledDistance * spec.Neurons;
        }
    }
}
