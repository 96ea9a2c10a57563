using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Images;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Recipes;

/// <summary>
/// Adds what Classify and Interpolate need to a trained network: label scores, values and a threshold.
/// </summary>
internal sealed class RecognitionRecipe(ModelData model, List<Sample> samples, Terminal terminal)
{
    private const int DamagedCopies = 400;

    /// <summary>
    /// The damage for encodings that a camera defeats: Gaussian noise for pictures, and otherwise neurons replaced.
    /// </summary>
    private const double PixelNoise = 0.1,
        ReplacedShare = 0.3;

    private readonly int[] _labels = model.LabelNumbers();
    private readonly QrpnnModel _runtime = new(model, screen: false);
    private readonly Matrix _overlaps = StoredMemories.Of(model).Overlaps;

    public ModelData Fit(List<Sample> negatives, double[][]? values)
    {
        ModelData valued = model with { Values = values is null ? [] : ValueBlend.Fit(_overlaps, values) };
        if (model.Encoding is MotionPatterns)
        {
            return GestureRecipe.Tighten(valued, negatives, terminal);
        }

        terminal.Report("fitting the labels' scores");
        LabelScores? scores = LabelScores.Suit(_labels) ? LabelScores.Choose(_overlaps, _labels) : null;
        if (scores != null)
        {
            terminal.Notice(
                $"Leaving one out, the labels' scores get {scores.Right:N0} of {scores.Tried:N0} right "
                    + $"({100 * scores.Accuracy:F1}%)."
            );
        }

        terminal.Report("setting the threshold");
        return valued with
        {
            Scores = scores?.Fit.ToTable() ?? [],
            Acceptance = [(float)ChooseThreshold(negatives, areClasses: scores is { Generalizes: true })],
        };
    }

    private double ChooseThreshold(List<Sample> negatives, bool areClasses)
    {
        (double Own, double? Stranger)[] copies = terminal.InParallel("damaging copies", DamagedCopies, TryDamagedCopy);
        double[] good = [.. copies.Select(copy => copy.Own)];
        double low = Acceptance.Low(good);
        if (areClasses)
        {
            // A new example is only as similar to its class as a stored one is to the rest of it.
            good = [.. Enumerable.Range(0, model.Memories).Select(NearestSibling).OfType<double>()];
            low = Math.Min(low, Acceptance.Low(good));
        }

        double[] unwanted =
        [
            .. negatives
                .Select(negative => _runtime.Classify(negative.Floats, minSimilarity: -1))
                .Where(found => found.Accepted)
                .Select(found => (double)found.Similarity),
        ];
        double threshold = Acceptance.Between(low, [.. copies.Select(copy => copy.Stranger).OfType<double>()]);
        threshold = Acceptance.Tighten(threshold, unwanted, good);
        ThresholdReport.Print(terminal, threshold, good, unwanted);
        return threshold;
    }

    /// <summary>A damaged memory's similarity to its own label's memories, and to the others'.</summary>
    private (double Own, double? Stranger) TryDamagedCopy(int trial)
    {
        int memory = (int)((long)trial * model.Memories / DamagedCopies);
        float[] cue = DamagedCopy(samples[memory], Noise.Seeded(1, trial)),
            overlaps = new float[_runtime.WorkspaceLength];
        Recognition.Overlaps.Measure(_runtime.Shape.Spec, _runtime.Weights, cue, overlaps);
        double? Best(bool ownLabel) =>
            overlaps
                .Take(model.Memories)
                .Where((_, other) => (_labels[other] == _labels[memory]) == ownLabel)
                .Max(overlap => (double?)overlap);
        return (Best(ownLabel: true)!.Value, Best(ownLabel: false));
    }

    private float[] DamagedCopy(Sample sample, Random random)
    {
        if (model.Encoding is not ImagePatterns image)
        {
            double share = model.Algebra == Algebra.Bipolar ? ReplacedShare / 2 : ReplacedShare;
            return (sample with { Pattern = Noise.Corrupt(sample.Pattern, model.Algebra, share, random) }).Floats;
        }

        float[] cue = new float[model.PatternLength];
        Picture picture = sample.Picture!.Over(image.Background);
        picture = image.IsPapers ? Noise.Gaussian(picture, PixelNoise, random) : Damage.Camera.Apply(picture, random);
        _runtime.Encode(picture.Frame, cue, image.IsPapers ? 0 : Damage.Camera.Search);
        return cue;
    }

    private double? NearestSibling(int memory) =>
        Enumerable
            .Range(0, model.Memories)
            .Where(other => other != memory && _labels[other] == _labels[memory])
            .Max(other => (double?)_overlaps[memory, other]);
}
