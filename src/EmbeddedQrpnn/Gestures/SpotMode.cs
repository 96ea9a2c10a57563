namespace EmbeddedQrpnn;

/// <summary>How a spotter finds where a gesture starts and ends.</summary>
public enum SpotMode
{
    /// <summary>A gesture lies between two pauses. This is the cheaper and the surer, if users do pause.</summary>
    AtPauses,

    /// <summary>A gesture may lie anywhere in other movement.</summary>
    Continuous,
}
