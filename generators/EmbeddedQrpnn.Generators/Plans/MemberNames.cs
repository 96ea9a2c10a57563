namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>The names of generated members.</summary>
internal static class MemberNames
{
    /// <summary>
    /// These came after the first release, so a user's type may already have a use for one. Then the user's wins, and
    /// the member is left out. No generated code refers to them.
    /// </summary>
    public static readonly string[] Optional =
    [
        "Radius",
        "FindFragile",
        "EncodeWorkspaceLength",
        "CopyPicture",
        "PictureWidth",
        "PictureHeight",
        "Classify",
        "Rank",
        "Interpolate",
        "ValueLength",
        "Threshold",
        "Labels",
        "LabelCount",
        "LabelOf",
        "LabelName",
        "FindLabel",
        "Align",
        "Push",
        "PushRates",
        "PushAcceleration",
        "Explain",
        "Flush",
        "Sequence",
        "RecallPacked",
        "PackedLength",
    ];

    private static readonly string[] Common =
    [
        "Neurons",
        "PatternLength",
        "WorkspaceLength",
        "WorkspaceBytes",
        "DefaultTolerance",
        "Recall",
        "Step",
        "CopyMemory",
        "QrpnnShape",
        "QrpnnData",
    ];

    /// <summary>A clash with one of these is an error.</summary>
    public static string[] OfModel =>
        [.. Common, "Memories", "WeightBytes", "Label", "SelfTest", "ImageWidth", "ImageHeight", "Encode", "Decode"];

    /// <inheritdoc cref="OfModel"/>
    public static string[] OfMemory =>
        [
            .. Common,
            "Capacity",
            "StorageLength",
            "StorageBytes",
            "ImageBytes",
            "Clear",
            "Count",
            "Contains",
            "Store",
            "Forget",
            "Certify",
            "Save",
            "Load",
        ];
}
