using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>The flags by which the C sources leave out what a model does not use.</summary>
internal static class Features
{
    /// <summary>With more, the share of each pixel in a mean would keep fewer than eight bits.</summary>
    private const int MostIntegerPixels = 16384;

    /// <summary>The pixels by which the canvas is wider and higher than a picture.</summary>
    public const int CanvasMargins = 4;

    /// <summary>Whether the x, y and z of every stored neuron are equal, so that a row need hold only one of them.</summary>
    public static bool HasGrayRows(ModelData model)
    {
        float[] row = new float[model.PatternLength];
        bool IsGray(int memory)
        {
            model.ReadRow(memory, row);
            return row.Chunk(4).All(neuron => neuron[0] == neuron[1] && neuron[1] == neuron[2]);
        }

        // Telling a flat picture under an encoding that keeps colours takes each channel's levels.
        return model is { Encoding: ImagePatterns { Traits.KeepsColors: false }, Codec.IsNarrow: true }
            && Enumerable.Range(0, model.Memories).All(IsGray);
    }

    public static Dictionary<string, bool> Of(ModelData model)
    {
        ModelSpec spec = model.Describe();
        PictureTraits? pictures = (model.Encoding as ImagePatterns)?.Traits;
        bool decodable = pictures is { KeepsColors: true };
        bool hasIntegerEncoding =
            pictures is { IsPapers: false } && model.Codec.IsNarrow && model.Neurons <= MostIntegerPixels;
        Dictionary<string, bool> features = new()
        {
            ["IS_QUATERNION"] = model.Algebra == Algebra.Quaternion,
            ["IS_BIPOLAR"] = model.Algebra == Algebra.Bipolar,
            ["IS_EXPONENTIAL"] = model.Excitation == Excitation.Exponential,
            ["IS_HIGH_ORDER"] = model.Excitation == Excitation.HighOrder,
            ["IS_POTENTIAL"] = model.Excitation == Excitation.Potential,
            ["IS_IDENTITY"] = model.Excitation == Excitation.Identity,

            ["HAS_FLOAT32_WEIGHTS"] = model.WeightType == WeightType.Float32,
            ["HAS_INT16_WEIGHTS"] = model.WeightType == WeightType.Int16,
            ["HAS_INT8_WEIGHTS"] = model.WeightType == WeightType.Int8,
            ["HAS_BIT_WEIGHTS"] = model.WeightType == WeightType.Bit,
            ["HAS_ROUNDED_LEVELS"] = model.Codec.IsNarrow && model.Algebra != Algebra.Bipolar,
            ["HAS_GRAY_ROWS"] = HasGrayRows(model),

            ["HAS_INVERSE"] = model.Output == OutputLayer.Inverse,
            ["HAS_FLOAT_ROWS"] = model.WeightType == WeightType.Float32 || model.Output == OutputLayer.Explicit,
            ["HAS_EXPLICIT_OUTPUT"] = model.Output == OutputLayer.Explicit,
            ["HAS_RADII"] = model.RadiiLength > 0,
            ["HAS_GAINS"] = model.GainsLength > 0,
            ["HAS_GRAM"] = model.GramLength > 0,
            ["HAS_SCAN"] = !model.Warps,
            ["HAS_GUESS_PROOF"] = model.RadiiLength > 0 && !model.Warps,

            ["HAS_SHARED_LABELS"] = spec.LabelCount < model.Memories,
            ["HAS_OWN_THRESHOLDS"] = model.OwnThresholds.Length > 0,
            ["HAS_SCORES"] = model.Scores.Length > 0,
            ["HAS_LEAST_SCORE"] = spec.MinScore > 0,
            ["HAS_VALUES"] = model.Values.Length > 0,
            ["HAS_PROJECTION"] = model.Scores.Length + model.Values.Length > 0,
            ["HAS_REST"] = spec.RestsAtIdentity,

            ["HAS_PICTURES"] = pictures != null,
            ["HAS_COLUMN_SUMS"] = pictures is { KeepsColors: false, Pools: false },
            ["HAS_INTEGER_ENCODING"] = hasIntegerEncoding,
            ["HAS_SHARED_SEARCH"] = hasIntegerEncoding && SharedSearch.Pays(spec.View) && HoldsCoarseCanvas(spec),
            ["IS_DECODABLE"] = decodable,
            ["IS_GRAY"] = spec.IsGray,
            ["HAS_BACKGROUND"] = spec.Background != ModelSpec.Absent,
            ["HAS_STORED_PICTURES"] = model.Pictures.Length > 0,
            ["HAS_PICTURES_TO_COPY"] = model.Pictures.Length > 0 || decodable,

            ["HAS_READINGS"] = model.Encoding.IsRecording,
            ["HAS_ROTATIONS"] = model.Encoding.IsRecording && spec.Axes == 0,
            ["HAS_ACCELERATION"] = spec.Axes > 0,
            ["IS_SIX_AXES"] = spec.Axes > 3,
            ["HAS_GYROSCOPE"] = model.Warps && spec.Axes != 3,
            ["HAS_MOTION"] = model.Warps,
            ["IS_RESAMPLED_BY_TIME"] = model.Encoding is OrientationPatterns { Resampling: Resampling.Time },
        };
        foreach (PictureTraits traits in PictureEncodings.All)
        {
            features["IS_" + CSyntax.JoinWords(Names.Of(traits.Mapping)).ToUpperInvariant()] = traits == pictures;
        }

        return features;
    }

    /// <summary>Whether a pattern's floats have room for the whole canvas in int16.</summary>
    private static bool HoldsCoarseCanvas(ModelSpec spec) =>
        (spec.ImageWidth + CanvasMargins) * (spec.ImageHeight + CanvasMargins) <= 2 * spec.Neurons;
}
