using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>CIFAR-10's binary layout: for each picture a class byte, then its red, green and blue planes.</summary>
internal static class CifarFile
{
    private const int Side = 32,
        Plane = Side * Side,
        RecordBytes = 1 + (3 * Plane);

    private static readonly string[] Classes =
    [
        "airplane",
        "automobile",
        "bird",
        "cat",
        "deer",
        "dog",
        "frog",
        "horse",
        "ship",
        "truck",
    ];

    public static IEnumerable<(long Position, string Class, Picture Picture)> Read(string path, InputSettings settings)
    {
        using FileStream stream = File.OpenRead(path);
        if (stream.Length == 0 || stream.Length % RecordBytes != 0)
        {
            throw new UserError(
                $"{path}: its {stream.Length:N0} bytes are not a whole number of CIFAR-10 records of "
                    + $"{RecordBytes:N0}. Use the binary version of CIFAR-10."
            );
        }

        (long first, long count) = settings.Select(stream.Length / RecordBytes);
        if (settings is { Model: null, Budget.StoresEach: true } && count > Limits.Memories)
        {
            throw new UserError(
                $"{path}: its {count:N0} pictures are over the limit of {Limits.Memories:N0} memories. "
                    + "Choose some with --take and --skip, or learn from all with --per-label."
            );
        }

        settings.CheckRoomForPictures(path, count, Side, Side);
        byte[] record = new byte[RecordBytes];
        for (long position = first; position < first + count; position++)
        {
            stream.Position = position * RecordBytes;
            stream.ReadExactly(record);
            byte[] rgb = new byte[3 * Plane];
            for (int i = 0; i < rgb.Length; i++)
            {
                rgb[i] = record[1 + (i % 3 * Plane) + (i / 3)];
            }

            yield return record[0] < Classes.Length
                ? (position, Classes[record[0]], new(Side, Side, rgb))
                : throw new UserError(
                    $"{path}: record {position} has class {record[0]}, and CIFAR-10 has 0 to 9. "
                        + "Use the binary version of CIFAR-10."
                );
        }
    }
}
