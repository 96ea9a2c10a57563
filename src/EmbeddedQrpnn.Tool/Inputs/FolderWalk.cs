using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Lists the files in a folder and below it, at any depth, in an order that is the same on every machine.</summary>
internal static partial class FolderWalk
{
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };

    public static IEnumerable<string> Files(string folder) => Below(folder, []).Order(StringComparer.Ordinal);

    /// <summary>Whether a system or an archiver made the folder, for its thumbnails, forks or deleted files.</summary>
    public static bool IsHousekeeping(string folder) =>
        Housekeeping().IsMatch(Path.GetFileName(Path.TrimEndingDirectorySeparator(folder)));

    /// <param name="folder">As it is to be shown.</param>
    /// <param name="above">The real paths on the way here. A link that leads back to one is a loop.</param>
    private static IEnumerable<string> Below(string folder, string[] above)
    {
        string place = Path.TrimEndingDirectorySeparator(RealPath(new(folder)));
        if (above.Contains(place))
        {
            return [];
        }

        return Directory
            .EnumerateFiles(folder, "*", Visible)
            .Where(IsNotHidden)
            .Concat(
                Directory
                    .EnumerateDirectories(folder, "*", Visible)
                    .Where(inner => IsNotHidden(inner) && !IsHousekeeping(inner))
                    .SelectMany(inner => Below(inner, [.. above, place]))
            );
    }

    private static string RealPath(DirectoryInfo folder)
    {
        if (folder.Parent is null)
        {
            return folder.FullName;
        }

        var inRealParent = new DirectoryInfo(Path.Combine(RealPath(folder.Parent), folder.Name));
        return inRealParent.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? RealPath(new(target.FullName))
            : inRealParent.FullName;
    }

    private static bool IsNotHidden(string path) => !Path.GetFileName(path).StartsWith('.');

    [GeneratedRegex(
        @"^(@eaDir|@__thumb|@Recycle|@Recently-Snapshot|#recycle|#snapshot|__MACOSX|__pycache__|\$RECYCLE\.BIN|RECYCLER|"
            + @"System Volume Information|lost\+found|Network Trash Folder|Temporary Items)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Housekeeping();
}
