namespace EmbeddedQrpnn.Recall;

/// <summary>One update in the portable profile: x = σ(V f(s)).</summary>
internal static class ScalarUpdate
{
    /// <summary>Rows of the workspace, which <see cref="ScalarRecall"/> describes.</summary>
    public const int ExcitationsRow = 2,
        CoefficientsRow = 3,
        PotentialsRow = 4;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IProofTables, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Updates the state from its overlaps, and returns the squared change.</summary>
        public double Run(float[] weights, int nearest, int known, float[] state, float[] workspace, int overlapsAt)
        {
            int count = Memories.Count(spec, weights),
                length = spec.PatternLength;
            int coefficientsAt = ComputeCoefficients(spec, weights, nearest, known, workspace, overlapsAt);
            int potentialsAt = PotentialsRow * spec.Capacity;
            double largest = 0;
            for (int memory = 0; memory < count; memory++)
            {
                largest = ScalarMath.Max(largest, ScalarMath.Abs(workspace[coefficientsAt + memory]));
            }

            Buffers.Clear(workspace, potentialsAt, length);
            for (int memory = 0; memory < count; memory++)
            {
                float coefficient = workspace[coefficientsAt + memory];
                if (ScalarMath.Abs(coefficient) * count <= largest * Tolerances.SkippedShare)
                {
                    continue;
                }

                if (spec.Output == OutputLayer.Explicit)
                {
                    Float32Rows.AddScaled(
                        weights,
                        spec.OutputAt + (memory * length),
                        coefficient,
                        workspace,
                        potentialsAt,
                        length
                    );
                }
                else
                {
                    float factor = coefficient * ScalarMemories.Scale(spec, weights, memory);
                    spec.Rows!.Add(weights, memory * spec.RowLength, factor, workspace, potentialsAt, length);
                }
            }

            return UnitNeurons.Activate(workspace, potentialsAt, state, 0, length, spec.Components);
        }

        /// <summary>Computes w, and from it C⁻¹ w where that is stored. Returns where the result starts.</summary>
        private int ComputeCoefficients(float[] weights, int nearest, int known, float[] workspace, int overlapsAt)
        {
            int count = Memories.Count(spec, weights);
            int excitationsAt = ExcitationsRow * spec.Capacity,
                coefficientsAt = CoefficientsRow * spec.Capacity;
            float peak = workspace[overlapsAt + nearest];

            // With γ the nearest memory, C⁻¹ w = e_γ + C⁻¹ (w − C e_γ). Near γ this form keeps the rounding of C⁻¹ out of
            // the result.
            bool hasBothMatrices = spec.Output == OutputLayer.Inverse && spec.GramAt != ModelSpec.Absent;
            bool residual = hasBothMatrices && spec.Excitation != Excitation.Identity && peak > 0;
            for (int memory = 0; memory < count; memory++)
            {
                double excitation = Excite(spec, workspace[overlapsAt + memory], peak, known);
                float baseline = residual ? weights[spec.GramAt + (nearest * spec.Capacity) + memory] : 0;
                workspace[excitationsAt + memory] = UnitNeurons.Flush(excitation - baseline);
            }

            if (spec.Output != OutputLayer.Inverse)
            {
                return excitationsAt;
            }

            Buffers.Clear(workspace, coefficientsAt, count);
            for (int memory = 0; memory < count; memory++)
            {
                int columnAt = spec.OutputAt + (memory * spec.Capacity);
                Float32Rows.AddScaled(
                    weights,
                    columnAt,
                    workspace[excitationsAt + memory],
                    workspace,
                    coefficientsAt,
                    count
                );
            }

            workspace[coefficientsAt + nearest] += residual ? 1 : 0;
            return coefficientsAt;
        }

        private double Excite(double overlap, double peak, int known)
        {
            // Whole numbers add up exactly, so a tied bipolar neuron's potential is zero and not rounding noise.
            bool whole = spec.Excitation == Excitation.Identity && spec.Components == 1;
            return whole
                ? ScalarMath.Round(overlap * known)
                : ExcitationRatio.Of(spec.Excitation, spec.Sharpness, overlap, peak);
        }
    }
}
