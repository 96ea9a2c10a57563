using System.Numerics.Tensors;
using EmbeddedQrpnn.Encodings;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>Sets what Classify asks for: from damaged copies of the memories, examples left out, and negatives.</summary>
internal sealed class ThresholdRecipe(ModelData model, List<Sample> samples, TrainingLog log)
{
    private const int DamagedCopies = 400;

    /// <summary>
    /// The damage for encodings that a camera defeats: Gaussian noise for pictures, and otherwise neurons replaced.
    /// </summary>
    private const double PixelNoise = 0.1,
        ReplacedShare = 0.3;

    private readonly int[] _labels = model.LabelNumbers();
    private readonly QrpnnModel _runtime = new(model);
    private readonly double[] _shares = Faintness.Shares(model.Encoding, samples);

    /// <param name="negatives">Cues to turn away.</param>
    /// <param name="leftOut">For classes, the examples that got their own label when left out; otherwise none.</param>
    public ModelData Fit(List<Sample> negatives, Trial[] leftOut)
    {
        int[] clear = [.. Enumerable.Range(0, model.Memories).Where(memory => _shares[memory] == 1)];
        Copy[] copies = log.InParallel("damaging copies", DamagedCopies, trial =>
            TryDamagedCopy(clear[trial * clear.Length / DamagedCopies], Noise.Seeded(1, trial))
        );
        double[] good = [.. copies.Select(copy => Best(copy, ownLabel: true)).OfType<double>()],
            strangers = [.. copies.Select(copy => Best(copy, ownLabel: false)).OfType<double>()];
        double low = Acceptance.Low(good);
        Classification[] passing =
        [
            .. negatives
                .Select(negative => _runtime.Classify(negative.Floats, minSimilarity: -1))
                .Where(found => found.Accepted),
        ];
        Trial[] unwanted = [.. passing.Select(ToTrial)];
        (double score, double threshold) =
            leftOut.Length > 0 ? ForClasses(leftOut, copies, unwanted) : new(0, Midway(good, strangers, unwanted));

        var report = new ThresholdReport(new(score, threshold), log);
        report.Announce(faint: [.. samples.Where((_, memory) => _shares[memory] < 1)]);
        report.Qualify(
            leftOut.Length > 0 ? leftOut : WithAnyScore(good),
            WithAnyScore(leftOut.Length > 0 ? [] : strangers),
            unwanted
        );

        // A faint memory asks for what its own cues reach, unless strangers come near that too.
        float OwnThreshold(double share, int memory)
        {
            IEnumerable<double> rivals = copies
                .Where(copy => copy.Label != _labels[memory])
                .Select(copy => (double)copy.Similarities[memory])
                .Concat(passing.Where(found => found.Index == memory).Select(found => (double)found.Similarity));
            return (float)(share == 1 ? threshold : Acceptance.Loosen(threshold, share * low, rivals));
        }

        return model with
        {
            Acceptance = [(float)threshold],
            LeastScore = score > 0 ? [(float)score] : [],
            OwnThresholds = clear.Length < model.Memories ? [.. _shares.Select(OwnThreshold)] : [],
        };
    }

    private static Trial ToTrial(Classification found) => new(found.Score, found.Similarity);

    private static Trial[] WithAnyScore(double[] similarities) =>
        [.. similarities.Select(similarity => new Trial(1, similarity))];

    private ClassThresholds ForClasses(Trial[] leftOut, Copy[] copies, Trial[] unwanted)
    {
        Trial[] damaged = [.. copies.Where(copy => copy.Found.Label == copy.Label).Select(copy => ToTrial(copy.Found))];
        var least = ClassThresholds.From(
            leftOut,
            damaged,
            Acceptance.Quantile(copies.Select(copy => copy.ToOriginal), 0.5)
        );
        least = least with { Similarity = Math.Max(least.Similarity, Acceptance.Chance(model.PatternLength)) };
        least = least.Tighten(unwanted, leftOut);
        return model.Scores.Length > 0 ? least : least with { Score = 0 };
    }

    private double Midway(double[] good, double[] strangers, Trial[] unwanted)
    {
        double low = Acceptance.Low(good);
        double midway = Math.Max(Acceptance.Between(low, strangers), Math.Min(low, AboveFlatPictures()));
        return Acceptance.Tighten(
            Math.Max(midway, Acceptance.Chance(model.PatternLength)),
            [.. unwanted.Select(trial => trial.Similarity)],
            good
        );
    }

    /// <summary>By their colours, a stranger is as similar to a typical memory as that memory's mean colour is.</summary>
    private double AboveFlatPictures()
    {
        float[] mean = new float[4];
        double Flatness(int memory)
        {
            Recognition.MeanNeuron.OfMemory(_runtime.Shape, _runtime.Weights, memory, mean, 0);
            return new System.Numerics.Vector4(mean).Length();
        }

        return model.Encoding is ImagePatterns { Traits.KeepsColors: true }
            ? Recognition.Thresholds.AboveFlat(
                Acceptance.Quantile(Enumerable.Range(0, model.Memories).Select(Flatness), 0.5)
            )
            : -1;
    }

    private Copy TryDamagedCopy(int memory, Random random)
    {
        float[] cue = DamagedCopy(samples[memory], random),
            workspace = new float[_runtime.WorkspaceLength];
        _runtime.Shape.Measure(_runtime.Weights, cue, workspace, Recognition.Contenders.All);

        // A memory that was learnt is not the pattern of its picture.
        Sample original = samples[memory].Picture is null ? samples[memory] : samples[memory] with { Pattern = [] };
        return new(
            _labels[memory],
            workspace[..model.Memories],
            TensorPrimitives.CosineSimilarity<float>(cue, original.Floats),
            _runtime.Classify(cue)
        );
    }

    /// <summary>A copy's similarity to its own label's memories, or to the others' if there are any.</summary>
    private double? Best(Copy copy, bool ownLabel) =>
        copy
            .Similarities.Where((_, memory) => (_labels[memory] == copy.Label) == ownLabel)
            .Max(similarity => (double?)similarity);

    private float[] DamagedCopy(Sample sample, Random random)
    {
        if (model.Encoding is not ImagePatterns pictures)
        {
            double share = model.Algebra == Algebra.Bipolar ? ReplacedShare / 2 : ReplacedShare;
            return (sample with { Pattern = Noise.Corrupt(sample.Pattern, model.Algebra, share, random) }).Floats;
        }

        float[] cue = new float[model.PatternLength];
        Picture picture = sample.Picture!.Over(pictures.Background);
        picture = pictures.IsPapers
            ? Noise.Gaussian(picture, PixelNoise, random)
            : Damage.Camera.Apply(picture, random);
        _runtime.Encode(picture.Frame, cue, pictures.IsPapers ? 0 : Damage.Camera.Search);
        return cue;
    }

    /// <summary>
    /// A damaged copy of a memory of this label, its similarity to every memory and to its original, and the answer to
    /// it.
    /// </summary>
    private sealed record Copy(int Label, float[] Similarities, double ToOriginal, Classification Found);
}
