using EmbeddedQrpnn;
using MeterReader;

// Reads a meter's five wheels from whole frames. In the last one, a wheel is half way between two digits.

double[][] readings =
[
    [0, 4, 7, 2, 1],
    [0, 4, 7, 5, 8],
    [0, 4, 9, 6, 3],
    [0, 5, 0, 1, 6.5],
];

var meter = new SimulatedMeter(seed: 2);
foreach (double[] wheels in readings)
{
    Console.WriteLine(Read(meter.Photograph(wheels)));
}

static string Read(Frame frame)
{
    Span<float> cue = stackalloc float[Digits.PatternLength];
    string number = "",
        doubts = "";
    for (int wheel = 0; wheel < SimulatedMeter.Wheels; wheel++)
    {
        Digits.Encode(SimulatedMeter.Window(frame, wheel), cue, search: 1);
        Classification found = Digits.Classify(cue);
        number += found.Accepted ? Digits.LabelName(found.Label) : "?";
        doubts += found.Accepted ? "" : $", digit {wheel + 1} is unsure ({found.Reason})";
    }

    return number + doubts;
}

[QrpnnModel("digits.qrpnn")]
internal static partial class Digits;
