namespace EmbeddedQrpnn.Build;

/// <summary>Finds what an item's paths stand for.</summary>
internal static class InputPaths
{
    private static readonly char[] Wildcards = ['*', '?'];

    /// <summary>Expands *, ? and ** as a shell does. A path that matches nothing is left for the tool to report.</summary>
    public static IEnumerable<string> Expand(string path)
    {
        path = path.Replace('\\', '/');
        return Matches(path).Distinct().OrderBy(match => match, StringComparer.Ordinal).DefaultIfEmpty(path);
    }

    /// <summary>The file at a path, or those in the folder there and below it.</summary>
    public static IEnumerable<string> FilesAt(string path) =>
        Directory.Exists(path) ? Folders(path, []).SelectMany(folder => Entries(folder, "*")).Where(File.Exists)
        : File.Exists(path) ? [path]
        : [];

    private static IEnumerable<string> Matches(string path)
    {
        if (File.Exists(path) || Directory.Exists(path))
        {
            return [path];
        }

        int wildcard = path.IndexOfAny(Wildcards);
        if (wildcard < 0)
        {
            return [];
        }

        int start = path.LastIndexOf('/', wildcard) + 1,
            end = (path + "/").IndexOf('/', wildcard);
        string folder = path.Substring(0, start),
            pattern = path.Substring(start, end - start),
            rest = path.Substring(end);
        IEnumerable<string> found =
            !Directory.Exists(OrCurrent(folder)) ? []
            : pattern != "**" ? Entries(folder, pattern)
            : rest.Length > 0 ? Folders(OrCurrent(folder).TrimEnd('/'), [])
            : FilesAt(OrCurrent(folder));
        return found.SelectMany(entry => Matches(entry + rest));
    }

    /// <param name="folder">The first of the result.</param>
    /// <param name="above">What each folder on the way here holds. A link to one that holds the same is a loop.</param>
    private static IEnumerable<string> Folders(string folder, string[] above)
    {
        string[] entries = Entries(folder, "*");
        string listing = string.Join("/", entries.Select(Path.GetFileName));
        bool isLoop = above.Contains(listing) && File.GetAttributes(folder).HasFlag(FileAttributes.ReparsePoint);
        return isLoop
            ? []
            : entries.Where(Directory.Exists).SelectMany(inner => Folders(inner, [.. above, listing])).Prepend(folder);
    }

    /// <summary>Hidden ones are left out, as the tool leaves them.</summary>
    private static string[] Entries(string folder, string pattern)
    {
        try
        {
            return
            [
                .. Directory
                    .EnumerateFileSystemEntries(OrCurrent(folder), pattern)
                    .Select(Path.GetFileName)
                    .Where(name => name[0] != '.')
                    .OrderBy(name => name, StringComparer.Ordinal)
                    .Select(name => Path.Combine(folder, name)),
            ];
        }
        catch (UnauthorizedAccessException)
        {
            // The tool passes over such a folder as lost+found, and reports any other.
            return [];
        }
    }

    private static string OrCurrent(string folder) => folder.Length > 0 ? folder : ".";
}
