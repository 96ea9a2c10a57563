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

            // Allocate once. Encoding and recall then use only these.
            float[] state = new float[Icons.PatternLength];
            float[] workspace = new float[Icons.WorkspaceLength];
            byte[] stored = new byte[3 * Icons.Neurons];
            byte[] rgb = new byte[3 * Icons.Neurons];

            bool allRight = true;
            for (int icon = 0; icon < Icons.Memories; icon++)
            {
                // Stand in for a poor camera: every third pixel is wrong.
                Icons.CopyMemory(icon, state);
                ColorEncoding.Decode(state, stored);
                for (int i = 0; i < rgb.Length; i++)
                {
                    rgb[i] = i / 3 % 3 == 0 ? (byte)(i * 37) : stored[i];
                }

                ColorEncoding.Encode(rgb, state);
                RecallStatus status = Icons.Recall(state, state, workspace, out int index, out float similarity);
                ColorEncoding.Decode(state, rgb);

                bool right = status == RecallStatus.Recalled && index == icon && AreEqual(rgb, stored);
                Console.WriteLine(right ? "Restored " + Icons.Label(index) : "Lost " + Icons.Label(icon));
                allRight &= right && similarity > 0;
            }

            Console.WriteLine(allRight ? "All icons restored" : "Some icons were lost");
        }

        private static bool AreEqual(byte[] first, byte[] second)
        {
            int same = 0;
            while (same < first.Length && first[same] == second[same])
            {
                same++;
            }

            return same == first.Length;
        }
    }
}
