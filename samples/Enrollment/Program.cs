using System.Numerics;
using EmbeddedQrpnn;
using GestureRecall;

// Learns gestures from three takes each, keeps them in a stand-in for two pages of flash, and spots them after a
// restart.
const int TakesEach = 3;
string[] names = ["nod", "circle"];
var sensor = new SimulatedSensor(seed: 3);
float[] storage = new float[Taught.StorageLength],
    spotter = new float[Spotter.Length];
byte[][] pages = [new byte[Taught.ImageBytes], new byte[Taught.ImageBytes]];

Teach(label: 0);
Save();
Console.WriteLine($"A circle, before it is taught: {Spot("circle")}");
Teach(label: 1);
Save();

Console.WriteLine("Restarting.");
Taught.Clear(storage);
Console.WriteLine(
    $"Page {NewerPage()}: {Taught.Load(storage, pages[NewerPage()])}, with {Taught.Count(storage)} takes"
);
string[] spotted = [Spot("circle"), Spot("shake"), Spot("nod")];
Console.WriteLine($"A circle, a shake and a nod: {string.Join(", ", spotted)}");
return spotted is ["circle", "nothing", "nod"] ? 0 : 1;

void Teach(int label)
{
    Span<float> take = stackalloc float[Taught.PatternLength];
    for (int stored = 0; stored < TakesEach; )
    {
        foreach (Quaternion reading in Perform(names[label]))
        {
            Taught.Push(storage, spotter, reading, SimulatedSensor.Seconds, out _);
            if (
                Spotter.CopyMotion(spotter, take)
                && Taught.Store(storage, take, label, out int index) == StoreStatus.Stored
            )
            {
                Console.WriteLine($"Take {++stored} of {names[label]} is stored as {index}.");
            }
        }
    }
}

string Spot(string motion)
{
    string found = "nothing";
    foreach (Quaternion reading in Perform(motion))
    {
        found = Taught.Push(storage, spotter, reading, SimulatedSensor.Seconds, out SpottedGesture gesture)
            ? names[gesture.Label]
            : found;
    }

    return found;
}

// Each simulated motion faces another way, so each is a stream of its own.
Quaternion[] Perform(string motion)
{
    Spotter.Start(spotter);
    return sensor.Perform(motion);
}

// Writing over the older page leaves the newer whole, should the power fail.
void Save() => Taught.Save(storage, pages[1 - NewerPage()], Taught.Sequence(pages[NewerPage()]) + 1);

int NewerPage() => Taught.Sequence(pages[1]) > Taught.Sequence(pages[0]) ? 1 : 0;

[QrpnnMemory(InputEncoding.Motion, capacity: 12)]
internal static partial class Taught;
