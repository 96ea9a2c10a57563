using System.Numerics;
using EmbeddedQrpnn;
using GestureRecall;

if (args is ["--write-recordings", string folder])
{
    SimulatedAccelerometer.WriteRecordings(Path.Combine(folder, "moves"));
    SimulatedSensor.WriteRecordings(Path.Combine(folder, "recordings"));
    return 0;
}

Console.WriteLine("These motions are simulated, and so were the recordings that the model was trained on.");
var sensor = new SimulatedAccelerometer(seed: 2);
float[] spotter = new float[Spotter.Length];
string[] performed =
[
    .. SimulatedAccelerometer.Names,
    .. SimulatedAccelerometer.Strangers,
    .. SimulatedAccelerometer.Names.Reverse(),
];
int right = 0;
long allocated = 0;
foreach (string motion in performed)
{
    string? found = null;
    Vector3[] readings = sensor.Perform(motion);
    long before = GC.GetAllocatedBytesForCurrentThread();
    foreach (Vector3 reading in readings)
    {
        if (Moves.PushAcceleration(spotter, reading, SimulatedAccelerometer.Seconds, out SpottedGesture gesture))
        {
            found = Moves.LabelName(gesture.Label);
        }
    }

    allocated += GC.GetAllocatedBytesForCurrentThread() - before;
    right += found == (SimulatedAccelerometer.Names.Contains(motion) ? motion : null) ? 1 : 0;
    Console.WriteLine($"performed {motion, -8} -> {found ?? "no gesture"}");
}

Console.WriteLine($"{right} of {performed.Length} right, with {allocated} bytes allocated.");
return right == performed.Length ? 0 : 1;

[QrpnnModel("moves.qrpnn")]
internal static partial class Moves;
