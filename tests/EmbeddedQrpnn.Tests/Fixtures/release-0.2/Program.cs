// Uses every kind of member that release 0.2 added, and reports what it saw. The same text serves both profiles.
using System;
using System.Globalization;
using System.IO;
using System.Text;
using EmbeddedQrpnn;

#if WITH_ATTRIBUTES
[QrpnnModel("classes.qrpnn")]
static partial class Classes { }

[QrpnnModel("colors.qrpnn")]
static partial class Colors { }

[QrpnnModel("gestures.qrpnn")]
static partial class Gestures { }

[QrpnnModel("bits.qrpnn")]
static partial class Bits { }

[QrpnnMemory(InputEncoding.Direct, 6, ImageWidth = 8, ImageHeight = 8, Sharpness = 300)]
static partial class LearntColors { }

[QrpnnMemory(InputEncoding.Contrast, 6, ImageWidth = 8, ImageHeight = 8, Sharpness = 300)]
static partial class LearntContrast { }

[QrpnnMemory(InputEncoding.Motion, 12, Sharpness = 2000)]
static partial class LearntGestures { }
#endif

public static class Released
{
    static StringBuilder report;

    public static string Run(string folder)
    {
        report = new StringBuilder();
        Line(Classes.SelfTest(), Colors.SelfTest(), Gestures.SelfTest(), Bits.SelfTest());
        Line(Classes.LabelCount, Classes.LabelName(1), Classes.FindLabel("heart"), Classes.LabelOf(5), Classes.Threshold);
        for (int memory = 0; memory < 4; memory++)
        {
            NameClass(memory);
            NameColors(memory, File.ReadAllBytes(folder + "/colors.image"), File.ReadAllBytes(folder + "/contrast.image"));
            RecallBits(memory);
        }

        Spot(File.ReadAllLines(folder + "/nod.csv"), File.ReadAllBytes(folder + "/gestures.image"));
        return report.ToString();
    }

    static void NameClass(int memory)
    {
        byte[] pixels = new byte[4 * Classes.PictureWidth(memory) * Classes.PictureHeight(memory)];
        float[] cue = new float[Classes.PatternLength], work = new float[Classes.EncodeWorkspaceLength(1)];
        Classes.CopyPicture(memory, pixels, PixelFormat.Bgra32);
        for (int at = 0; at < pixels.Length; at++)
        {
            pixels[at] = (byte)(pixels[at] / 2 + at * 37 % 11);
        }

        var frame = new Frame(pixels, Classes.ImageWidth, Classes.ImageHeight, PixelFormat.Bgrx32);
        Classes.Encode(frame, cue, work, 1, out int x, out int y);
        bool accepted = Classes.Classify(cue, work, out int label, out int index, out float score, out _, out int known);
        int[] best = new int[2];
        float[] similarities = new float[2], values = new float[Classes.ValueLength];
        Line(x, y, accepted, label, index, score, known, Classes.Rank(cue, best, similarities, work), best[1], similarities[1]);
        Line(Classes.Interpolate(cue, values, work), values[0]);
#if PORTABLE
        Line(x, label, best[1]);
#else
        Span<Match> matches = stackalloc Match[2];
        Classes.Rank(cue, matches);
        Line(Classes.Encode(frame, cue, search: 1).X, Classes.Classify(cue).Label, matches[1].Index);
#endif
    }

    static void NameColors(int memory, byte[] directImage, byte[] contrastImage)
    {
        byte[] rgb = new byte[3 * 64], saved = new byte[LearntColors.ImageBytes];
        float[] cue = new float[Colors.PatternLength], work = new float[LearntColors.EncodeWorkspaceLength(0) + Colors.WorkspaceLength];
        Colors.CopyPicture(memory, rgb);
        Colors.Encode(rgb, cue);
        Colors.Decode(cue, rgb);
        Line(Colors.Classify(cue, work, 0.9f, out int label, out _, out _, out float margin, out float similarity, out _), label, margin, similarity);

        float[] storage = new float[LearntColors.StorageLength];
        Line(LearntColors.Load(storage, directImage), LearntColors.Radius(storage, memory), LearntColors.FindFragile(storage, cue, work));
        LearntColors.Encode(storage, new Frame(rgb, 8, 8, PixelFormat.Rgb24), cue, work, 0, out _, out _);
        Line(LearntColors.Classify(storage, cue, work, out label, out _, out _, out _, out _), label);
        Line(LearntColors.Save(storage, saved, 7), LearntColors.Sequence(saved));

        storage = new float[LearntContrast.StorageLength];
        LearntContrast.Encode(rgb, cue, work);
        Line(LearntContrast.Load(storage, contrastImage), LearntContrast.Forget(storage, memory));
        Line(LearntContrast.Store(storage, cue, 40, out int index), LearntContrast.LabelOf(storage, index));
    }

    static void RecallBits(int memory)
    {
        float[] state = new float[Bits.PatternLength];
        byte[] packed = new byte[Bits.PackedLength];
        Bits.CopyMemory(memory, state);
        PackedBits.Pack(state, packed);
        packed[3] ^= 0x55;
        Line(Bits.RecallPacked(packed, packed, state, new float[Bits.WorkspaceLength], out int index, out float similarity), index, similarity);
    }

    static void Spot(string[] lines, byte[] image)
    {
        int count = lines.Length;
        float[] readings = new float[4 * count], spotter = new float[Spotter.Length], learntSpotter = new float[Spotter.Length];
        float[] storage = new float[LearntGestures.StorageLength];
        Line(LearntGestures.Load(storage, image), Spotter.Length);
        for (int at = 0; at < readings.Length; at++)
        {
            readings[at] = float.Parse(lines[at / 4].Split(',')[at % 4], CultureInfo.InvariantCulture);
        }

        for (int at = 0; at < readings.Length; at += 4)
        {
            float x = readings[at], y = readings[at + 1], z = readings[at + 2], w = readings[at + 3];
            Gestures.Push(spotter, x, y, z, w, 0.01f, out _, out _, out _, out _);
            LearntGestures.Push(storage, learntSpotter, x, y, z, w, 0.01f, out _, out _, out _, out _);
        }

        Line(Gestures.Flush(spotter, out int label, out float score, out long start, out long end), label, score, start, end);
        Line(LearntGestures.Flush(storage, learntSpotter, out label, out score, out _, out _), label, score);
        Line(Gestures.PushRates(spotter, 0, 1, 0, 0.01f, out label, out _, out _, out _), label);

        float[] cue = new float[Gestures.PatternLength], work = new float[Gestures.WorkspaceLength];
        Line(Gestures.Encode(readings, count, cue), Gestures.Classify(cue, work, out label, out _, out _, out _, out _), label);
        Line(Gestures.Align(cue, cue, work), Gestures.Recall(cue, cue, work, out int index, out _), index);
    }

    static void Line(params object[] values)
    {
        foreach (object value in values)
        {
            report.Append(value is float number ? number.ToString("F2", CultureInfo.InvariantCulture) : value).Append(' ');
        }

        report.Length--;
        report.Append('\n');
    }
}
