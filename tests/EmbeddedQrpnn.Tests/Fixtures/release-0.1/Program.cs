// Uses every kind of generated member, and reports what it saw. The same text serves both profiles.
using System.Globalization;
using System.Text;
using EmbeddedQrpnn;

#if WITH_ATTRIBUTES
[QrpnnModel("icons.qrpnn")]
static partial class Icons { }

[QrpnnModel("powers.qrpnn")]
static partial class Powers { }

[QrpnnMemory(36, 20, Sharpness = 45)]
static partial class Learner { }
#endif

public static class Released
{
    public static string Run()
    {
        var report = new StringBuilder();
        float[] state = new float[Icons.PatternLength], storage = new float[Learner.StorageLength];
        byte[] rgb = new byte[3 * Icons.ImageWidth * Icons.ImageHeight], image = new byte[Learner.ImageBytes];
        report.Append(Icons.SelfTest()).Append(' ').Append(Powers.SelfTest()).Append('\n');
        for (int memory = 0; memory < Icons.Memories; memory++)
        {
            Icons.CopyMemory(memory, state);
            report.Append(Learner.Store(storage, state, out int index)).Append(index).Append(' ');
        }

        report.Append(Learner.Forget(storage, 0)).Append(Learner.Contains(storage, 0));
        Learner.Certify(storage);
        report.Append(Learner.Save(storage, image));
        Learner.Clear(storage);
        report.Append(Learner.Load(storage, image)).Append(Learner.Count(storage)).Append('\n');
        for (int memory = 1; memory < Icons.Memories; memory++)
        {
            Learner.CopyMemory(storage, memory, state);
            Icons.Decode(Neurons(state), rgb);
            for (int at = 0; at < rgb.Length; at += 7)
            {
                rgb[at] = (byte)(at * 37);
            }

            Icons.Encode(rgb, Neurons(state));
            Recall(report, storage, state);
        }

        OrientationEncoding.Encode(new float[] { 0, 0, 0, 1, 0, 0, 1, 1 }, 2, state);
        return report.Append(Number(state[2])).Append('\n').ToString();
    }

    static void Recall(StringBuilder report, float[] storage, float[] cue)
    {
        float[] result = new float[cue.Length];
        float[] icons = new float[Icons.WorkspaceLength], learner = new float[Learner.WorkspaceLength];
#if PORTABLE
        RecallStatus status = Icons.Recall(cue, result, icons, out int index, out float similarity);
        RecallStatus learnt = Learner.Recall(storage, cue, result, learner, out int learntIndex, out _);
        RecallStatus step = Powers.Step(cue, result, new float[Powers.WorkspaceLength]);
#else
        (RecallStatus status, int index, _, float similarity) = Icons.Recall(cue, result, icons);
        (RecallStatus learnt, int learntIndex, _, _) = Learner.Recall(storage, cue, result, learner);
        RecallStatus step = Powers.Step(cue, result).Status;
#endif
        report.Append(string.Join(" ", status, Icons.Label(index), Number(similarity), learnt, learntIndex, step)).Append('\n');
    }

#if PORTABLE
    static float[] Neurons(float[] pattern) => pattern;
#else
    static System.Span<System.Numerics.Quaternion> Neurons(System.Span<float> pattern) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<float, System.Numerics.Quaternion>(pattern);
#endif

    static string Number(float value) => value.ToString("F2", CultureInfo.InvariantCulture);
}
