using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Warns where the way that a data set is laid out gives other labels, or other examples, than the user means.</summary>
internal static partial class LayoutAdvice
{
    public static IEnumerable<string> For(List<InputFile> files, LabelSource labels)
    {
        string? splits = OfSplits(files);
        string? advice = labels != LabelSource.Auto ? null : OfFolders(files) ?? OfPrefixes(files);
        return new[] { splits, advice }.OfType<string>();
    }

    /// <summary>A split for training beside one that is held out.</summary>
    private static string? OfSplits(List<InputFile> files)
    {
        (string Path, string Name)[] parts = [.. files.SelectMany(PartsOf).Distinct()];
        foreach ((string training, _) in parts.Where(part => TrainingSplit().IsMatch(part.Name)))
        {
            string? parent = Path.GetDirectoryName(training);
            if (
                Array.Find(parts, part => Path.GetDirectoryName(part.Path) == parent && IsHeldOut(part.Name)).Path
                is string heldOut
            )
            {
                return $"{training} and {heldOut} look like splits of one data set, and both are being trained on. "
                    + $"Train on {training} alone, and give {heldOut} to 'qrpnn evaluate'.";
            }
        }

        return null;
    }

    /// <summary>Each folder on a file's path; and the file too, if it holds many patterns.</summary>
    private static IEnumerable<(string Path, string Name)> PartsOf(InputFile file)
    {
        string? path = file.Kind is InputKind.Picture or InputKind.Recording
            ? Path.GetDirectoryName(file.Path)
            : file.Path;
        for (; !string.IsNullOrEmpty(path); path = Path.GetDirectoryName(path))
        {
            yield return (path, Path.GetFileName(path));
        }
    }

    private static bool IsHeldOut(string name) => HeldOutSplit().IsMatch(name) && !TrainingSplit().IsMatch(name);

    /// <summary>Folders that were given one by one, whose files are labelled by their own names.</summary>
    private static string? OfFolders(List<InputFile> files)
    {
        InputFile[] named =
        [
            .. files.Where(file => file.Group is null && file.Kind is InputKind.Picture or InputKind.Recording),
        ];
        string?[] folders = [.. named.Select(file => Path.GetDirectoryName(file.Path)).Distinct()];
        bool shareNames = named
                .GroupBy(file => file.Label)
                .Any(same => same.DistinctBy(file => Path.GetDirectoryName(file.Path)).Count() > 1),
            areNumbered = named.Length > folders.Length && named.All(file => file.Label.Any(char.IsAsciiDigit));
        return folders.Length > 1 && (shareNames || areNumbered) && !folders.Any(IsSplit)
            ? $"The labels are the files' names, such as '{named[0].Label}', and not their folders'. "
                + "If each folder is a class, give --label-by folder; --label-by file keeps these labels."
            : null;
    }

    /// <summary>Names such as cat.1 and dog_002, where no folder says more.</summary>
    private static string? OfPrefixes(List<InputFile> files)
    {
        bool areUnsorted = files.All(file =>
            file.Kind is InputKind.Picture or InputKind.Recording
            && (file.Group is null || IsSplit(file.Group))
            && file.Name[file.Prefix.Length..].Any(char.IsAsciiDigit)
        );
        int prefixes = files.DistinctBy(file => file.Prefix).Count();
        return areUnsorted && prefixes > 1 && 2 * prefixes <= files.Count
            ? $"The labels seem to be in the files' names, such as '{files[0].Prefix}' in {Path.GetFileName(files[0].Path)}. "
                + "If so, give --label-by prefix."
            : null;
    }

    private static bool IsSplit(string? folder) =>
        Path.GetFileName(folder) is string name && (TrainingSplit().IsMatch(name) || HeldOutSplit().IsMatch(name));

    [GeneratedRegex(@"(?<![a-z])train(ing)?(set|data|images)?(?![a-z])|^data_batch", RegexOptions.IgnoreCase)]
    private static partial Regex TrainingSplit();

    [GeneratedRegex(
        @"(?<![a-z])(test(ing|s)?|val(id(ation)?)?|eval(uation)?|dev|hold.?out|t10k)(set|data|images)?(?![a-z])",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HeldOutSplit();
}
