using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Refuses memories that will not fit in a model as soon as their number and size are known.</summary>
internal sealed record WeightBudget(WeightType Weights = WeightType.Float32, bool KeepsPictures = false)
{
    private const int PixelBytes = 3;

    /// <summary>Otherwise memories are learnt from the pictures, and only the pictures' own bytes must fit.</summary>
    public bool StoresEach { get; init; } = true;

    public void Check(string path, long count, long neurons, Algebra algebra, bool arePictures)
    {
        if (!StoresEach && arePictures && count * neurons * PixelBytes >= Limits.FileWeightBytes)
        {
            throw new UserError(
                $"{path}: {count:N0} pictures like this are over the limit of 1 GiB. Use --size or --take."
            );
        }

        count = !StoresEach && arePictures ? 1 : count;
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
