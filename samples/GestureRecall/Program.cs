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
var recognizer = new Recognizer();
int right = 0;
long allocated = 0;
string[] performed = [.. SimulatedSensor.Names, SimulatedSensor.Stranger, .. SimulatedSensor.Names.Reverse()];
foreach (string gesture in performed)
{
    foreach (Quaternion reading in sensor.Perform(gesture))
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        RecallResult? ended = recognizer.Add(reading);
        allocated += GC.GetAllocatedBytesForCurrentThread() - before;
        if (ended is RecallResult result)
        {
            string? label = result.Status == RecallStatus.Recalled ? Gestures.Label(result.Index) : null;
            right += (label ?? SimulatedSensor.Stranger) == gesture ? 1 : 0;
            Console.WriteLine(
                $"performed {gesture, -8} -> {label ?? "no gesture", -12} similarity {result.Similarity:F3}"
            );
        }
    }
}

Console.WriteLine($"{right} of {performed.Length} right, with {allocated} bytes allocated.");
return right == performed.Length ? 0 : 1;
