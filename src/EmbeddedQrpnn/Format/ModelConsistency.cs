using System;
using System.Linq;

namespace EmbeddedQrpnn.Format;

/// <summary>
/// Checks that a model's parts fit each other. The kernels and the proof rely on it, and a checksum does not show who
/// wrote a file. It takes one pass over the weights, so it does not derive the radii again.
/// </summary>
internal static class ModelConsistency
{
    /// <summary>
    /// How far a narrow memory's overlap with its own pattern, or a product of C and its inverse, may be from 1.
    /// </summary>
    private const double ScaleError = 1e-5,
        InverseError = 0.01;

    /// <summary>What is wrong with a model, or null.</summary>
    public static string? FindFault(ModelData model)
    {
        if (
            !FloatTable.All.All(table => Array.TrueForAll(table.Values(model), value => ScalarMath.IsFinite(value)))
            || !HasUnitMemories(model)
        )
        {
            return "a weight is not finite, or a memory has a neuron that is not of unit length";
        }

        if (!HasSoundLaterBlocks(model))
        {
            return "its pictures, threshold, scores or values do not fit its memories";
        }

        if (!OutputFitsRule(model))
        {
            return "the output layer does not fit the rule";
        }

        if (model.Horizon > 0 && (model.Rule != Rule.Projection || model.Excitation == Excitation.Identity))
        {
            return "it has radii, which its rule or excitation cannot have";
        }

        bool sound =
            model.Horizon == 0 || Enumerable.Range(0, model.Memories).All(memory => HasSoundProof(model, memory));
        return sound ? null : "its radii, gains and C do not fit each other";
    }

    private static bool HasSoundLaterBlocks(ModelData model)
    {
        // A projection's table is its sharpness, and a row for each output.
        bool HasRows(float[] table, int rows) =>
            table.Length == 0 || (rows >= 2 && table[0] > 0 && table.Length == 1 + ((long)rows * model.Memories));
        return (model.Pictures.Length == 0 || PictureBlock.IsSound(model))
            && model.Acceptance.Length <= 1
            && (model.Pace.Length == 0 || (model.Pace.Length == 4 && model.Warps && model.Pace.Min() >= 0))
            && model.LeastScore.Length <= Math.Min(1, model.Scores.Length)
            && (model.OwnThresholds.Length == 0 || model.OwnThresholds.Length == model.Memories)
            && (model.Scores.Length == 0 || !model.Warps)
            && model.Acceptance.Concat(model.OwnThresholds).All(threshold => Math.Abs(threshold) <= 1)
            && HasRows(model.Scores, model.LabelNames.Length)
            && HasRows(model.Values, model.ValueLength + 1);
    }

    private static bool OutputFitsRule(ModelData model) =>
        model.Rule switch
        {
            Rule.Projection => !model.IsThin || IsCNegligible(model),
            Rule.Kernel => model.Output == OutputLayer.Explicit && model.Algebra == Algebra.Bipolar,
            _ => model.Output == OutputLayer.Memories,
        };

    /// <summary>The closest pair's overlap is recorded to nine digits, hence the factor.</summary>
    private static bool IsCNegligible(ModelData model) =>
        model.Excitation != Excitation.Identity
        && model.Gains.All(gain => ProofTables.IsGainSum(gain))
        && (
            model.Memories == 1
            || ExcitationRatio.Of(model.Excitation, model.Sharpness, ExcitationRatio.Clamp(model.Closest.Overlap), 1)
                <= 2 * Thinning.Crosstalk
        );

    private static bool HasUnitMemories(ModelData model)
    {
        if (model.WeightType == WeightType.Bit && model.Algebra != Algebra.Bipolar)
        {
            return false;
        }

        float[] row = new float[model.PatternLength];
        int components = model.Components,
            levels = model.Codec.Levels(components);

        // Rounding moves each component of an integer neuron by at most a half.
        double lengthError = levels > 1 ? 0.5 * Math.Sqrt(components) : 1e-6;
        for (int memory = 0; memory < model.Memories; memory++)
        {
            model.ReadRow(memory, row);
            double sum = 0;
            for (int at = 0; at < row.Length; at += components)
            {
                double length = Math.Sqrt(UnitNeurons.Square(row, at, components));
                if (!(Math.Abs(length - levels) <= lengthError))
                {
                    return false;
                }

                sum += length;
            }

            if (Math.Abs((sum * model.ScaleOf(memory) / model.Neurons) - 1) > ScaleError)
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasSoundProof(ModelData model, int memory)
    {
        ClosestPair closest = model.Closest;
        bool inPair = memory == closest.First || memory == closest.Second;
        double radius = model.Radii[memory];
        if (inPair && radius > 0 && closest.Overlap >= 1 - (radius * radius / 2))
        {
            return false;
        }

        if (model.GramLength == 0)
        {
            return ProofTables.IsRadius(model.Excitation, model.Sharpness, radius, strongestOther: 0);
        }

        int count = model.Memories;
        double gainSum = 0,
            strongestOther = 0,
            product = 0;
        for (int other = 0; other < count; other++)
        {
            double entry = model.Gram[(memory * count) + other];
            if (!ProofTables.IsGramEntry(model.Excitation, entry, other == memory))
            {
                return false;
            }

            gainSum += entry * model.Gains[other];
            strongestOther = other == memory ? strongestOther : Math.Max(strongestOther, entry);
            product += model.Output == OutputLayer.Inverse ? entry * model.OutputRows[(other * count) + memory] : 0;
        }

        return model.Gains[memory] > 0
            && ProofTables.IsGainSum(gainSum)
            && ProofTables.IsRadius(model.Excitation, model.Sharpness, radius, strongestOther)
            && (model.Output != OutputLayer.Inverse || Math.Abs(product - 1) < InverseError);
    }
}
