using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>What a path leads to, once its links are followed.</summary>
internal sealed partial record Destination(string RealPath)
{
    public const string StandardOutput = "-";

    private const int MostLinks = 40;

    public bool IsStandardOutput => RealPath == StandardOutput || Descriptor().Match(RealPath).Groups[1].Value == "1";

    /// <summary>Whether it is a stream that is already open, or the device that discards.</summary>
    public bool IsStream => RealPath is StandardOutput or "/dev/null" || Descriptor().IsMatch(RealPath);

    /// <summary>A named pipe has no length, and neither has a file with nothing to lose. Neither is replaced.</summary>
    public bool IsWrittenInPlace => IsStream || new FileInfo(RealPath) is { Exists: true, Length: 0 };

    public bool IsDevice =>
        !IsStream
        && (
            Path.GetDirectoryName(RealPath) is "/dev" or "/dev/pts"
            || RealPath.StartsWith("/proc/", StringComparison.Ordinal)
        );

    public static Destination Of(string path) =>
        path.Length == 0 ? throw new UserError("A path is empty. Give the name of a file.")
        : path == StandardOutput ? new(path)
        : new(Resolve(Path.GetFullPath(path), MostLinks));

    /// <summary>A descriptor's link is not followed: the file behind it may be open for appending.</summary>
    private static string Resolve(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not string parent)
        {
            return path;
        }

        string folder = Resolve(parent, links),
            real = Path.Combine(folder, Path.GetFileName(path));
        string? target = Descriptor().IsMatch(real) ? null : new FileInfo(real).LinkTarget;
        return target is null ? real
            : links > 0 ? Resolve(Path.GetFullPath(target, folder), links - 1)
            : throw new UserError($"{path}: its links go round in a circle. Give the name of a file.");
    }

    [GeneratedRegex(@"^/(?:dev|proc/\d+(?:/task/\d+)?)/fd/(\d+)$")]
    private static partial Regex Descriptor();
}
