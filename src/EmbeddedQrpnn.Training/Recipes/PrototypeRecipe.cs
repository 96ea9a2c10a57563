using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>Learns a few memories of each label from all the pictures, as --per-label asks.</summary>
internal sealed class PrototypeRecipe
{
    /// <summary>Moved copies bring the lessons up to about this many.</summary>
    private const int WantedLessons = 2400;

    /// <summary>The lessons' patterns take at most this many floats, which is 512 MB.</summary>
    private const int MostFloats = 1 << 27;

    /// <summary>The thresholds come from examples that were left out, a quarter at a time.</summary>
    private const int Folds = 4;

    /// <summary>A few memories suit the soft scores that a few examples do, so β is chosen on no more than this.</summary>
    private const int ComparedExamples = 300;

    private readonly List<Sample> _examples;
    private readonly ImagePatterns _encoding;
    private readonly TrainingLog _log;
    private readonly Lesson[] _originals,
        _lessons;
    private readonly double _sharpness;
    private Trial[] _leftOut = [];

    public PrototypeRecipe(List<Sample> examples, ImagePatterns encoding, TrainingLog log)
    {
        (_examples, _encoding, _log) = (examples, encoding, log);
        int[] labels = Samples.LabelNumbers(examples),
            used = ThoseThatFit(labels);
        int room = (int)(MostFloats / (4 * encoding.FixedNeurons) / used.Length);
        int versions = Math.Max(1, Math.Min(room, 1 + (WantedLessons / used.Length)));
        _lessons = log.InParallel("encoding", used.Length * versions, at =>
        {
            int example = used[at % used.Length];
            Picture picture = examples[example].Picture!.Over(encoding.Background);
            picture = at < used.Length ? picture : MovedCopies.Of(picture, Noise.Seeded(3, at));
            return new Lesson(
                example,
                labels[example],
                Array.ConvertAll(picture.Encode(encoding), value => (float)value)
            );
        });
        _originals = _lessons[..used.Length];
        _sharpness = ChooseSharpness();
    }

    /// <summary>
    /// Each memory, under the name and with the picture of its label's nearest example, and that example's index.
    /// </summary>
    public (Sample Memory, int Example)[] Learn(int perLabel)
    {
        PatternSet.CheckSizes(
            _encoding.FixedNeurons,
            _originals.CountBy(example => example.Label).Sum(label => Math.Min(label.Value, perLabel)),
            Algebra.Quaternion
        );
        Lesson[][] folds =
        [
            .. _originals
                .OrderBy(example => example.Label)
                .Index()
                .GroupBy(pair => pair.Index % Folds, pair => pair.Item)
                .Select(fold => fold.ToArray()),
        ];
        folds =
            folds.Length > 1
                ?
                [
                    [],
                    .. folds,
                ]
                :
                [
                    [],
                ];

        double[] done = new double[folds.Length];
        var learnt = new Prototypes[folds.Length];
        Parallel.For(0, folds.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, fold =>
        {
            HashSet<int> without = [.. folds[fold].Select(example => example.Example)];
            learnt[fold] = new(
                [.. _lessons.Where(lesson => !without.Contains(lesson.Example))],
                perLabel,
                _sharpness,
                share =>
                {
                    done[fold] = share;
                    _log.Report($"learning memories: {100 * done.Average():F0}%");
                }
            );
        });

        _leftOut = [.. folds.Zip(learnt).SelectMany(pair => pair.First.Select(pair.Second.Try)).OfType<Trial>()];
        Announce(learnt[0].Labels.Length);
        return [.. learnt[0].Labels.Select((label, memory) => Name(learnt[0].Memories[memory].ToArray(), label))];
    }

    /// <summary>Solves the scores again for the memories as they were rounded, and sets the thresholds.</summary>
    public ModelData Fit(ModelData model, List<Sample> memories, List<Sample> negatives)
    {
        var numbers = model.LabelNames.Index().ToDictionary(label => label.Item, label => label.Index);
        var scorer = new Scorer(StoredMemories.Of(model).Rows, numbers.Count, _sharpness);
        scorer.Solve([
            .. _lessons
                .Select(lesson =>
                    lesson with
                    {
                        Label = numbers.GetValueOrDefault(_examples[lesson.Example].Label, -1),
                    }
                )
                .Where(lesson => lesson.Label >= 0),
        ]);
        _log.Report("setting the threshold");
        return new ThresholdRecipe(
            model with
            {
                Scores = numbers.Count > 1 ? scorer.ToTable() : [],
            },
            memories,
            _log
        ).Fit(negatives, _leftOut);
    }

    /// <summary>If the patterns would take too much memory, each label gives its first examples in turn.</summary>
    private int[] ThoseThatFit(int[] labels)
    {
        int room = (int)(MostFloats / (4 * _encoding.FixedNeurons));
        if (labels.Length > room)
        {
            _log.Notice(
                $"Learning from {room:N0} of the {labels.Length:N0} examples, which fill 512 MB. A smaller --size lets in more."
            );
        }

        int[] seen = new int[labels.Max() + 1],
            turns = Array.ConvertAll(labels, label => seen[label]++);
        return
        [
            .. Enumerable
                .Range(0, labels.Length)
                .OrderBy(example => turns[example])
                .Take(Math.Max(room, seen.Length))
                .Order(),
        ];
    }

    /// <summary>That of the projection rule on some of the examples themselves.</summary>
    private double ChooseSharpness()
    {
        Lesson[] some = Lesson.AtMost(_originals, ComparedExamples);
        Matrix rows = Lesson.Stack(some, new(some.Length, some[0].Pattern.Length));
        Matrix overlaps = rows.TimesTransposed(rows).Map(dot => dot / _encoding.FixedNeurons);
        return LabelScores.Choose(overlaps, [.. some.Select(example => example.Label)], _encoding).Fit.Sharpness;
    }

    private (Sample, int) Name(double[] pattern, int label)
    {
        Lesson[] own = [.. _originals.Where(example => example.Label == label)];
        int nearest = own[
            Centers.Nearest(
                [.. own.Select(example => example.Pattern)],
                Array.ConvertAll(pattern, value => (float)value)
            )
        ].Example;
        return (_examples[nearest] with { Encoding = _encoding, Pattern = pattern }, nearest);
    }

    private void Announce(int memories)
    {
        _log.Notice($"Learnt {memories:N0} memories from {_originals.Length:N0} examples.");
        int tried = _originals
            .CountBy(example => example.Label)
            .Where(label => label.Value > 1)
            .Sum(label => label.Value);
        if (tried > 0)
        {
            _log.LeaveOneOut = (double)_leftOut.Length / tried;
            _log.Notice(
                $"Leaving a quarter out at a time, they get {_leftOut.Length:N0} of {tried:N0} right "
                    + $"({100 * _log.LeaveOneOut:F1}%)."
            );
        }
    }
}
