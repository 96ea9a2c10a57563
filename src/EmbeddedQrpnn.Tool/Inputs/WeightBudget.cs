using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Refuses memories that will not fit in a model as soon as their number and size are known.</summary>
internal sealed record WeightBudget(WeightType Weights = WeightType.Float32, bool KeepsPictures = false)
{
    private const int PixelBytes = 3;

    public void Check(string path, long count, long neurons, Algebra algebra, bool arePictures)
    {
        try
        {
            PatternSet.CheckSizes(neurons, count, algebra);
        }
        catch (TrainingException error)
        {
            throw new UserError($"{path}: {error.Message}");
        }

        long bytes = count * neurons * (int)algebra * WeightCodec.Of(Weights).Bits / 8;
        bytes += arePictures && KeepsPictures ? count * neurons * PixelBytes : 0;
        if (bytes >= Limits.FileWeightBytes)
        {
            throw new UserError(
                $"{path}: {count:N0} patterns like this would take {bytes:N0} bytes, over the limit of 1 GiB of "
                    + "weights. "
                    + $"Use {(arePictures ? "--size, " : "")}--take or narrower --weights."
            );
        }
    }
}
