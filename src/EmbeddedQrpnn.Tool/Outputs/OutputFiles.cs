using System.Text;

namespace EmbeddedQrpnn.Tool.Outputs;

/// <summary>
/// Writes each output beside its destination and renames them all at the end, so that a failed or interrupted run
/// leaves existing files whole. It refuses to replace an input.
/// </summary>
internal sealed class OutputFiles(IEnumerable<string> inputs) : IDisposable
{
    public const string StandardOutput = "-";

    private readonly HashSet<string> _inputs = new(
        inputs.Select(RealPath),
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase
    );
    private readonly List<(string Draft, string Path)> _drafts = [];

    /// <summary>
    /// Fails now, before any long work, if the path cannot be an output. Returns it with links resolved.
    /// </summary>
    public string Check(string path)
    {
        string real = RealPath(path);
        bool device =
            Path.GetDirectoryName(real) == "/dev"
            || real.StartsWith("/dev/pts/", StringComparison.Ordinal)
            || real.StartsWith("/proc/", StringComparison.Ordinal);
        return _inputs.Contains(real)
                ? throw new UserError($"{path}: this output would overwrite an input. Choose another name with -o.")
            : Directory.Exists(real) || Path.EndsInDirectorySeparator(path) || device
                ? throw new UserError($"{path}: this is a folder or a device. Give -o the name of a file.")
            : real;
    }

    public void Add(string path, Action<Stream> write)
    {
        string real = Check(path),
            folder = Directory.CreateDirectory(Path.GetDirectoryName(real)!).FullName;
        string draft = Path.Combine(folder, $".qrpnn-{Path.GetRandomFileName()}.tmp");
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
        _drafts.Add((draft, real));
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
        _drafts.ForEach(file => File.Move(file.Draft, file.Path, overwrite: true));
        _drafts.Clear();
    }

    public void Dispose() => _drafts.ForEach(file => File.Delete(file.Draft));

    private static string RealPath(string path)
    {
        string full = Path.GetFullPath(
            path.Length > 0 ? path : throw new UserError("A path is empty. Give the name of a file.")
        );
        if (Path.GetDirectoryName(full) is not string folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(full)));
        return file.LinkTarget is null
            ? file.FullName
            : RealPath(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
