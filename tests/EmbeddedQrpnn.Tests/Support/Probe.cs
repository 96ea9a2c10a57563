namespace EmbeddedQrpnn.Tests.Support;

/// <summary>
/// A generated type of either profile, called through the forms that both profiles have. The wrappers are one text, so
/// they also show that a program on arrays compiles unchanged for each.
/// </summary>
internal sealed class Probe
{
    private const string Common = """
        static readonly float[] Scratch = new float[WorkspaceLength];
        public static float[] DoClassify(float[] cue)
        {
            bool accepted = Classify(
                cue, Scratch, out int label, out int index, out float score, out float margin, out int known,
                out RejectionReason reason);
            return new float[] { accepted ? 1 : 0, label, index, score, margin, known, (int)reason };
        }
        public static int DoRank(float[] cue, int[] best, float[] similarities) => Rank(cue, best, similarities, Scratch);
        public static int DoRecall(float[] cue) => Recall(cue, cue, Scratch, out int index, out _) == 0 ? index : -1;
        """;

    private const string Pictures = """
        public static int[] DoEncode(byte[] pixels, int[] at, float[] cue, int search)
        {
            Frame frame = new Frame(pixels, at[0], at[1], (PixelFormat)at[2], at[3]).Crop(at[4], at[5], at[6], at[7]);
            Encode(frame, cue, new float[EncodeWorkspaceLength(search)], search, out int x, out int y);
            return new[] { x, y };
        }
        public static byte[] DoCopyPicture(int index, int format)
        {
            byte[] pixels = new byte[(format == 0 ? 3 : 4) * PictureWidth(index) * PictureHeight(index)];
            CopyPicture(index, pixels, (PixelFormat)format);
            return pixels;
        }
        """;

    public Probe(Target target, TrainedModel model, string members = "")
    {
        string pictures =
            model.Data.Pictures.Length > 0 || model.Data.Encoding is ImagePatterns { IsPapers: true } ? Pictures : "";
        string source = $$"""
            using EmbeddedQrpnn;
            [QrpnnModel("m.qrpnn")] public static partial class M { {{Common}} {{pictures}} {{members}} }
            """;
        Type = Compiler.Run(target, source, new ModelText("/m.qrpnn", model.Text())).Load().GetType("M")!;
    }

    public Type Type { get; }

    public static Probe[] Both(TrainedModel model, string members = "") =>
        [new(Target.Vector, model, members), new(Target.Portable, model, members)];

    public Classification Classify(float[] cue)
    {
        float[] found = Call<float[]>("DoClassify", cue);
        return new()
        {
            Accepted = found[0] > 0,
            Label = (int)found[1],
            Index = (int)found[2],
            Score = found[3],
            Margin = found[4],
            Known = (int)found[5],
            Reason = (RejectionReason)found[6],
        };
    }

    public (int Index, float Similarity)[] Rank(float[] cue, int wanted)
    {
        (int[] indices, float[] similarities) = (new int[wanted], new float[wanted]);
        int count = Call<int>("DoRank", cue, indices, similarities);
        return [.. indices.Zip(similarities).Take(count)];
    }

    /// <summary>The memory that is recalled, or -1.</summary>
    public int Recall(float[] cue) => Call<int>("DoRecall", cue.Clone());

    public (float[] Cue, FrameOffset Offset) Encode(
        byte[] pixels,
        (int Width, int Height) size,
        PixelFormat format,
        int search = 0,
        int stride = 0,
        (int X, int Y, int Width, int Height)? crop = null
    )
    {
        (int x, int y, int width, int height) = crop ?? (0, 0, size.Width, size.Height);
        float[] cue = new float[Type.Constant("PatternLength")];
        int[] offset = Call<int[]>(
            "DoEncode",
            pixels,
            new[] { size.Width, size.Height, (int)format, stride, x, y, width, height },
            cue,
            search
        );
        return (cue, new(offset[0], offset[1]));
    }

    public byte[] CopyPicture(int index, PixelFormat format = PixelFormat.Rgb24) =>
        Call<byte[]>("DoCopyPicture", index, (int)format);

    public T Call<T>(string method, params object[] arguments) =>
        (T)
            Type.GetMethod(method)!
                .Invoke(null, System.Reflection.BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
}
