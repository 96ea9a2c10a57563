using EmbeddedQrpnn;

namespace NanoBenchmark;

/// <summary>From 'qrpnn draw --size 16x16' and 'qrpnn train --weights int8'.</summary>
[QrpnnModel("icons.qrpnn")]
internal static partial class Icons;

internal static class IconOperations
{
    private const int Shown = 9,
        Noise = 20;

    public static void Run()
    {
        float[][] memories = new float[Icons.Memories][];
        for (int memory = 0; memory < memories.Length; memory++)
        {
            Icons.CopyMemory(memory, memories[memory] = new float[Icons.PatternLength]);
        }

        byte[] rgb = new byte[3 * Icons.ImageWidth * Icons.ImageHeight];
        ColorEncoding.Decode(memories[Shown], rgb);
        for (int i = 0; i < rgb.Length; i++)
        {
            int level = rgb[i] + (i * 7919 % ((2 * Noise) + 1)) - Noise;
            rgb[i] = (byte)(
                level < 0 ? 0
                : level > 255 ? 255
                : level
            );
        }

        float[] cue = new float[Icons.PatternLength],
            state = new float[cue.Length],
            workspace = new float[Icons.WorkspaceLength];
        Program.Time("Encode 16×16 colours", () =>
        {
            ColorEncoding.Encode(rgb, cue);
            return cue[3] != 0;
        });
        Program.Time("Recall among 16 icons", () =>
            Icons.Recall(cue, state, workspace, out int index, out _) == RecallStatus.Recalled && index == Shown
        );
        Program.Time("A plain nearest-neighbour loop", () => Peers.Nearest(memories, cue) == Shown);
        Program.Time("Classify among 16 icons", () =>
            Icons.Classify(cue, workspace, out int label, out _, out _, out _, out _) && label == Shown
        );
        Program.Time("Decode 16×16 colours", () =>
        {
            ColorEncoding.Decode(state, rgb);
            return rgb[1] != 0;
        });
    }
}
