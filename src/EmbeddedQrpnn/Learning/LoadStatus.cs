namespace EmbeddedQrpnn;

/// <summary>Whether a saved image was loaded. Anything but <see cref="Loaded"/> leaves the memory as it was.</summary>
public enum LoadStatus
{
    /// <summary>The memory now holds the image's patterns, under the indices they had.</summary>
    Loaded,

    /// <summary>The bytes are not an image, are cut short, or fail the checksum.</summary>
    Damaged,

    /// <summary>The image has other neurons, algebra, excitation or sharpness, or does not fit the capacity.</summary>
    WrongShape,

    /// <summary>A later release wrote the image. Update the package.</summary>
    NewerFormat,
}
