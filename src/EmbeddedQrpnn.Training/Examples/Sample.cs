namespace EmbeddedQrpnn.Training;

/// <summary>One example, as a pattern.</summary>
/// <param name="Path">Its file, or what else messages call it.</param>
/// <param name="Position">Its position in a file of many patterns; null if the file holds just this one.</param>
/// <param name="Label">What it is called as a memory.</param>
/// <param name="Algebra">The kind of neuron.</param>
/// <param name="Encoding">What it stands for.</param>
/// <param name="Pattern">Its neurons, not yet normalised.</param>
internal sealed record Sample(
    string Path,
    long? Position,
    string Label,
    Algebra Algebra,
    PatternEncoding Encoding,
    double[] Pattern
)
{
    /// <summary>A picture that has been given none is encoded each time, since its pattern takes ten times its room.</summary>
    public double[] Pattern
    {
        get => field.Length == 0 && Picture != null ? Picture.Encode((ImagePatterns)Encoding) : field;
        init;
    } = Pattern;

    /// <summary>For a picture, its pixels at the pattern's size.</summary>
    public Picture? Picture { get; init; }

    /// <summary>The same at its own size, if that was asked for.</summary>
    public Picture? Original { get; init; }

    /// <summary>For a recording, its readings, if they were asked for.</summary>
    public Recording? Recording { get; init; }

    /// <summary>Where the search found a picture.</summary>
    public FrameOffset Offset { get; init; }

    public string Name => IsAlone ? Path : $"{Path}[{Position}]";

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path) + (IsAlone ? "" : $"-{Position}");

    public bool IsAlone => Position is null;

    public bool IsPicture => Encoding is ImagePatterns;

    /// <summary>
    /// The pattern in float32. Its neurons are normalised first, since a float64 one can be out of that range.
    /// </summary>
    public float[] Floats
    {
        get
        {
            double[] units = [.. Pattern];
            Activation.Apply(Pattern, units, (int)Algebra);
            return Array.ConvertAll(units, value => (float)value);
        }
    }

    public int Neurons => Picture is null ? Pattern.Length / (int)Algebra : (int)Encoding.FixedNeurons;
}
