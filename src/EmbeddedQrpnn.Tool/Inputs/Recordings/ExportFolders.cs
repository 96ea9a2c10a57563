using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>
/// A phone app exports one take as a folder, with a file for each sensor. This keeps the file that fits.
/// </summary>
internal static partial class ExportFolders
{
    private const int NoFit = int.MaxValue;

    /// <summary>Where a watch was recorded, the gesture is the watch's, and the phone lay still.</summary>
    private const int NotOnTheWrist = 100;

    public static List<InputFile> Choose(IEnumerable<InputFile> files, InputSettings settings, Terminal terminal) =>
        [.. files.GroupBy(file => FolderOf(file.Path)).SelectMany(folder => ChooseIn([.. folder], settings, terminal))];

    private static InputFile[] ChooseIn(InputFile[] files, InputSettings settings, Terminal terminal)
    {
        if (files is [{ Group: not null } only] && AsAppsName().IsMatch(only.Name))
        {
            return [AsTheFoldersTake(only)];
        }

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

        terminal.Notice(
            $"{FolderOf(kept[0].Path)}: reading {Path.GetFileName(kept[0].Path)}, "
                + $"and passing over {others.Length} of other sensors."
        );
        return kept is [InputFile take] ? [AsTheFoldersTake(take)] : kept;
    }

    /// <summary>The folder stands for the take, so the one above it is the label.</summary>
    private static InputFile AsTheFoldersTake(InputFile take)
    {
        string above = Path.GetDirectoryName(take.Group)?.Replace(Path.DirectorySeparatorChar, '/') ?? "";
        return take with { Group = above.Length > 0 ? above : new DirectoryInfo(FolderOf(take.Path)).Name };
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
            bool isWatchs = OnTheWrist().IsMatch(name) && AsAppsName().IsMatch(file.Name);
            return (2 * order) + (lesser ? 1 : 0) + (isWatchs ? 0 : NotOnTheWrist);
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
            + "^(watch|wrist|phone|device)?[ _-]?(motion|compass|heart.?rate|light|activity|bluetooth|wi.?fi|network)$|"
            + "^(device|time|sensors|tags|headphones?|raw.?data)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Sensor();

    [GeneratedRegex(
        "^(watch|wrist|device|total|linear|game)?[ _-]?"
            + "(orientation|quaternions?|rotation.?vector|gyroscope|accelerometer|acceleration|motion|raw.?data)"
            + "(.?uncalibrated)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex AsAppsName();

    [GeneratedRegex("^(watch|wrist)", RegexOptions.IgnoreCase)]
    private static partial Regex OnTheWrist();

    [GeneratedRegex("orientation|quaternion|attitude|rotation", RegexOptions.IgnoreCase)]
    private static partial Regex Orientation();

    [GeneratedRegex("uncal|game|geomag", RegexOptions.IgnoreCase)]
    private static partial Regex Lesser();
}
