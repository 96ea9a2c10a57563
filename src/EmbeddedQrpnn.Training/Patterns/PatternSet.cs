using System.Globalization;

namespace EmbeddedQrpnn.Training;

/// <summary>Labelled patterns to be stored, in float64, with every neuron normalised.</summary>
public sealed class PatternSet
{
    /// <summary>Copies and normalises patterns.</summary>
    /// <param name="algebra">The kind of neuron.</param>
    /// <param name="patterns">Patterns of one length. A quaternion is x, y, z, w.</param>
    /// <param name="labels">
    /// One for each pattern, and not necessarily distinct. Without them, the indices serve.
    /// </param>
    /// <param name="encoding">What the patterns stand for; plain numbers if null.</param>
    /// <exception cref="TrainingException">
    /// A pattern has the wrong length or a neuron that is zero or not finite, or a limit is passed.
    /// </exception>
    public PatternSet(
        Algebra algebra,
        IReadOnlyList<double[]> patterns,
        IReadOnlyList<string>? labels = null,
        PatternEncoding? encoding = null
    )
        : this(algebra, patterns, labels, encoding, sources: null) { }

    internal PatternSet(
        Algebra algebra,
        IReadOnlyList<double[]> patterns,
        IReadOnlyList<string>? labels,
        PatternEncoding? encoding,
        IReadOnlyList<string>? sources
    )
    {
        ArgumentNullException.ThrowIfNull(patterns);
        if (patterns.Count == 0 || !Enum.IsDefined(algebra) || (labels != null && labels.Count != patterns.Count))
        {
            throw new TrainingException(
                $"Give at least one pattern, a defined algebra, and either no labels or one for each pattern."
            );
        }

        Algebra = algebra;
        Labels =
        [
            .. labels
                ?? Enumerable.Range(0, patterns.Count).Select(index => index.ToString(CultureInfo.InvariantCulture)),
        ];
        Sources = sources ?? Labels;
        Encoding = encoding ?? PatternEncoding.Raw;
        Neurons = patterns[0].Length / (int)algebra;
        CheckSizes(Neurons, patterns.Count, algebra);
        CheckEncoding();
        Units = new Matrix(patterns.Count, Neurons * (int)algebra);
        for (int index = 0; index < Count; index++)
        {
            Add(index, patterns[index]);
        }
    }

    /// <summary>The kind of neuron.</summary>
    public Algebra Algebra { get; }

    /// <summary>The neurons in a pattern.</summary>
    public int Neurons { get; }

    /// <summary>The number of patterns.</summary>
    public int Count => Labels.Count;

    /// <summary>The label of each pattern.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>What the patterns stand for.</summary>
    public PatternEncoding Encoding { get; }

    internal Matrix Units { get; }

    /// <summary>What errors call each pattern: its file if it came from one, and otherwise its label.</summary>
    internal IReadOnlyList<string> Sources { get; }

    /// <summary>One normalised pattern.</summary>
    public ReadOnlySpan<double> this[int index] => Units[index];

    internal static void CheckSizes(long neurons, long count, Algebra algebra)
    {
        if (neurons is < 1 or > Limits.Neurons)
        {
            throw new TrainingException(
                $"A pattern has {neurons:N0} neurons, and must have from 1 to {Limits.Neurons:N0}. Resize the patterns."
            );
        }

        if (count > Limits.Memories || count * neurons * (int)algebra > Limits.FileWeightBytes)
        {
            throw new TrainingException(
                $"{count:N0} patterns of {neurons:N0} neurons are over the limit of {Limits.Memories:N0} memories ",
                $"or 1 GiB of weights. Use fewer or smaller patterns."
            );
        }
    }

    private void CheckEncoding()
    {
        if (!Encoding.Fits(Algebra, Neurons))
        {
            throw new TrainingException(
                $"The encoding does not fit the patterns: it needs a quaternion for each pixel or sample."
            );
        }
    }

    private void Add(int index, double[] pattern)
    {
        if (Labels[index].Length > Limits.LabelLength)
        {
            throw new TrainingException(
                $"The label of pattern {index} is longer than {Limits.LabelLength} characters. Shorten it."
            );
        }

        string name = MemoryNames.Of(Sources, index);
        if (pattern.Length != Units.Columns)
        {
            throw new TrainingException(
                $"Pattern {name} has {pattern.Length} values instead of {Units.Columns}. ",
                $"Give every pattern the same neurons."
            );
        }

        for (int at = 0, size = (int)Algebra; at < pattern.Length; at += size)
        {
            if (!Activation.TryNormalize(pattern.AsSpan(at, size), Units[index].Slice(at, size)))
            {
                throw new TrainingException(
                    $"Neuron {at / size} of pattern {name} is zero or not finite. A memory must be whole: ",
                    $"fill it in, or leave the pattern out."
                );
            }
        }
    }
}
