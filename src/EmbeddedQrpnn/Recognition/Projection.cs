namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// The projection rule with other values in place of the memories: y = W exp(β (s − 1)), where W = Y C⁻¹. A table holds
/// β and then W, with a row of p floats for each output. The overlaps s start the workspace, and the excitations follow
/// them.
/// </summary>
internal static partial class Projection
{
    /// <summary>Far from every memory the blend of 1 can fall towards zero. This keeps the quotient bounded.</summary>
    private const double SmallestDivisor = 0.25;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>With a one-hot Y, each output is a label's score. Returns the label with the highest.</summary>
        public int BestLabel(ReadOnlyFloats weights, Floats workspace, out float best, out float runnerUp)
        {
            Excite(spec, weights[spec.ScoresAt], peak: 1, workspace);
            int bestLabel = 0;
            best = runnerUp = float.MinValue;
            for (int label = 0; label < spec.LabelCount; label++)
            {
                float score = (float)Output(spec, weights, spec.ScoresAt, label, workspace);
                bool leads = score > best;
                runnerUp =
                    leads ? best
                    : score > runnerUp ? score
                    : runnerUp;
                bestLabel = leads ? label : bestLabel;
                best = leads ? score : best;
            }

            return bestLabel;
        }

        /// <summary>
        /// Blends the memories' values. The table's last row blends the constant 1, and dividing by that keeps noise, which
        /// lowers every overlap, from shrinking the values. Returns false, having written nothing, for an invalid cue.
        /// </summary>
        public bool Interpolate(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats values, Floats workspace)
        {
            UnitNeurons.RequireLength(values, spec.ValueLength, nameof(values));
            if (Buffers.Overlap(values, workspace))
            {
                throw Misuse.Overlapping(nameof(workspace));
            }

            if (Overlaps.Measure(spec, weights, cue, workspace, Contenders.All, Scanning.Hopeless) == 0)
            {
                return false;
            }

            Excite(spec, weights[spec.ValuesAt], workspace[Scanning.Largest(workspace, spec.Capacity)], workspace);
            double divisor = ScalarMath.Max(
                Output(spec, weights, spec.ValuesAt, spec.ValueLength, workspace),
                SmallestDivisor
            );
            for (int value = 0; value < spec.ValueLength; value++)
            {
                values[value] = (float)(Output(spec, weights, spec.ValuesAt, value, workspace) / divisor);
            }

            return true;
        }

        private void Excite(double sharpness, double peak, Floats workspace)
        {
            int memory = 0;
#if NET
            memory = ExciteLeading(
                workspace[..spec.Capacity],
                (float)sharpness,
                (float)peak,
                workspace[spec.Capacity..]
            );
#endif
            for (; memory < spec.Capacity; memory++)
            {
                workspace[spec.Capacity + memory] = UnitNeurons.Flush(
                    Elementary.Exp(sharpness * (workspace[memory] - peak))
                );
            }
        }

        private double Output(ReadOnlyFloats weights, int tableAt, int row, ReadOnlyFloats workspace) =>
            Buffers.Dot(weights, tableAt + 1 + (row * spec.Capacity), workspace, spec.Capacity, spec.Capacity);
    }
}
