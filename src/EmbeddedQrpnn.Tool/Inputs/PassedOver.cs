using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Tells of a folder's files that are not read, and warns where they may be examples.</summary>
internal static partial class PassedOver
{
    private const int MostNamed = 5;

    public static void Tell(string folder, InputFile[] read, InputFile[] ignored, Terminal terminal)
    {
        if (ignored.Length == 0)
        {
            return;
        }

        InputKind kind = read[0].Kind;
        IEnumerable<InputFile> examplesFirst = ignored.OrderByDescending(file => MayBeExample(file, kind));
        string passed =
            $"{folder}: passed over {Some(examplesFirst.Select(file => Path.GetRelativePath(folder, file.Path)))}.";
        HashSet<string> labels = [.. read.Select(file => file.Label)];
        string[] lost =
        [
            .. ignored
                .Where(file =>
                    MayBeExample(file, kind) || (file.Group != null && kind == InputKind.Picture && IsMedia(file))
                )
                .Select(file => file.Label)
                .Where(label => !labels.Contains(label))
                .Distinct(),
        ];
        if (lost.Length > 0)
        {
            string classes =
                lost.Length == 1
                    ? $"The class '{lost[0]}' is"
                    : $"The classes {Some(lost.Select(label => $"'{label}'"))} are";
            terminal.Warning($"{passed} {classes} therefore missing. {Remedy(kind)}");
        }
        else if (ignored.Any(file => MayBeExample(file, kind)))
        {
            terminal.Warning($"{passed} {Remedy(kind)}");
        }
        else
        {
            terminal.Notice(passed);
        }
    }

    /// <summary>The error for a folder of which nothing can be read.</summary>
    public static UserError Everything(string folder, InputFile[] ignored)
    {
        string problem = $"{folder}: the folder holds no pictures, .npy, .bin or recordings";
        InputFile? picture = Array.Find(ignored, file => MayBeExample(file, InputKind.Picture));
        return new(
            picture is null
                ? $"{problem}. Check the path."
                : $"{problem} that can be read, only such as {Path.GetFileName(picture.Path)}. {Remedy(InputKind.Picture)}"
        );
    }

    private static bool MayBeExample(InputFile file, InputKind kind) =>
        kind switch
        {
            InputKind.Picture => OtherPictures().IsMatch(file.Path),
            InputKind.Recording => OtherLogs().IsMatch(file.Path),
            _ => false,
        };

    private static bool IsMedia(InputFile file) => file.Kind == InputKind.Npy || Containers().IsMatch(file.Path);

    private static string Remedy(InputKind kind) =>
        kind == InputKind.Recording
            ? "Save any takes among them as .csv."
            : "Convert such files to PNG or JPEG, for example with 'magick mogrify -format png FILES'.";

    private static string Some(IEnumerable<string> names)
    {
        string[] all = [.. names];
        return string.Join(", ", all.Take(MostNamed))
            + (all.Length > MostNamed ? $" and {all.Length - MostNamed} more" : "");
    }

    [GeneratedRegex(
        @"\.(hei[cf]|hif|avif|jxl|jp2|j2k|jpe|svg|psd|xcf|tga|ico|pcx|qoi|exr|hdr|dcm|fits|dng|cr[23]|nef|arw|raf|orf|rw2|raw)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherPictures();

    [GeneratedRegex(@"\.(log|dat|sto|xlsx?|ods|jsonl|cbor|mat|parquet|zip|gz)$", RegexOptions.IgnoreCase)]
    private static partial Regex OtherLogs();

    [GeneratedRegex(@"\.(mp4|mov|avi|mkv|webm|pdf|zip)$", RegexOptions.IgnoreCase)]
    private static partial Regex Containers();
}
