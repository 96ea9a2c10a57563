using System.Numerics;
using EmbeddedQrpnn;
using ImageRecall;

if (args.Length > 2 || args is ["-h" or "--help", ..])
{
    Console.WriteLine(
        "ImageRecall                       corrupts some stored pictures, restores them and writes recall.png"
    );
    Console.WriteLine(
        "ImageRecall IMAGE [OUTPUT.png]    restores one image, whose transparent pixels count as unknown"
    );
    return args.Length > 2 ? 2 : 0;
}

try
{
    return args.Length == 0
        ? Demonstration.Run("recall.png")
        : Restore(args[0], args.Length > 1 ? args[1] : "restored.png");
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}

static int Restore(string input, string output)
{
    if (Path.GetFullPath(input) == Path.GetFullPath(output))
    {
        throw new IOException($"{output} would overwrite the input. Give another output as the second argument.");
    }

    Span<Quaternion> state = stackalloc Quaternion[Pictures.Neurons];
    Pictures.Encode(ImageFiles.ReadFrame(input), state, search: 2);
    RecallResult result = Pictures.Recall(state, state);
    if (result.Status == RecallStatus.InvalidCue)
    {
        throw new InvalidDataException($"{input} is wholly transparent. Give an image with some visible pixels.");
    }

    byte[] rgb = new byte[3 * Pictures.ImageWidth * Pictures.ImageHeight];
    Pictures.CopyPicture(result.Index, rgb);
    ImageFiles.WritePng(output, rgb, Pictures.ImageWidth, Pictures.ImageHeight);
    Console.WriteLine(
        $"{result.Status}: {Pictures.Label(result.Index)}, similarity {result.Similarity:F3}. Wrote {output}."
    );
    return 0;
}
