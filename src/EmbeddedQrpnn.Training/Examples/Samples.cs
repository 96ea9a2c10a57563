using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Gestures;

namespace EmbeddedQrpnn.Training;

/// <summary>Makes samples of pictures and recordings, whether they come from code or from files.</summary>
internal static class Samples
{
    /// <summary>A picture to store, in one of the paper's mappings until a recipe chooses another.</summary>
    public static Sample OfPicture(Sample named, Picture picture, ImagePatterns encoding, bool keepsOriginal)
    {
        Picture resized = picture.Resized(encoding.Width, encoding.Height);
        return named with
        {
            Encoding = encoding,

            Picture = resized,
            Original = keepsOriginal ? picture : null,
        };
    }

    /// <summary>A picture as a device would encode it.</summary>
    public static Sample OfCue(Sample named, Picture picture, QrpnnModel model, int search)
    {
        var encoding = (ImagePatterns)model.Encoding;
        Picture resized = picture.Resized(encoding.Width, encoding.Height);
        float[] cue = new float[model.PatternLength];
        FrameOffset offset = model.Encode(resized.Frame, cue, search);
        return named with { Encoding = encoding, Pattern = Widen(cue), Picture = resized, Offset = offset };
    }

    /// <summary>
    /// The neurons are for an encoding that does not set them. A cue may be motionless, or empty. With a model's pace, an
    /// accelerometer's rest is left out.
    /// </summary>
    public static Sample OfRecording(
        Sample named,
        Recording recording,
        PatternEncoding encoding,
        int neurons,
        bool isCue,
        float[]? pace = null
    )
    {
        float[] pattern = new float[4 * (encoding.FixedNeurons > 0 ? encoding.FixedNeurons : neurons)];
        if (!Encode(recording, encoding, pace ?? [], pattern) && !isCue)
        {
            throw new TrainingException(
                $"{named.Name}: every reading is empty or zero. Remove the file, or check --columns."
            );
        }

        if (!isCue && encoding is MotionPatterns && pattern[MotionEncoding.TravelAt] == 0)
        {
            throw new TrainingException(
                $"{named.Name}: the sensor does not turn, so this is no take of a gesture. ",
                $"Remove the file, or give it after --negatives."
            );
        }

        if (!isCue && encoding is AccelerationPatterns && new Activity(recording).Values.All(value => value == default))
        {
            throw new TrainingException(
                $"{named.Name}: the readings never change, so this is no take of a gesture. ",
                $"Remove the file, or give it after --negatives."
            );
        }

        return named with
        {
            Encoding = encoding,
            Pattern = Widen(pattern),
            Recording = recording,
        };
    }

    public static List<Sample> EncodeAs(ImagePatterns encoding, IEnumerable<Sample> pictures) =>
        [
            .. pictures
                .AsParallel()
                .AsOrdered()
                .Select(sample => sample with { Encoding = encoding, Pattern = sample.Picture!.Encode(encoding) }),
        ];

    /// <summary>Each one's label, as its place among the distinct labels.</summary>
    public static int[] LabelNumbers(IEnumerable<Sample> samples)
    {
        Dictionary<string, int> numbers = [];
        return
        [
            .. samples.Select(sample =>
                numbers.TryAdd(sample.Label, numbers.Count) ? numbers.Count - 1 : numbers[sample.Label]
            ),
        ];
    }

    /// <summary>A sample that has only its name and label so far.</summary>
    public static Sample Named(string path, long? position, string label) =>
        new(path, position, label, Algebra.Quaternion, PatternEncoding.Raw, []);

    public static void RequireSameShape(Sample first, Sample sample)
    {
        if ((sample.Algebra, sample.Neurons, sample.Encoding) != (first.Algebra, first.Neurons, first.Encoding))
        {
            string remedy =
                sample.IsPicture && first.Encoding is ImagePatterns size
                    ? $"Bring them to one size with --size WxH, for example --size {size.Width}x{size.Height}."
                    : "A model stores patterns of one kind and length: train them separately.";
            throw new TrainingException(
                $"{sample.Name} is {Describe(sample)}, but {first.Name} is {Describe(first)}. {remedy}"
            );
        }
    }

    public static void RequireCueOf(ModelData model, Sample sample)
    {
        if (
            (sample.Algebra, sample.Neurons) != (model.Algebra, model.Neurons)
            || (sample.IsPicture && model.Encoding is not ImagePatterns)
        )
        {
            throw new TrainingException(
                $"{sample.Name}: this is {Describe(sample)}, and the model takes ",
                $"{Shape(model.Algebra, model.Neurons)}. Give cues like its memories."
            );
        }
    }

    public static string Shape(Algebra algebra, int neurons) => $"{neurons} {Names.Of(algebra)} neurons";

    private static bool Encode(Recording recording, PatternEncoding encoding, float[] pace, float[] pattern)
    {
        if (encoding is not AccelerationPatterns)
        {
            return encoding.Encode(recording.Orientations(), recording.Readings.Length, pattern);
        }

        ModelSpec spec = new ModelData { Encoding = encoding, Pace = pace }.Describe();
        float[] slots = recording.Slots();
        return AccelerationEncoding.EncodeMotion(
            spec.View,
            slots,
            slots.Length,
            seconds: 0,
            pattern,
            new float[AccelerationEncoding.ScratchLength]
        );
    }

    private static string Describe(Sample sample) =>
        sample.Encoding switch
        {
            ImagePatterns size => $"a {size.Width}x{size.Height} picture",
            { IsRecording: true } => "a recording",
            _ => Shape(sample.Algebra, sample.Neurons),
        };

    private static double[] Widen(float[] pattern) => Array.ConvertAll(pattern, value => (double)value);
}
