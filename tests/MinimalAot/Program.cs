using System.Numerics;
using EmbeddedQrpnn;

// The smallest useful program, whose size CI measures. Every picture must come back byte for byte from Gaussian noise
// of 0.1.
Span<Quaternion> state = stackalloc Quaternion[Pictures.Neurons];
Span<byte> stored = stackalloc byte[3 * Pictures.ImageWidth * Pictures.ImageHeight],
    rgb = stackalloc byte[3 * Pictures.ImageWidth * Pictures.ImageHeight];
var random = new Random(1);
long before = GC.GetAllocatedBytesForCurrentThread();
int restored = 0;
for (int index = 0; index < Pictures.Memories; index++)
{
    Pictures.CopyPicture(index, stored);
    for (int i = 0; i < rgb.Length; i++)
    {
        double normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        rgb[i] = (byte)Math.Clamp(Math.Round(stored[i] + (25.5 * normal)), 0, 255);
    }

    Pictures.Encode(new Frame(rgb, Pictures.ImageWidth, Pictures.ImageHeight, PixelFormat.Rgb24), state, search: 1);
    bool named = Pictures.Classify(state).Index == index;
    Pictures.CopyPicture(Pictures.Recall(state, state).Index, rgb);
    restored += named && rgb.SequenceEqual(stored) ? 1 : 0;
}

long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
Console.WriteLine($"restored {restored} of {Pictures.Memories}, allocated {allocated}, weights {Pictures.WeightBytes}");
return restored == Pictures.Memories && allocated == 0 ? 0 : 1;

[QrpnnModel("pictures.qrpnn")]
internal static partial class Pictures;
