namespace EmbeddedQrpnn.Tests.Support;

/// <summary>A learning memory of pictures in either profile, with its storage.</summary>
internal sealed class PictureMemory(Target target, string attribute)
{
    private readonly Type _type = Compiler
        .Run(
            target,
            $$"""
            using EmbeddedQrpnn;
            {{attribute}} public static partial class M
            {
                static readonly float[] Storage = new float[StorageLength], Cue = new float[PatternLength];
                static readonly float[] Scratch = new float[EncodeWorkspaceLength(0)];

                static void See(byte[] rgba) =>
                    Encode(Storage, new Frame(rgba, ImageWidth, ImageHeight, PixelFormat.Rgba32), Cue, Scratch, 0, out _, out _);
                public static int DoLoad(byte[] image) => (int)Load(Storage, image);
                public static byte[] DoSave() { byte[] image = new byte[ImageBytes]; Save(Storage, image); return image; }
                public static int DoStore(byte[] rgba) { See(rgba); return (int)Store(Storage, Cue, out _); }
                public static int DoName(byte[] rgba)
                {
                    See(rgba);
                    return Classify(Storage, Cue, Scratch, out int label, out _, out _, out _, out _) ? label : -1;
                }
            }
            """
        )
        .Load()
        .GetType("M")!;

    public LoadStatus Load(byte[] image) => (LoadStatus)_type.Call("DoLoad", image)!;

    public byte[] Save() => (byte[])_type.Call("DoSave")!;

    public StoreStatus Store(Picture picture) => (StoreStatus)_type.Call("DoStore", picture.Bytes(PixelFormat.Rgba32))!;

    /// <summary>The label that is accepted, or -1.</summary>
    public int Name(Picture picture) => (int)_type.Call("DoName", picture.Bytes(PixelFormat.Rgba32))!;
}
