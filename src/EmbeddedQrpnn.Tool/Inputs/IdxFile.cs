using System.Buffers.Binary;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>MNIST's layout, gzipped or not: a file of grey pictures, with a file of their labels beside it.</summary>
internal static partial class IdxFile
{
    /// <summary>The first word of a file: the type code of unsigned bytes, and then the number of axes.</summary>
    private const int UnsignedBytes = 0x800;

    public static bool IsPictures(string path) => PicturesName().IsMatch(Path.GetFileName(path));

    public static bool IsLabels(string path) => LabelsName().IsMatch(Path.GetFileName(path));

    /// <summary>The files that could hold a file's labels.</summary>
    public static string[] LabelPaths(string path)
    {
        string name = Path.GetFileName(path)
            .Replace("images", "labels", StringComparison.OrdinalIgnoreCase)
            .Replace("idx3", "idx1", StringComparison.OrdinalIgnoreCase);
        string beside = Path.Combine(Path.GetDirectoryName(path) ?? "", name);
        return [beside, name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? beside[..^3] : beside + ".gz"];
    }

    /// <summary>
    /// Each label counts as a subfolder would, so --skip and --take choose among the pictures of each.
    /// </summary>
    public static IEnumerable<(long Position, string Class, Picture Picture)> Read(string path, InputSettings settings)
    {
        using Stream pictures = Open(path, axes: 3, out int[] sizes);
        string labelPath = Array.Find(LabelPaths(path), File.Exists)
            ?? throw new UserError(
                $"{path}: its labels are missing. Put {Path.GetFileName(LabelPaths(path)[0])} beside it."
            );
        using Stream labels = Open(labelPath, axes: 1, out int[] labelCount);
        if (labelCount[0] != sizes[0])
        {
            throw new UserError(
                $"{path}: it has {sizes[0]:N0} pictures, and {labelPath} has {labelCount[0]:N0} labels. "
                    + "Use the two files of one set."
            );
        }

        bool readsAll = settings is { Skip: 0, Take: int.MaxValue };
        settings.CheckRoomForPictures(path, readsAll ? sizes[0] : 1, sizes[2], sizes[1]);
        byte[] label = new byte[1],
            grey = new byte[sizes[1] * sizes[2]];
        long[] seen = new long[byte.MaxValue + 1];
        for (int position = 0; position < sizes[0]; position++)
        {
            Fill(labels, label, labelPath);
            Fill(pictures, grey, path);
            long inClass = seen[label[0]]++ - settings.Skip;
            if (inClass >= 0 && inClass < settings.Take)
            {
                yield return (
                    position,
                    label[0].ToString(CultureInfo.InvariantCulture),
                    Picture.From(sizes[2], sizes[1], grey, PixelFormat.Gray8)
                );
            }
        }
    }

    private static Stream Open(string path, int axes, out int[] sizes)
    {
        Stream stream = File.OpenRead(path);
        try
        {
            bool zipped = (stream.ReadByte(), stream.ReadByte()) == (0x1F, 0x8B);
            stream.Position = 0;
            stream = zipped ? new BufferedStream(new GZipStream(stream, CompressionMode.Decompress)) : stream;
            byte[] header = new byte[sizeof(int) * (1 + axes)];
            Fill(stream, header, path);
            int[] words = [.. header.Chunk(sizeof(int)).Select(word => BinaryPrimitives.ReadInt32BigEndian(word))];
            sizes = words[1..];
            return words[0] == UnsignedBytes + axes && sizes.Min() >= 0
                ? stream
                : throw new UserError(
                    $"{path}: this is not an idx file of unsigned bytes in {axes} dimensions. Use MNIST's own layout."
                );
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static void Fill(Stream stream, byte[] buffer, string path)
    {
        try
        {
            stream.ReadExactly(buffer);
        }
        catch (Exception error) when (error is EndOfStreamException or InvalidDataException)
        {
            throw new UserError($"{path}: the file is cut short or damaged. Copy or download it again.");
        }
    }

    [GeneratedRegex(@"idx3([-._]ubyte)?(\.gz)?$", RegexOptions.IgnoreCase)]
    private static partial Regex PicturesName();

    [GeneratedRegex(@"idx1([-._]ubyte)?(\.gz)?$", RegexOptions.IgnoreCase)]
    private static partial Regex LabelsName();
}
