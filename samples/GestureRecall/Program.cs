using System.Numerics;
using EmbeddedQrpnn;
using GestureRecall;

if (args is ["--write-recordings", string folder])
{
    SimulatedSensor.WriteRecordings(folder);
    return 0;
}

Console.WriteLine("These motions are simulated, and so were the recordings that the model was trained on.");
var sensor = new SimulatedSensor(seed: 2);
float[] spotter = new float[Spotter.Length];
string[] performed = [.. SimulatedSensor.Names, .. SimulatedSensor.Strangers, .. SimulatedSensor.Names.Reverse()];
int right = 0;
long allocated = 0;
foreach (string motion in performed)
{
    string? found = null;
    Quaternion[] readings = sensor.Perform(motion);
    long before = GC.GetAllocatedBytesForCurrentThread();
    foreach (Quaternion reading in readings)
    {
        if (Gestures.Push(spotter, reading, SimulatedSensor.Seconds, out SpottedGesture gesture))
        {
            found = Gestures.LabelName(gesture.Label);
        }
    }

    allocated += GC.GetAllocatedBytesForCurrentThread() - before;
    right += found == (SimulatedSensor.Names.Contains(motion) ? motion : null) ? 1 : 0;
    Console.WriteLine($"performed {motion, -8} -> {found ?? "no gesture"}");
}

Console.WriteLine($"{right} of {performed.Length} right, with {allocated} bytes allocated.");
return right == performed.Length ? 0 : 1;

[QrpnnModel("gestures.qrpnn")]
internal static partial class Gestures;
