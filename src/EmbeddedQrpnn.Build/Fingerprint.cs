using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Build;

/// <summary>
/// A hash of all that training depends on. Unlike dates, it notices a file that is deleted, renamed or put back.
/// </summary>
internal static class Fingerprint
{
    public static string Of(string commandLine, IEnumerable<string> paths)
    {
        using var hash = SHA256.Create();
        var all = new StringBuilder(commandLine);
        foreach (string file in paths.Select(path => path.Replace('\\', '/')).SelectMany(FilesAt))
        {
            using FileStream stream = File.OpenRead(file);
            all.Append('\n').Append(file).Append('\n').Append(Convert.ToBase64String(hash.ComputeHash(stream)));
        }

        return Convert.ToBase64String(hash.ComputeHash(Encoding.UTF8.GetBytes(all.ToString())));
    }

    /// <summary>The words among the options that may name further inputs.</summary>
    public static IEnumerable<string> PathsIn(string options) =>
        Regex
            .Matches(options, "\"[^\"]*\"|[^\\s\"=]+")
            .Cast<System.Text.RegularExpressions.Match>()
            .Select(word => word.Value.Trim('"'));

    private static IEnumerable<string> FilesAt(string path)
    {
        if (Directory.Exists(path))
        {
            return Directory
                .GetFiles(path, "*", SearchOption.AllDirectories)
                .OrderBy(file => file, StringComparer.Ordinal);
        }

        return File.Exists(path) ? [path] : [];
    }
}
