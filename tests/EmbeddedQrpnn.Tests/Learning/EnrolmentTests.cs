using EmbeddedQrpnn.Tests.Gestures;
using EmbeddedQrpnn.Tool.Pictures;
using GestureRecall;

namespace EmbeddedQrpnn.Tests.Learning;

/// <summary>Learning memories that name an encoding, keep labels, and number their images.</summary>
public partial class EnrolmentTests : Workspace
{
    private readonly SimulatedSensor _sensor = new(seed: 1);
    private readonly float[] _storage = new float[Taught.StorageLength];

    [Fact]
    public void Takes_taught_on_the_device_classify_as_a_trained_model_does()
    {
        QrpnnModel model = Motions.Train().ToRuntimeModel();
        Assert.Equal(
            new() { Reason = RejectionReason.NoMemories },
            Taught.Classify(_storage, Take("nod")) with
            {
                Known = 0,
            }
        );
        Teach(new(seed: 1));

        foreach (string name in (string[])[.. SimulatedSensor.Names, .. SimulatedSensor.Strangers])
        {
            float[] cue = Take(name);
            Classification expected = model.Classify(cue),
                found = Taught.Classify(_storage, cue);
            Assert.Equal(
                (expected.Accepted, 100 + expected.Label, expected.Index),
                (found.Accepted, found.Label, found.Index)
            );
        }
    }

    [Fact]
    public void Forgetting_and_loading_leave_the_thresholds_that_storing_would()
    {
        float[] first = Take("wobble"),
            without = new float[Taught.StorageLength],
            loaded = new float[Taught.StorageLength];
        Teach(new(seed: 1));
        _storage.CopyTo(without, 0);
        Taught.Store(_storage, first, label: 100, out int index);
        float[] changed = Thresholds(_storage);
        Taught.Forget(_storage, index);
        byte[] image = new byte[Taught.ImageBytes];
        Taught.Save(_storage, image);

        Assert.Equal(LoadStatus.Loaded, Taught.Load(loaded, image));
        Assert.NotEqual(Thresholds(without), changed);
        Assert.Equal(Thresholds(without), Thresholds(_storage));
        Assert.Equal(Thresholds(without), Thresholds(loaded));
        Assert.Equal(103, Taught.LabelOf(loaded, 11));
    }

    [Fact]
    public void A_label_follows_its_pattern_when_another_is_forgotten()
    {
        float[] storage = new float[Codes.StorageLength];
        Codes.Store(storage, [1, 1, 1, 1], label: 16_383, out _);
        Codes.Store(storage, [1, -1, 1, -1], out _);
        Codes.Store(storage, [1, 1, -1, -1], label: 0, out _);
        Assert.Equal([16_383, 1, 0], Enumerable.Range(0, 3).Select(index => Codes.LabelOf(storage, index)));
        Codes.Forget(storage, 0);

        Assert.Equal(
            (true, 0, 2),
            Codes.Classify(storage, [1, 1, -1, 0]) is var found ? (found.Accepted, found.Label, found.Index) : default
        );
        Assert.False(Codes.Classify(storage, [1, 1, 1, 1]).Accepted);
        Assert.Throws<ArgumentException>(() => Codes.Store(storage, [1, 1, 1, 1], label: 16_384, out _));
    }

    [Fact]
    public void The_sequence_number_tells_the_newer_page_and_a_torn_one()
    {
        float[] storage = new float[Codes.StorageLength];
        byte[] plain = new byte[Codes.ImageBytes],
            numbered = new byte[Codes.ImageBytes];
        Codes.Store(storage, [1, 1, 1, 1], out _);
        Codes.Certify(storage);

        Assert.Equal(Codes.Save(storage, plain), Codes.Save(storage, numbered, sequence: int.MaxValue));
        Assert.Equal((1, 2), (plain[4], numbered[4]));
        Assert.Equal((0, int.MaxValue), (Codes.Sequence(plain), Codes.Sequence(numbered)));
        float[] loaded = new float[Codes.StorageLength];
        Codes.Load(loaded, numbered);
        Assert.Equal(storage, loaded);
        numbered[40] ^= 1;
        Assert.Equal((-1, -1), (Codes.Sequence(numbered), Codes.Sequence([.. Enumerable.Repeat(byte.MaxValue, 256)])));
    }

    [Fact]
    public void An_exported_model_of_gestures_loads_with_its_labels()
    {
        Train(Repository.File("samples/GestureRecall/recordings") + " --encoding auto --sharpness 2000");

        Assert.Contains(
            "[QrpnnMemory(InputEncoding.Motion, capacity: 12,",
            Qrpnn("export ~m.qrpnn -o ~m.image").Output
        );
        Assert.Equal(LoadStatus.Loaded, Taught.Load(_storage, File.ReadAllBytes(At("m.image"))));
        Assert.Equal(
            (true, 2),
            Taught.Classify(_storage, Take("shake")) is var found ? (found.Accepted, found.Label) : default
        );
    }

    [Fact]
    public void Pictures_are_taught_from_frames_and_named_through_a_camera()
    {
        float[] storage = new float[Seen.StorageLength],
            pattern = new float[Seen.PatternLength];
        foreach (int picture in Enumerable.Range(0, 4))
        {
            Seen.Encode(storage, Gallery.Draw(picture).Frame, pattern);
            Assert.Equal(StoreStatus.Stored, Seen.Store(storage, pattern, label: 10 + picture, out _));
        }

        Seen.Encode(storage, Damage.Camera.Apply(Gallery.Draw(2), new(1)).Frame, pattern, search: 1);
        Assert.Equal(
            (true, 12),
            Seen.Classify(storage, pattern) is var found ? (found.Accepted, found.Label) : default
        );
    }

    private static float[] Thresholds(float[] storage) =>
        storage[^EmbeddedQrpnn.Gestures.Calibration.Length(Taught.Capacity)..][..12];

    private float[] Take(string name) => Motions.Encode(_sensor.Perform(name));

    private void Teach(SimulatedSensor sensor)
    {
        foreach (
            (int label, string name) in SimulatedSensor
                .Names.Index()
                .SelectMany(gesture => Enumerable.Repeat(gesture, 3))
        )
        {
            Assert.Equal(
                StoreStatus.Stored,
                Taught.Store(_storage, Motions.Encode(sensor.Perform(name, pause: 0)), 100 + label, out _)
            );
        }
    }

    [QrpnnMemory(InputEncoding.Motion, capacity: 14)]
    private static partial class Taught;

    [QrpnnMemory(InputEncoding.Contrast, capacity: 4, ImageWidth = 16, ImageHeight = 16)]
    private static partial class Seen;

    [QrpnnMemory(neurons: 4, capacity: 3, Algebra = Algebra.Bipolar, Sharpness = 20)]
    private static partial class Codes;
}
