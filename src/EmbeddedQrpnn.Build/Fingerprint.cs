using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Build;

/// <summary>
/// A hash of all that training depends on. Unlike dates, it notices a file that is deleted, renamed or put back.
/// </summary>
internal static class Fingerprint
{
    private const int BytesInName = 8;

    public static string Of(string commandLine, IEnumerable<string> paths)
    {
        using var hash = SHA256.Create();
        var all = new StringBuilder(commandLine);
        foreach (string file in paths.Select(path => path.Replace('\\', '/')).SelectMany(InputPaths.FilesAt))
        {
            all.Append('\n').Append(file).Append('\n').Append(OfContents(file, hash));
        }

        return Convert.ToBase64String(hash.ComputeHash(Encoding.UTF8.GetBytes(all.ToString())));
    }

    /// <summary>A short name for a folder that belongs to a text.</summary>
    public static string AsName(string text)
    {
        using var hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(Encoding.UTF8.GetBytes(text)), 0, BytesInName).Replace("-", "");
    }

    /// <summary>The words among the options that may name further inputs.</summary>
    public static IEnumerable<string> PathsIn(string options) =>
        Regex
            .Matches(options, "\"[^\"]*\"|[^\\s\"=]+")
            .Cast<System.Text.RegularExpressions.Match>()
            .Select(word => word.Value.Trim('"'));

    private static string OfContents(string file, HashAlgorithm hash)
    {
        try
        {
            using FileStream stream = File.OpenRead(file);
            return Convert.ToBase64String(hash.ComputeHash(stream));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A dangling link, for one. The tool says so if it needs the file.
            return "unreadable";
        }
    }
}
