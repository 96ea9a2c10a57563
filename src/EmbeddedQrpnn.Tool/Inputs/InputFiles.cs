namespace EmbeddedQrpnn.Tool.Inputs;

internal enum InputKind
{
    Picture,
    Recording,
    Npy,
    Cifar,
    Idx,
    Unknown,
}

/// <summary>A file to read.</summary>
/// <param name="Path">As the user wrote it, or below the folder they wrote.</param>
/// <param name="Group">The folder that labels it; null if its own name does.</param>
/// <param name="WasListed">Whether it was found in a folder and not named itself.</param>
internal sealed record InputFile(string Path, string? Group, bool WasListed)
{
    public InputKind Kind { get; } = InputFiles.KindOf(Path);

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>The name up to its first dot or underscore; or all of it, if that leaves nothing.</summary>
    public string Prefix => Name.IndexOfAny(['.', '_']) is > 0 and int end ? Name[..end] : Name;

    public string Label => Group ?? Name;
}

/// <summary>Expands the paths on a command line into files, in an order that is the same on every machine.</summary>
internal static class InputFiles
{
    public static InputKind KindOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".png" or ".jpg" or ".jpeg" or ".jfif" or ".bmp" or ".gif" or ".webp" or ".tif" or ".tiff" =>
                InputKind.Picture,
            ".ppm" or ".pgm" or ".pbm" or ".pnm" => InputKind.Picture,
            ".csv" or ".tsv" or ".txt" => InputKind.Recording,
            ".npy" or ".npz" => InputKind.Npy,
            ".bin" => InputKind.Cifar,
            _ => IdxFile.IsPictures(path) ? InputKind.Idx : InputKind.Unknown,
        };

    public static List<InputFile> Find(IEnumerable<string> paths, InputSettings settings, Terminal terminal)
    {
        // A shell's wildcard names housekeeping folders along with the rest.
        bool isOneOfSeveral = paths.Count() > 1;
        List<InputFile> files =
        [
            .. paths
                .Where(path => !IsLabelsOfAnother(path, paths) && !(isOneOfSeveral && FolderWalk.IsHousekeeping(path)))
                .SelectMany(path => Directory.Exists(path) ? List(path, settings, terminal) : [Named(path)]),
        ];
        if (settings.Model is null)
        {
            LayoutAdvice.For(files, settings.Labels).ToList().ForEach(terminal.Warning);
        }

        return settings.Labels switch
        {
            LabelSource.Prefix => [.. files.Select(file => file with { Group = file.Prefix })],
            LabelSource.File => [.. files.Select(file => file with { Group = null })],
            LabelSource.Folder =>
            [
                .. files.Select(file => file with { Group = new FileInfo(file.Path).Directory?.Name }),
            ],
            _ => files,
        };
    }

    /// <summary>
    /// Every file that the paths name or hold, whether or not it will be read: none of them may be overwritten.
    /// </summary>
    public static IEnumerable<string> Everything(IEnumerable<string> paths) =>
        paths
            .SelectMany(path =>
                Directory.Exists(path)
                    ? FolderWalk.Files(path).Where(file => KindOf(file) != InputKind.Unknown)
                    : [path]
            )
            .SelectMany(path => IdxFile.IsPictures(path) ? [path, .. IdxFile.LabelPaths(path)] : new[] { path });

    /// <summary>A file of pictures finds its own labels, so naming them too changes nothing.</summary>
    private static bool IsLabelsOfAnother(string path, IEnumerable<string> paths) =>
        IdxFile.IsLabels(path) && paths.Where(IdxFile.IsPictures).SelectMany(IdxFile.LabelPaths).Contains(path);

    private static InputFile Named(string path) =>
        !File.Exists(path) ? throw new UserError($"{path}: there is no such file or folder. Check the path.")
        : KindOf(path) == InputKind.Unknown
            ? throw new UserError(
                $"{path}: cannot read this kind of file. Give {Pictures.PictureFile.Kinds} pictures; .npy or .npz arrays; "
                    + "CIFAR-10 .bin; MNIST's idx3; or .csv, .tsv or .txt recordings."
            )
        : new(path, null, WasListed: false);

    private static IEnumerable<InputFile> List(string folder, InputSettings settings, Terminal terminal)
    {
        InputFile[] all =
        [
            .. FolderWalk.Files(folder).Select(path => new InputFile(path, Subfolder(folder, path), WasListed: true)),
        ];

        // A folder holds one kind of pattern. Notes and thumbnails beside them do not count.
        InputKind kind = all.Where(file => file.Kind != InputKind.Unknown)
            .GroupBy(file => file.Kind)
            .OrderByDescending(group =>
                group.Any(file => !file.Path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase))
            )
            .ThenByDescending(group => group.Count())
            .ThenBy(group => group.Key)
            .FirstOrDefault()
            ?.Key
            ?? throw PassedOver.Everything(folder, all);
        IEnumerable<InputFile> files = all.Where(file => file.Kind == kind);
        PassedOver.Tell(
            folder,
            [.. files],
            [.. all.Where(file => file.Kind != kind && !IdxFile.IsLabels(file.Path))],
            terminal
        );
        files = kind == InputKind.Recording ? Recordings.ExportFolders.Choose(files, settings, terminal) : files;
        return kind is InputKind.Npy or InputKind.Cifar or InputKind.Idx
            ? files
            : files
                .GroupBy(file => settings.Labels == LabelSource.Prefix ? file.Prefix : file.Group)
                .SelectMany(group => group.Skip(settings.Skip).Take(settings.Take));
    }

    private static string? Subfolder(string folder, string path) =>
        Path.GetDirectoryName(Path.GetRelativePath(folder, path)) is { Length: > 0 } below
            ? below.Replace(Path.DirectorySeparatorChar, '/')
            : null;
}
