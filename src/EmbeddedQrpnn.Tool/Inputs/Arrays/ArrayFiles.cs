using System.IO.Compression;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>An array of patterns, and a label for each if another array gives them.</summary>
internal sealed record OpenArray(InputFile Source, NpyArray Values, string[]? Labels = null);

/// <summary>Opens the array of a .npy file, or those of a .npz. Each stays open while it is being read.</summary>
internal static class ArrayFiles
{
    private const string Ending = ".npy";

    public static bool IsArchive(InputFile file) => file.Path.EndsWith(".npz", StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<OpenArray> Open(InputFile file, InputSettings settings, Terminal terminal) =>
        IsArchive(file) ? OpenArchive(file, settings, terminal) : OpenOne(file);

    private static IEnumerable<OpenArray> OpenOne(InputFile file)
    {
        using FileStream stream = File.OpenRead(file.Path);
        yield return new(file, new(file.Path, stream));
    }

    /// <summary>Of several arrays, each labels its patterns as a subfolder would.</summary>
    private static IEnumerable<OpenArray> OpenArchive(InputFile file, InputSettings settings, Terminal terminal)
    {
        using ZipArchive archive = ZipEntryStream.Guard(file.Path, () => ZipFile.OpenRead(file.Path));
        var contents = new Contents(file.Path, ZipEntryStream.Guard(file.Path, () => archive.Entries));
        string[]? labels = settings.LabelKey is string key
            ? contents.Read(contents.Named(key, "--label-key"), LabelArray.Read)
            : null;
        ZipArchiveEntry[] entries =
            settings.Keys is string[] keys ? [.. keys.Select(each => contents.Named(each, "--keys"))]
            : labels is null ? contents.All()
            : [contents.LabelledBy(settings.LabelKey!, labels.Length)];
        if (
            labels is null
            && settings.Model is null
            && entries is [var only]
            && contents.LikelyLabelsOf(only) is string likely
        )
        {
            terminal.Warning(
                $"{file.Path}: '{likely}' may hold the labels of '{Key(only)}'. If so, give --label-key {likely}."
            );
        }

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
            yield return new(source, new(source.Path, stream), labels);
        }
    }

    private static string Key(ZipArchiveEntry entry) => entry.FullName[..^Ending.Length];

    /// <summary>The arrays of an archive, and the ways of choosing among them.</summary>
    private sealed class Contents(string path, IEnumerable<ZipArchiveEntry> entries)
    {
        private readonly ZipArchiveEntry[] _arrays = entries
            .Where(entry => entry.FullName.EndsWith(Ending, StringComparison.Ordinal))
            .ToArray()
            is [_, ..] arrays
            ? arrays
            : throw new UserError($"{path}: it holds no array. Save it again with numpy.savez.");

        private string Names => string.Join(", ", _arrays.Select(Key));

        public ZipArchiveEntry Named(string key, string flag) =>
            Array.Find(_arrays, entry => Key(entry) == key)
            ?? throw new UserError($"{path}: it has no array '{key}'. Give {flag} any of: {Names}.");

        /// <summary>Pictures beside their labels must not be taken for two sets of patterns.</summary>
        public ZipArchiveEntry[] All() =>
            _arrays.DistinctBy(entry => string.Join(',', ShapeOf(entry).Skip(1))).Count() == 1
                ? _arrays
                : throw new UserError(
                    $"{path}: its arrays differ in shape. Choose with --keys among: {Names}. "
                        + "If one holds labels, name it with --label-key."
                );

        public ZipArchiveEntry LabelledBy(string key, int count) =>
            Array.FindAll(_arrays, entry =>
                Key(entry) != key && ShapeOf(entry) is [long first, _, ..] && first == count
            )
                is [var only]
                ? only
                : throw new UserError(
                    $"{path}: it does not have just one array of {count} patterns for '{key}'. Choose with --keys among: {Names}."
                );

        /// <summary>The name of an array that has one value for each of these patterns; or null.</summary>
        public string? LikelyLabelsOf(ZipArchiveEntry patterns)
        {
            try
            {
                return ShapeOf(patterns) is [long count, _, ..]
                    ? _arrays
                        .Where(entry =>
                            entry != patterns
                            && ShapeOf(entry) is ([_] or [_, 1]) and [long first, ..]
                            && first == count
                        )
                        .Select(Key)
                        .FirstOrDefault()
                    : null;
            }
            catch (UserError)
            {
                // An array that was not asked for may be of a type that is never read.
                return null;
            }
        }

        public T Read<T>(ZipArchiveEntry entry, Func<NpyArray, T> read)
        {
            using var stream = new ZipEntryStream(path, entry);
            return read(new($"{path}:{Key(entry)}", stream, mayBeText: true));
        }

        private long[] ShapeOf(ZipArchiveEntry entry) => Read(entry, array => array.Shape);
    }
}
