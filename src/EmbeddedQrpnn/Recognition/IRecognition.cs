using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>How overlaps become scores, values and acceptance.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecognition : ILabels, IProofTables, IScreen
{
    /// <summary>The table of label scores.</summary>
    int ScoresAt { get; }

    /// <summary>The table of values.</summary>
    int ValuesAt { get; }

    /// <summary>The floats in a memory's value.</summary>
    int ValueLength { get; }

    /// <summary>Classify accepts a cue that is at least this similar to a memory of its label.</summary>
    float MinSimilarity { get; }

    /// <summary>The score that the best label must reach too; zero if there is no such test.</summary>
    float MinScore { get; }

    /// <summary>A threshold for each memory, which takes the place of that one.</summary>
    int ThresholdsAt { get; }

    /// <summary>Whether an input in which nothing happens encodes as the quaternion 1 throughout.</summary>
    bool RestsAtIdentity { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public int ScoresAt = Absent;
    public int ValuesAt = Absent;
    public int ValueLength;
    public float MinSimilarity;
    public float MinScore;
    public int ThresholdsAt = Absent;
    public bool RestsAtIdentity;
}

#if NET
internal readonly ref partial struct SpecView : IRecognition
{
    public int ScoresAt => _spec.ScoresAt;
    public int ValuesAt => _spec.ValuesAt;
    public int ValueLength => _spec.ValueLength;
    public float MinSimilarity => _spec.MinSimilarity;
    public float MinScore => _spec.MinScore;
    public int ThresholdsAt => _spec.ThresholdsAt;
    public bool RestsAtIdentity => _spec.RestsAtIdentity;
}
#endif
