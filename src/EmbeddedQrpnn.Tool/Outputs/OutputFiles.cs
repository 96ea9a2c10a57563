using System.Text;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>
/// Drafts every output and delivers them all at the end, so that a failed or interrupted run leaves existing files
/// whole. A file's draft lies beside it and is renamed; a stream's is in memory. It refuses to replace an input.
/// </summary>
internal sealed class OutputFiles(IEnumerable<string> inputs, Terminal terminal) : IDisposable
{
    private const int BufferBytes = 1 << 16;

    private readonly HashSet<string> _inputs = new(
        inputs.Select(path => Destination.Of(path).RealPath),
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );
    private readonly List<(string Draft, string Path)> _files = [];
    private readonly List<(MemoryStream Draft, Destination To)> _streams = [];

    /// <summary>Whether a path is a stream or a pipe, and so cannot be a folder.</summary>
    public static bool IsStream(string path) => Destination.Of(path).IsWrittenInPlace;

    /// <summary>Returns a path that is to hold several outputs, after checking that it can.</summary>
    public static string Folder(string path) =>
        IsStream(path) || File.Exists(path)
            ? throw new UserError($"{path}: this command writes several files. Give -o a folder.")
            : path;

    /// <summary>Fails now, before any long work, if the path cannot be an output.</summary>
    public Destination Check(string path)
    {
        var to = Destination.Of(path);
        if (_inputs.Contains(to.RealPath))
        {
            throw new UserError($"{path}: this output would overwrite an input. Choose another name with -o.");
        }

        bool isFolder = !to.IsStream && (Directory.Exists(to.RealPath) || Path.EndsInDirectorySeparator(path));
        return isFolder || to.IsDevice
            ? throw new UserError($"{path}: this is a folder or a device. Give -o the name of a file.")
            : to;
    }

    public void Add(string path, Action<Stream> write)
    {
        Destination to = Check(path);
        if (to.IsWrittenInPlace)
        {
            _streams.Add((new(), to));
            write(_streams[^1].Draft);
            return;
        }

        string folder = Directory.CreateDirectory(Path.GetDirectoryName(to.RealPath)!).FullName;
        string draft = Path.Combine(folder, $".qrpnn-{Path.GetRandomFileName()}.tmp");
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferBytes);
        _files.Add((draft, to.RealPath));
        if (!OperatingSystem.IsWindows() && File.Exists(to.RealPath))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(to.RealPath));
        }

        write(stream);
        stream.Flush(flushToDisk: true);
    }

    public void AddText(string path, params IEnumerable<string> parts) => Add(path, stream =>
        {
            foreach (string part in parts)
            {
                stream.Write(Encoding.UTF8.GetBytes(part));
            }
        });

    public void Commit()
    {
        _streams.ForEach(stream => Deliver(stream.Draft, stream.To));
        _streams.Clear();
        _files.ForEach(file => Rename(file.Draft, file.Path));
        _files.Clear();
    }

    public void Dispose() => _files.ForEach(file => File.Delete(file.Draft));

    private static void Rename(string draft, string path)
    {
        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            // This keeps the old file's access rules.
            File.Replace(draft, path, destinationBackupFileName: null);
            return;
        }

        File.Move(draft, path, overwrite: true);
    }

    private void Deliver(MemoryStream draft, Destination to)
    {
        if (to.IsStandardOutput)
        {
            terminal.Data(draft);
            return;
        }

        using var stream = new FileStream(to.RealPath, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, 0);
        try
        {
            draft.WriteTo(stream);
        }
        catch when (!to.IsStream && stream.CanSeek)
        {
            // The file was empty, and half an output is worse.
            stream.SetLength(0);
            throw;
        }
    }
}
