namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>Tells source files that the tool wrote from those that a user did.</summary>
internal static class GeneratedFiles
{
    /// <summary>Every release has put one of these at the top: of its C, and of its C#.</summary>
    private static readonly string[] Marks = ["Written by 'qrpnn generate'", "Written by EmbeddedQrpnn."];

    /// <summary>Leaves room for a licence notice above the mark.</summary>
    private const int SearchedLength = 4096;

    /// <summary>Adds a source file, unless that would replace one of the user's.</summary>
    public static void AddSource(this OutputFiles files, string path, params IEnumerable<string> parts)
    {
        Destination to = files.Check(path);
        if (!to.IsWrittenInPlace && File.Exists(to.RealPath) && !IsMarked(to.RealPath))
        {
            throw new UserError(
                $"{path}: qrpnn did not write this file, so nothing was replaced. "
                    + "Choose another name with -o or --type, or move the file."
            );
        }

        files.AddText(path, parts);
    }

    private static bool IsMarked(string path)
    {
        using StreamReader reader = File.OpenText(path);
        char[] buffer = new char[SearchedLength];
        string top = new(buffer, 0, reader.ReadBlock(buffer));
        return Marks.Any(mark => top.Contains(mark, StringComparison.Ordinal));
    }
}
