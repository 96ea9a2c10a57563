namespace EmbeddedQrpnn;

/// <summary>How a model stores the components of its memories.</summary>
public enum WeightType
{
    /// <summary>Four bytes each.</summary>
    Float32,

    /// <summary>Two bytes each. Colours come back unchanged.</summary>
    Int16,

    /// <summary>One byte each: exact for bipolar patterns, too coarse for 8-bit colours.</summary>
    Int8,

    /// <summary>One bit each, for bipolar patterns only.</summary>
    Bit,
}
