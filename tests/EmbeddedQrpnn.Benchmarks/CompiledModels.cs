namespace EmbeddedQrpnn.Benchmarks;

internal delegate RecallResult RecallMethod(ReadOnlySpan<float> cue, Span<float> result, RecallOptions options);

/// <summary>The workloads' models, which TestModels.targets trains before each build.</summary>
internal static partial class CompiledModels
{
    public static RecallMethod? Find(string name) =>
        name switch
        {
            "random" => Random36.Recall,
            "random-10p" => Random360.Recall,
            "tiny" => Tiny.Recall,
            "identity" => Identity.Recall,
#if IMAGES
            "images" => Images.Recall,
#endif
            _ => null,
        };

    [QrpnnModel("random.qrpnn")]
    private static partial class Random36;

    [QrpnnModel("random-10p.qrpnn")]
    private static partial class Random360;

    [QrpnnModel("tiny.qrpnn")]
    private static partial class Tiny;

    [QrpnnModel("identity.qrpnn")]
    private static partial class Identity;

#if IMAGES
    [QrpnnModel("images.qrpnn")]
    private static partial class Images;
#endif
}
