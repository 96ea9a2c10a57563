namespace EmbeddedQrpnn.Training;

/// <summary>How pictures become patterns.</summary>
public enum PictureEncoding
{
    /// <summary>Chooses among direct, contrast and global contrast, from the examples.</summary>
    Auto,

    /// <summary><see cref="ColorMapping.Direct"/>.</summary>
    Direct,

    /// <summary><see cref="ColorMapping.Contrast"/>.</summary>
    Contrast,

    /// <summary><see cref="ColorMapping.GlobalContrast"/>.</summary>
    GlobalContrast,

    /// <summary>For classes of photographs: <see cref="ColorMapping.Edges"/>, with colour if the examples favour it.</summary>
    Edges,
}

/// <summary>Which pictures a model keeps, for <c>CopyPicture</c>.</summary>
public enum KeptPictures
{
    /// <summary>Each at the model's size. The paper's encodings decode theirs instead.</summary>
    Resized,

    /// <summary>Each at its own size.</summary>
    Full,

    /// <summary>None, for a model that only names things.</summary>
    None,
}

/// <summary>The options of <see cref="PictureTrainer"/>.</summary>
public sealed record PictureOptions : TrainingOptions
{
    /// <summary>Every picture is resized to this. Without it, they must all have one size.</summary>
    public (int Width, int Height)? Size { get; init; }

    /// <summary>The encoding, unless <see cref="TrainingOptions.AsInPaper"/> is set.</summary>
    public PictureEncoding Encoding { get; init; }

    /// <summary>With <see cref="TrainingOptions.AsInPaper"/>, which of the paper's two mappings to use.</summary>
    public ColorMapping Colors { get; init; }

    /// <summary>The colour behind transparent pixels, as 0xRRGGBB; null to choose one.</summary>
    public int? Background { get; init; }

    /// <summary>Learns at most this many memories of each label from all the examples; null to store each example.</summary>
    public int? PerLabel { get; init; }

    /// <summary>Which pictures the model keeps.</summary>
    public KeptPictures Pictures { get; init; }
}
