using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Recipes;

internal enum EncodingChoice
{
    Auto,
    Direct,
    Contrast,
    Motion,
}

internal enum DuplicateChoice
{
    Stop,
    First,
}

/// <summary>What the flags of 'qrpnn train' ask for, besides how to read the inputs.</summary>
internal sealed record TrainingRequest(NetworkOptions Network, WeightType Weights)
{
    /// <summary>Null for the paper's encodings.</summary>
    public EncodingChoice? Encoding { get; init; }

    public DuplicateChoice Duplicates { get; init; }

    /// <summary>The colour behind transparent pixels, as 0xRRGGBB; null to choose one.</summary>
    public int? Background { get; init; }

    public bool FullPictures { get; init; }

    public bool NoPictures { get; init; }

    public string[] Negatives { get; init; } = [];

    public string? Values { get; init; }

    /// <summary>
    /// Whether to fit label scores and a threshold. Without any of these flags, the model stays in format 1.
    /// </summary>
    public bool Recognizes => Encoding != null || Negatives.Length > 0 || Values != null;
}
