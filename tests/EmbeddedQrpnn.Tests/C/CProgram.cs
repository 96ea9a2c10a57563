using System.Runtime.InteropServices;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.CExport;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The kinds of question, in the order of driver.c, which shows what each takes and gives.</summary>
internal enum Question
{
    SelfTest,
    Recall,
    Classify,
    Rank,
    Label,
    Overlaps,
    Interpolate,
    Packed,
    Frame,
    Decode,
    Picture,
    Recording,
    Align,
    Spot,
}

/// <summary>
/// Collects questions for a model's C, each with a check of its answer, and then runs them all at once.
/// </summary>
internal sealed class CProgram(ModelData model)
{
    private const int EndOfAnswer = 0x7FC0BEEF;

    private readonly List<float> _questions = [];
    private readonly List<Action<float[]>> _checks = [];

    /// <summary>The models that a test tries. QRPNN_C_MODELS raises it.</summary>
    public static int Models => Repository.Effort("QRPNN_C_MODELS", 5);

    public static void Write(ModelData model, string name, string folder)
    {
        var files = new CFiles(model, name);
        File.WriteAllText(Path.Combine(folder, name + ".h"), string.Concat(files.Header));
        File.WriteAllText(Path.Combine(folder, name + ".c"), string.Concat(files.Source));
    }

    public void Ask(Question question, IEnumerable<float> arguments, Action<float[]> check)
    {
        _questions.AddRange(arguments.Prepend((int)question));
        _checks.Add(check);
    }

    public void Recall(float[] cue, RecallOptions options, Action<RecallResult, float[]> check, bool inPlace = false) =>
        Ask(
            Question.Recall,
            [
                options.MinSimilarity ?? 0,
                options.Tolerance ?? 0,
                options.MaxIterations,
                options.PlainIteration ? 1 : 0,
                inPlace ? 1 : 0,
                .. cue,
            ],
            answer =>
                check(
                    new((RecallStatus)answer[0], (int)answer[1], (int)answer[3], answer[2]) { Proven = answer[4] != 0 },
                    answer[5..]
                )
        );

    /// <summary>Encodes the whole of an upright RGB24 frame.</summary>
    public void Encode(byte[] pixels, int width, int height, int search, Action<FrameOffset, float[]> check) =>
        Ask(
            Question.Frame,
            [
                (int)FrameOrientation.Normal,
                search,
                width,
                height,
                0,
                0,
                0,
                0,
                (int)PixelFormat.Rgb24,
                0,
                pixels.Length,
                .. pixels.Select(value => (float)value),
            ],
            answer => check(new((int)answer[0], (int)answer[1]), answer[2..])
        );

    public void RunOn(string machine, string folder)
    {
        var tools = Toolchain.For(machine);
        Write(model, "probe", folder);
        File.WriteAllBytes(
            Path.Combine(folder, "questions"),
            MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(_questions))
        );
        IEnumerable<string> features = Features
            .Of(Thinning.Apply(model))
            .Where(feature => feature.Value)
            .Select(feature => "-D" + feature.Key);
        string driver = Repository.File("tests/EmbeddedQrpnn.Tests/C/driver.c");
        Programs.Run(
            folder,
            [.. tools.Compile, .. Toolchain.Strict, .. features, "-I.", driver, .. tools.Link, "-oprogram"]
        );
        Programs.Run(folder, tools.Run);

        ReadOnlySpan<int> answers = MemoryMarshal.Cast<byte, int>(File.ReadAllBytes(Path.Combine(folder, "answers")));
        foreach (Action<float[]> check in _checks)
        {
            int end = answers.IndexOf(EndOfAnswer);
            check([.. MemoryMarshal.Cast<int, float>(answers[..end])]);
            answers = answers[(end + 1)..];
        }
    }
}
