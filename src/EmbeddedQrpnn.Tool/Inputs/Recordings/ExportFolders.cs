using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// A phone app exports one take as a folder, with a file for each sensor. This keeps the file that fits.
/// </summary>
internal static partial class ExportFolders
{
    private const int NoFit = int.MaxValue;

    public static List<InputFile> Choose(IEnumerable<InputFile> files, InputSettings settings, Terminal terminal) =>
        [.. files.GroupBy(file => FolderOf(file.Path)).SelectMany(folder => ChooseIn([.. folder], settings, terminal))];

    private static InputFile[] ChooseIn(InputFile[] files, InputSettings settings, Terminal terminal)
    {
        if (!files.Any(IsNamedAfterASensor))
        {
            return files;
        }

        // A file of any other name is a take, and must be read or refused.
        Dictionary<InputFile, int> ranks = files.ToDictionary(file => file, file => Rank(file, settings));
        int best = ranks.Values.Min();
        InputFile[] others = [.. files.Where(file => IsNamedAfterASensor(file) && ranks[file] > best)],
            kept = [.. files.Except(others)];
        if (others.Length == 0)
        {
            return files;
        }

        string folder = FolderOf(kept[0].Path);
        terminal.Notice(
            $"{folder}: reading {Path.GetFileName(kept[0].Path)}, and passing over {others.Length} of other sensors."
        );
        if (kept is not [InputFile take])
        {
            return kept;
        }

        // The folder stands for the take, so the one above it is the label.
        string above = Path.GetDirectoryName(take.Group)?.Replace(Path.DirectorySeparatorChar, '/') ?? "";
        return [take with { Group = above.Length > 0 ? above : new DirectoryInfo(folder).Name }];
    }

    /// <summary>How well a file fits; lower is better.</summary>
    private static int Rank(InputFile file, InputSettings settings)
    {
        try
        {
            ReadingKind kind = ReadingColumns
                .Find(new(new(file.Path), settings), settings, new(TextWriter.Null, TextWriter.Null))
                .Kind;
            string name = Path.GetFileName(file.Path);
            bool lesser =
                Lesser().IsMatch(name)
                || (kind == ReadingKind.Rates && IsNamedAfterASensor(file) && !ColumnNames.Gyroscope().IsMatch(name))
                || (
                    settings.Accel
                    && (!ColumnNames.Accelerometer().IsMatch(name) || ColumnNames.Derived().IsMatch(name))
                );
            int order = settings.Gyro != null && kind == ReadingKind.Rates ? -1 : (int)kind;
            return (2 * order) + (lesser ? 1 : 0);
        }
        catch (UserError)
        {
            // The file that should fit is kept, so that its error is the one that the user sees.
            return (
                settings.Accel ? ColumnNames.Accelerometer()
                : settings.Gyro is null ? Orientation()
                : ColumnNames.Gyroscope()
            ).IsMatch(Path.GetFileName(file.Path))
                ? NoFit - 1
                : NoFit;
        }
    }

    private static bool IsNamedAfterASensor(InputFile file) =>
        Sensor().IsMatch(Path.GetFileNameWithoutExtension(file.Path));

    /// <summary>Some apps keep their notes in a folder named meta.</summary>
    private static string FolderOf(string path)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        return Path.GetFileName(folder) == "meta" ? Path.GetDirectoryName(folder)! : folder;
    }

    [GeneratedRegex(
        "accel|gyro|magnet|gravity|barom|pressure|location|gps|metadata|annotation|manifest|"
            + "pedometer|battery|microphone|brightness|proximity|"
            + "temperature|humidity|orientation|euler|rotation.?(vector|matrix)|inertial|"
            + "^(device|time|light|compass|sensors|network|activity|tags)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sensor();

    [GeneratedRegex("orientation|quaternion|attitude|rotation", RegexOptions.IgnoreCase)]
    private static partial Regex Orientation();

    [GeneratedRegex("uncal|game|geomag", RegexOptions.IgnoreCase)]
    private static partial Regex Lesser();
}
