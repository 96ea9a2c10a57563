using System.IO.Compression;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>Opens the array of a .npy file, or those of a .npz. Each stays open while it is being read.</summary>
internal static class ArrayFiles
{
    private const string Ending = ".npy";

    public static IEnumerable<(InputFile Source, NpyArray Values)> Open(InputFile file, InputSettings settings) =>
        file.Path.EndsWith(Ending, StringComparison.OrdinalIgnoreCase)
            ? OpenOne(file)
            : OpenArchive(file, settings.Keys);

    private static IEnumerable<(InputFile, NpyArray)> OpenOne(InputFile file)
    {
        using FileStream stream = File.OpenRead(file.Path);
        yield return (file, new(file.Path, stream));
    }

    /// <summary>Of several arrays, each labels its patterns as a subfolder would.</summary>
    private static IEnumerable<(InputFile, NpyArray)> OpenArchive(InputFile file, string[]? keys)
    {
        using ZipArchive archive = ZipEntryStream.Guard(file.Path, () => ZipFile.OpenRead(file.Path));
        ZipArchiveEntry[] entries = Choose(file.Path, ZipEntryStream.Guard(file.Path, () => archive.Entries), keys);
        foreach (ZipArchiveEntry entry in entries)
        {
            InputFile source =
                entries.Length == 1
                    ? file
                    : file with
                    {
                        Path = $"{file.Path}:{Key(entry)}",
                        Group = file.Group ?? Key(entry),
                    };
            using var stream = new ZipEntryStream(source.Path, entry);
            yield return (source, new(source.Path, stream));
        }
    }

    private static ZipArchiveEntry[] Choose(string path, IEnumerable<ZipArchiveEntry> entries, string[]? keys)
    {
        ZipArchiveEntry[] arrays =
        [
            .. entries.Where(entry => entry.FullName.EndsWith(Ending, StringComparison.Ordinal)),
        ];
        string names = string.Join(", ", arrays.Select(Key));
        if (arrays.Length == 0)
        {
            throw new UserError($"{path}: it holds no array. Save it again with numpy.savez.");
        }

        if (keys != null)
        {
            return Array.ConvertAll(keys, key =>
                Array.Find(arrays, entry => Key(entry) == key)
                ?? throw new UserError($"{path}: it has no array '{key}'. Give --keys any of: {names}.")
            );
        }

        // Pictures beside their labels must not be taken for two sets of patterns.
        return arrays.Select(entry => Likeness(path, entry)).Distinct().Count() == 1
            ? arrays
            : throw new UserError($"{path}: its arrays differ in shape. Choose with --keys among: {names}.");
    }

    /// <summary>The shape, but for the axis that may count patterns.</summary>
    private static string Likeness(string path, ZipArchiveEntry entry)
    {
        using var stream = new ZipEntryStream(path, entry);
        return string.Join(',', new NpyArray($"{path}:{Key(entry)}", stream).Shape.Skip(1));
    }

    private static string Key(ZipArchiveEntry entry) => entry.FullName[..^Ending.Length];
}
