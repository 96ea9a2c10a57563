using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EmbeddedQrpnn.Build;

/// <summary>
/// Runs <c>qrpnn train</c> for one item, unless its inputs and options are what they were. A log beside the model keeps
/// their fingerprint and training's messages, so that a warning shows in every build until it is mended. All of a project's
/// target frameworks and configurations share that model, and each gets a copy.
/// </summary>
public sealed class TrainModel : ToolTask
{
    private const string WarningMark = "warning: ",
        ErrorMark = "error: ";
    private const string WarningCode = "QRPNN101",
        ErrorCode = "QRPNN102";

    private static readonly TimeSpan LockPause = TimeSpan.FromMilliseconds(100);

    private readonly List<string> _messages = [];

    /// <summary>The name that the attribute uses.</summary>
    [Required]
    public string Model { get; set; } = "";

    /// <summary>The folders or files to train on. They may have wildcards.</summary>
    public string[] From { get; set; } = [];

    /// <summary>Flags, as on a command line. The encoding is auto unless they name another.</summary>
    public string Options { get; set; } = "";

    /// <summary>Whether an editor asks only what to compile. It then gets the last model, and nothing is trained.</summary>
    public bool IsDesignTime { get; set; }

    /// <summary>Where models are trained.</summary>
    [Required]
    public string SharedFolder { get; set; } = "";

    /// <summary>Where this build's copies go.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The tool's assembly.</summary>
    [Required]
    public string Tool { get; set; } = "";

    /// <summary>The model file.</summary>
    [Output]
    public string Trained =>
        Path.Combine(
            Folder,
            string.Join("/", Model.Split('/', '\\').Where(segment => segment is not ("" or "." or "..")))
        );

    /// <inheritdoc/>
    protected override string ToolName => Path.DirectorySeparatorChar == '/' ? "dotnet" : "dotnet.exe";

    /// <inheritdoc/>
    protected override System.Text.Encoding StandardErrorEncoding => System.Text.Encoding.UTF8;

    private string Shared =>
        Path.Combine(
            SharedFolder,
            Fingerprint.AsName(string.Join("\n", [Model, Options, .. From])),
            Path.GetFileName(Trained)
        );

    private string LogFile => Shared + ".log";

    private string[] Inputs => field ??= [.. From.SelectMany(InputPaths.Expand)];

    /// <inheritdoc/>
    public override bool Execute()
    {
        if (From.Length == 0 || !Model.EndsWith(".qrpnn", StringComparison.OrdinalIgnoreCase))
        {
            Report(
                ErrorMark
                    + "A QrpnnModel item needs a name that ends in .qrpnn, and From=\"FOLDER\" for what to train on."
            );
            return false;
        }

        if (IsDesignTime)
        {
            return true;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Shared));
        using FileStream turn = WaitForTurn();
        if (!TrainIfChanged())
        {
            return false;
        }

        // A copy that is the same keeps its date, so that nothing is compiled again.
        if (!File.Exists(Trained) || !File.ReadAllBytes(Trained).SequenceEqual(File.ReadAllBytes(Shared)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Trained));
            File.Copy(Shared, Trained, overwrite: true);
        }

        return true;
    }

    /// <inheritdoc/>
    protected override string GenerateFullPathToTool() =>
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? ToolName;

    /// <inheritdoc/>
    protected override string GenerateCommandLineCommands()
    {
        var line = new CommandLineBuilder();
        line.AppendFileNameIfNotNull(Tool);
        line.AppendSwitch("train");
        line.AppendFileNamesIfNotNull(Inputs, " ");
        line.AppendSwitchIfNotNull("-o ", Shared);
        string options = Options.Replace('\r', ' ').Replace('\n', ' ').Replace('\t', ' ');
        line.AppendSwitch(options.Contains("--encoding") ? options : options + " --encoding auto");
        return line.ToString();
    }

    /// <inheritdoc/>
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance)
    {
        _messages.Add(singleLine);
        Report(singleLine);
    }

    /// <summary>The tool has usually said what went wrong, and then its exit code adds nothing.</summary>
    protected override bool HandleTaskExecutionErrors() => !Log.HasLoggedErrors && base.HandleTaskExecutionErrors();

    /// <summary>The target frameworks are built side by side, in processes of their own.</summary>
    private FileStream WaitForTurn()
    {
        string path = Shared + ".lock";
        while (true)
        {
            try
            {
                return new(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && !ToolCanceled.WaitOne(0))
            {
                // Another build holds it.
                Thread.Sleep(LockPause);
            }
        }
    }

    private bool TrainIfChanged()
    {
        string fingerprint = Fingerprint.Of(
            GenerateCommandLineCommands(),
            [Tool, .. Inputs, .. Fingerprint.PathsIn(Options)]
        );
        string[] log = File.Exists(Shared) && File.Exists(LogFile) ? File.ReadAllLines(LogFile) : [];
        if (log.FirstOrDefault() == fingerprint)
        {
            log.Where(line => line.StartsWith(WarningMark, StringComparison.Ordinal)).ToList().ForEach(Report);
            return true;
        }

        File.Delete(LogFile);
        bool trained = base.Execute();
        if (trained)
        {
            File.WriteAllLines(LogFile, [fingerprint, .. _messages]);
        }

        return trained;
    }

    private void Report(string line)
    {
        if (line.StartsWith(WarningMark, StringComparison.Ordinal))
        {
            Log.LogWarning(null, WarningCode, null, Model, 0, 0, 0, 0, "{0}", line.Substring(WarningMark.Length));
        }
        else if (line.StartsWith(ErrorMark, StringComparison.Ordinal))
        {
            Log.LogError(null, ErrorCode, null, Model, 0, 0, 0, 0, "{0}", line.Substring(ErrorMark.Length));
        }
        else
        {
            Log.LogMessage(MessageImportance.High, "{0}", line);
        }
    }
}
