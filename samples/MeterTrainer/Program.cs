using EmbeddedQrpnn;
using EmbeddedQrpnn.Training;
using MeterReader;

// MeterReader's build runs this, with the path of the model to write.

const int Photographs = 60;

var meter = new SimulatedMeter(seed: 1);
List<PictureExample> examples = [];
for (int photograph = 0; photograph < Photographs; photograph++)
{
    int[] digits = [.. Enumerable.Range(photograph, SimulatedMeter.Wheels).Select(count => count % 10)];
    Frame frame = meter.Photograph([.. digits.Select(digit => (double)digit)]);
    for (int wheel = 0; wheel < digits.Length; wheel++)
    {
        examples.Add(new($"{digits[wheel]}", SimulatedMeter.Window(frame, wheel)));
    }
}

TrainingResult result = PictureTrainer.Train(
    examples,
    new()
    {
        Size = (20, 32),
        Encoding = PictureEncoding.Edges,
        PerLabel = 3,
        Weights = WeightType.Int8,
        Pictures = KeptPictures.None,
    }
);
result.Model.Save(args[0]);
result.Notices.ToList().ForEach(Console.WriteLine);
