using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace EmbeddedQrpnn.Build;

/// <summary>
/// Runs <c>qrpnn train</c> for one item, unless its inputs and options are what they were. A log beside the model keeps
/// their fingerprint and training's messages, so that a warning shows in every build until it is mended.
/// </summary>
public sealed class TrainModel : ToolTask
{
    private const string WarningMark = "warning: ",
        ErrorMark = "error: ";
    private const string WarningCode = "QRPNN101",
        ErrorCode = "QRPNN102";

    private readonly List<string> _messages = [];

    /// <summary>The name that the attribute uses.</summary>
    [Required]
    public string Model { get; set; } = "";

    /// <summary>The folders or files to train on.</summary>
    public string[] From { get; set; } = [];

    /// <summary>Flags, as on a command line. The encoding is auto unless they name another.</summary>
    public string Options { get; set; } = "";

    /// <summary>Where trained models go.</summary>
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

    private string LogFile => Trained + ".log";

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

        string commandLine = GenerateCommandLineCommands();
        string fingerprint = Fingerprint.Of(commandLine, [Tool, .. From, .. Fingerprint.PathsIn(Options)]);
        string[] log = File.Exists(Trained) && File.Exists(LogFile) ? File.ReadAllLines(LogFile) : [];
        if (log.FirstOrDefault() == fingerprint)
        {
            log.Where(line => line.StartsWith(WarningMark, StringComparison.Ordinal)).ToList().ForEach(Report);
            return true;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Trained));
        File.Delete(LogFile);
        bool trained = base.Execute();
        if (trained)
        {
            File.WriteAllLines(LogFile, [fingerprint, .. _messages]);
        }

        return trained;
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
        line.AppendFileNamesIfNotNull([.. From.Select(path => path.Replace('\\', '/'))], " ");
        line.AppendSwitchIfNotNull("-o ", Trained);
        line.AppendSwitch(Options.Contains("--encoding") ? Options : Options + " --encoding auto");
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
