using System;
using EmbeddedQrpnn;

namespace NanoSample
{
    // The build fails if a retrained model outgrows these budgets.
    [QrpnnModel("icons.qrpnn", MaxWeightBytes = 4096, MaxWorkspaceBytes = 2048)]
    internal static partial class Icons { }

    internal static class Program
    {
        private static void Main()
        {
            Console.WriteLine(Icons.SelfTest() ? "Self-test passed" : "Self-test FAILED");

            // Allocate once. Encoding, naming and recall then use only these.
            float[] cue = new float[Icons.PatternLength];
            float[] workspace = new float[Icons.EncodeWorkspaceLength(1)];
            byte[] rgb = new byte[3 * Icons.ImageWidth * Icons.ImageHeight];
            var frame = new Frame(rgb, Icons.ImageWidth, Icons.ImageHeight, PixelFormat.Rgb24);

            bool allRight = true;
            for (int icon = 0; icon < Icons.Memories; icon++)
            {
                // Stand in for a poor camera: dim, with glare and noise.
                Icons.CopyPicture(icon, rgb);
                for (int i = 0; i < rgb.Length; i++)
                {
                    rgb[i] = (byte)((rgb[i] / 2) + 20 + (i * 37 % 13));
                }

                Icons.Encode(frame, cue, workspace, search: 1);
                bool accepted = Icons.Classify(cue, workspace, out int label, out _, out _, out _, out _);
                RecallStatus status = Icons.Recall(cue, cue, workspace, out int index, out _);

                bool right =
                    accepted
                    && label == Icons.FindLabel(Icons.Label(icon))
                    && status == RecallStatus.Recalled
                    && index == icon;
                Console.WriteLine(right ? "Restored " + Icons.LabelName(label) : "Lost " + Icons.Label(icon));
                allRight &= right;
            }

            Console.WriteLine(allRight ? "All icons restored" : "Some icons were lost");
        }
    }
}
