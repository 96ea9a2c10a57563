using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>What an array holds. Each may have one more axis in front, for several.</summary>
internal enum ArrayContent
{
    /// <summary>(n, 4), as w, x, y, z.</summary>
    Quaternions,

    /// <summary>(n) or (h, w), of which the signs count. Zero is unknown.</summary>
    Signs,

    /// <summary>The same, of 0 and 1.</summary>
    Bits,

    /// <summary>(h, w).</summary>
    Grey,

    /// <summary>(h, w, channels).</summary>
    Pixels,

    /// <summary>(channels, h, w).</summary>
    Planes,
}

/// <summary>
/// Decides what a real array holds: from the flag, the model that it is a cue for, or its shape and values. Where two
/// readings remain, it asks.
/// </summary>
internal sealed class ArrayContents(NpyArray array, ValueSurvey values, ModelData? model, Action<string> warn)
{
    private bool TakesPictures => model?.Encoding is ImagePatterns;

    /// <summary>A cue of zeros and ones in a signed type may be a partial one, where zero is unknown.</summary>
    private ArrayContent Bipolar =>
        values.AreBits && (model is null || array.Kind == 'u') ? ArrayContent.Bits : ArrayContent.Signs;

    public static bool AreChannels(long size) => size is 1 or 3 or 4;

    public ArrayContent Decide()
    {
        ArrayContent content = array.Shape.Length switch
        {
            1 => Bipolar,
            2 => OfTwoAxes(),
            3 => OfThreeAxes(),
            4 when AreChannels(array.Shape[3]) => ArrayContent.Pixels,
            4 when AreChannels(array.Shape[1]) => ArrayContent.Planes,
            _ => throw array.Error(
                $"an array of the shape {array.ShapeText} holds no known kind of pattern. "
                    + "Use (p, n, 4) for quaternions w, x, y, z; (p, n), real or complex; "
                    + "or (p, h, w) or (p, h, w, 3) for images"
            ),
        };
        if (content == ArrayContent.Signs && values.AreBits)
        {
            warn("its zeros are taken as unknown. If they stand for -1, give --array-of bits.");
        }

        return content;
    }

    private static string Describe(ArrayContent content) =>
        content switch
        {
            ArrayContent.Quaternions => "quaternions",
            ArrayContent.Signs or ArrayContent.Bits => "bipolar patterns",
            ArrayContent.Grey => "grey images",
            ArrayContent.Pixels => "one picture with its channels last",
            _ => "one picture with its channels first",
        };

    private ArrayContent OfTwoAxes()
    {
        // For a model of pictures, four columns are quaternions only if there is a row for each neuron.
        if (model?.Algebra == Algebra.Quaternion)
        {
            bool mayBeQuaternions = array.Shape[1] == 4 && (!TakesPictures || array.Shape[0] == model.Neurons);
            return mayBeQuaternions ? ArrayContent.Quaternions
                : TakesPictures ? ArrayContent.Grey
                : Bipolar;
        }

        return model is null && values is { AreLevels: true, AreSigns: false }
            ? throw Ask(ArrayContent.Grey, ArrayContent.Signs)
            : Bipolar;
    }

    private ArrayContent OfThreeAxes()
    {
        if (model is { Algebra: Algebra.Bipolar })
        {
            return Bipolar;
        }

        if (array.Shape[2] == 4)
        {
            return OfFourColumns();
        }

        if (values is { AreSigns: true, Highest: 1 } && !TakesPictures)
        {
            return array.Shape[2] == 3 && values.AreBits ? throw Ask(Bipolar, ArrayContent.Pixels) : Bipolar;
        }

        if (AreChannels(array.Shape[2]) && !IsStackOfModelsSize())
        {
            return ArrayContent.Pixels;
        }

        return array.Shape[0] == 3 ? throw Ask(ArrayContent.Grey, ArrayContent.Planes) : ArrayContent.Grey;
    }

    /// <summary>Grey cues for a very narrow model have a last axis that looks like channels.</summary>
    private bool IsStackOfModelsSize() =>
        model?.Encoding is ImagePatterns pictures
        && array.Shape is [long count, long rows, long columns]
        && (rows, columns) == (pictures.Height, pictures.Width)
        && count != rows;

    private ArrayContent OfFourColumns()
    {
        if (model != null)
        {
            return TakesPictures && array.Shape[1] != model.Neurons ? ArrayContent.Pixels : ArrayContent.Quaternions;
        }

        if (array.Kind == 'b')
        {
            return Bipolar;
        }

        if (!values.AreLevels || values.AreUnitQuaternions)
        {
            return ArrayContent.Quaternions;
        }

        if (values.AreBits)
        {
            throw Ask(Bipolar, ArrayContent.Pixels, ArrayContent.Quaternions);
        }

        if (array.Kind == 'u')
        {
            return ArrayContent.Pixels;
        }

        if (values.HaveOpaqueFourths)
        {
            throw Ask(ArrayContent.Pixels, ArrayContent.Quaternions);
        }

        warn("it is read as quaternions, though no value is negative. For one RGBA picture, give --array-of pixels.");
        return ArrayContent.Quaternions;
    }

    private UserError Ask(params ArrayContent[] readings) =>
        array.Error(
            $"the shape {array.ShapeText} is ambiguous with these values. Give "
                + string.Join(
                    ", or ",
                    readings.Select(content => $"--array-of {Names.Of(content)} for {Describe(content)}")
                )
        );
}
