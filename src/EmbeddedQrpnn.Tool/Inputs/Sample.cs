namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>One pattern that was read.</summary>
/// <param name="Path">Its file.</param>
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
    public string Name => IsAlone ? Path : $"{Path}[{Position}]";

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path) + (IsAlone ? "" : $"-{Position}");

    public bool IsAlone => Position is null;

    public bool IsImage => Encoding is ImagePatterns;

    public int Neurons => Pattern.Length / (int)Algebra;
}
