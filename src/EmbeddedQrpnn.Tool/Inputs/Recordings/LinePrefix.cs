using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>The time that a serial monitor or a logging library puts before each line.</summary>
internal static partial class LinePrefix
{
    private const string Date = @"(\d+[-/.]\d+[-/.]\d+[ T])?";
    private const string Time = @"(?<time>\d\d?:\d\d:\d\d([.:]\d+)?( ?[AP]M)?)";

    private const string Arrow = Date + Time + @"\s*-?>";
    private const string Brackets = @"\[" + Date + Time + @"(,\d{3})?\]";
    private const string Logcat = @"\d\d-\d\d " + Time + @" +\d+ +\d+ [VDIWE](?= )";
    private const string EspIdf = @"[VDIWE] \((?<milliseconds>\d+)\)(?= )";

    /// <summary>Takes the prefix off a line. Returns its time of day or its seconds, or null if it has none.</summary>
    public static string? Remove(ref string line)
    {
        System.Text.RegularExpressions.Match prefix = Prefix().Match(line);
        line = line[prefix.Length..];
        return !prefix.Success ? null
            : prefix.Groups["time"] is { Success: true } time ? time.Value
            : prefix.Groups["milliseconds"].Value + "e-3";
    }

    [GeneratedRegex($@"^\s*({Arrow}|{Brackets}|{Logcat}|{EspIdf})\s?", RegexOptions.ExplicitCapture)]
    private static partial Regex Prefix();
}
