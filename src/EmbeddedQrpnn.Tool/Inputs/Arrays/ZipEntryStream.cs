using System.IO.Compression;

namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>Reads a compressed entry at any position without holding it, by starting again to go back.</summary>
internal sealed class ZipEntryStream(string path, ZipArchiveEntry entry) : Stream
{
    private Stream _inflated = Guard(path, entry.Open);
    private long _read;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => entry.Length;

    public override long Position { get; set; }

    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            throw new UserError($"{path}: this is not a whole .npz file. Save it again with numpy.savez.");
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Guard(path, () =>
        {
            MoveToPosition();
            int read = (int)Math.Clamp(Length - Position, 0, count);
            _inflated.ReadExactly(buffer, offset, read);
            _read = Position += read;
            return read;
        });

    public override long Seek(long offset, SeekOrigin origin) =>
        Position =
            offset
            + origin switch
            {
                SeekOrigin.Current => Position,
                SeekOrigin.End => Length,
                _ => 0,
            };

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _inflated.Dispose();
        base.Dispose(disposing);
    }

    private void MoveToPosition()
    {
        if (Position < _read)
        {
            _inflated.Dispose();
            (_inflated, _read) = (entry.Open(), 0);
        }

        Span<byte> passed = stackalloc byte[4096];
        for (int step; _read < Position; _read += step)
        {
            step = (int)Math.Min(passed.Length, Position - _read);
            _inflated.ReadExactly(passed[..step]);
        }
    }
}
