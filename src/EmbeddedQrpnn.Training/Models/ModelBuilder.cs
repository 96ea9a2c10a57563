using System.Numerics.Tensors;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>Turns patterns into the contents of a model file. It rounds first and trains on what is stored.</summary>
internal static class ModelBuilder
{
    /// <summary>Applying C⁻¹ in float32 loses about its norm in roundings. Past this, V is stored instead.</summary>
    private const double LargestInverseNorm = 1000;

    /// <summary>
    /// Smaller matrices stay in the file, which then stays in format 1. They are left out when it is compiled or
    /// loaded.
    /// </summary>
    private const int MostMemoriesInFormat1 = 256;

    public static ModelData Build(
        PatternSet patterns,
        NetworkOptions options,
        WeightType weights,
        IProgress<string>? progress
    )
    {
        progress?.Report("measuring overlaps");
        ModelData model = Rounded(patterns, weights) with { Rule = options.Rule };
        var memories = StoredMemories.Of(model, patterns.Sources);
        model = model with
        {
            Scales = memories.Scales,
            Closest = memories.FindClosest(),
            RoundingError = RoundingError(patterns, memories),
        };
        if (options.Rule is not (Rule.Correlation or Rule.HopfieldCorrelation))
        {
            GramInverse.RefuseDuplicates(memories, Tolerances.DuplicateGap);
        }

        progress?.Report("solving for the weights");
        var network = Network.TrainOn(memories, options);
        progress?.Report("certifying radii");
        model = AddNetwork(model, network, Certificate.Of(network));
        model = model.Warps ? model with { OwnThresholds = TakeThresholds.Of(model).Thresholds } : model;
        progress?.Report("making the self-test");
        return model.IsHopfield ? model : model with { SelfTest = ChooseSelfTest(model, network) };
    }

    /// <summary>A model that has only its memories, as they will be stored.</summary>
    public static ModelData Rounded(PatternSet patterns, WeightType weights)
    {
        var model = new ModelData
        {
            Algebra = patterns.Algebra,
            Neurons = patterns.Neurons,
            Memories = patterns.Count,
            WeightType = Enum.IsDefined(weights)
                ? weights
                : throw new TrainingException($"The weight type is not one that is defined."),
            Encoding = patterns.Encoding,
            Labels = [.. patterns.Labels],
        };
        if (weights == WeightType.Bit && patterns.Algebra != Algebra.Bipolar)
        {
            throw new TrainingException(
                $"Bit weights hold only bipolar patterns, of +1 and -1. Use int8 weights for these."
            );
        }

        CheckSize(model);
        return model with { Rows = Round(patterns, model) };
    }

    private static ModelData AddNetwork(ModelData model, Network network, Certificate certificate)
    {
        var layers = network as TwoLayerNetwork;
        model = model with
        {
            Excitation = network.Options.Excitation,
            Sharpness = network.Options.Sharpness.GetValueOrDefault(),
            Rho = model.Rule == Rule.Kernel ? network.Options.Rho : 0,
            Condition = network.Condition,
            Horizon = certificate.Horizon,
            Output = IsWorthThinning(model, layers) ? OutputLayer.Memories : ChooseOutputLayer(model, layers?.Inverse),
        };
        CheckSize(model);
        return model with
        {
            Radii = certificate.Radii,
            Gains = model.GainsLength > 0 ? certificate.Gains : [],
            Gram = ToFloats(model.GramLength > 0 ? layers?.Gram : null),
            OutputRows = ToFloats(
                model.Output == OutputLayer.Inverse ? layers?.Inverse
                : model.Output == OutputLayer.Explicit ? layers?.Output
                : null
            ),
        };
    }

    private static bool IsWorthThinning(ModelData model, TwoLayerNetwork? layers) =>
        layers is { Options: { Rule: Rule.Projection, Excitation: not Excitation.Identity }, Gram: Matrix gram }
        && (
            model.Encoding.FormatVersion > 1
            || model.WeightType == WeightType.Bit
            || model.Memories > MostMemoriesInFormat1
        )
        && Enumerable.Range(0, gram.Rows).All(row => TensorPrimitives.Sum<double>(gram[row]) - 1 <= Thinning.Crosstalk);

    private static OutputLayer ChooseOutputLayer(ModelData model, Matrix? inverse)
    {
        if (inverse is null)
        {
            return OutputLayer.Memories;
        }

        bool inverseIsSmaller = model.Rule == Rule.Projection && model.Memories <= model.PatternLength;
        return inverseIsSmaller && inverse.Norm() <= LargestInverseNorm ? OutputLayer.Inverse : OutputLayer.Explicit;
    }

    public static void CheckSize(ModelData model)
    {
        if (model.BlockBytes > Limits.FileWeightBytes)
        {
            throw new TrainingException(
                $"The weights would take {model.BlockBytes:N0} bytes, over the limit of 1 GiB. ",
                $"Use fewer or smaller patterns, or narrower weights."
            );
        }
    }

    private static byte[] Round(PatternSet patterns, ModelData model)
    {
        WeightCodec codec = model.Codec;
        byte[] bytes = new byte[model.RowBytes];
        int levels = codec.Levels(model.Components);
        for (int memory = 0; memory < model.Memories; memory++)
        {
            int at = memory * model.RowLength;
            foreach (double value in patterns[memory])
            {
                codec.Write(bytes, at++, value * levels);
            }
        }

        return bytes;
    }

    private static double RoundingError(PatternSet patterns, StoredMemories memories)
    {
        ReadOnlySpan<double> exact = patterns.Units.Values,
            rounded = memories.Units.Values;
        double worst = 0,
            square = 0;
        for (int i = 0, last = (int)patterns.Algebra - 1; i < exact.Length; i++)
        {
            square = ((i & last) == 0 ? 0 : square) + ((exact[i] - rounded[i]) * (exact[i] - rounded[i]));
            worst = square > worst ? square : worst;
        }

        return Math.Sqrt(worst);
    }

    private static float[] ToFloats(Matrix? matrix)
    {
        ReadOnlySpan<double> values = matrix is null ? [] : matrix.Values;
        float[] floats = new float[values.Length];
        for (int i = 0; i < floats.Length; i++)
        {
            floats[i] = UnitNeurons.Flush(values[i]);
        }

        return floats;
    }

    /// <summary>Prefers the most damaged cue that still leads to its own memory, in float32 as in float64.</summary>
    private static SelfTestCase ChooseSelfTest(ModelData model, Network network)
    {
        SelfTestCase test = default;
        float[] cue = new float[model.PatternLength];
        double[] wide = new double[cue.Length];
        foreach (int stride in (int[])[5, 20, 0])
        {
            TensorPrimitives.ConvertTruncating<double, float>(network.Stored.Units[0], cue);
            ProbeCues.Negate(cue, model.Components, stride);
            TensorPrimitives.ConvertChecked<float, double>(cue, wide);
            NetworkResult answer = network.Recall(wide, new() { MaxIterations = ProbeCues.MaxIterations });
            test = new(0, stride, answer.Index, answer.Status == RecallStatus.Recalled, (float)answer.Similarity);
            if (
                test is { Recalled: true, Index: 0 }
                && new QrpnnModel(model with { SelfTest = test }, screen: false).SelfTest()
            )
            {
                break;
            }
        }

        return test;
    }
}
