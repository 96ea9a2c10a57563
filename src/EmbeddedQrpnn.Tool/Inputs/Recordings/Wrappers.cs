using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>What programs print around a line or a number, and that says nothing about the reading.</summary>
internal static partial class Wrappers
{
    private const string TerminalColor = @"\e\[[\d;]*m";
    private const string NumpyScalar = @"np\.float\d\d\((?<inside>[^()]*)\)";
    private const string Checksum = @"^(?<inside>\$\w+,.*)\*[0-9A-F]{2,4}$";

    /// <summary>The Razor IMU's readings start like comments.</summary>
    private const string RazorMark = "^#(?=YPR=)";

    public static string Remove(string line)
    {
        if (PythonBytes().Match(line) is { Success: true } bytes)
        {
            line = bytes.Groups["inside"].Value.Replace(@"\t", "\t", StringComparison.Ordinal);
        }

        return Wrapper().Replace(line, "${inside}");
    }

    [GeneratedRegex(@"^b'(?<inside>.*?)(\\r)?(\\n)?'$")]
    private static partial Regex PythonBytes();

    [GeneratedRegex($"{TerminalColor}|{NumpyScalar}|{Checksum}|{RazorMark}")]
    private static partial Regex Wrapper();
}
