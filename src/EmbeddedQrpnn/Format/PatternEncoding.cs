using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>
/// What a model's patterns stand for, and so how a cue must be encoded. This base type means plain numbers.
/// </summary>
public record PatternEncoding
{
    private protected PatternEncoding() { }

    /// <summary>Patterns that are given as neurons.</summary>
    public static PatternEncoding Raw { get; } = new();

    /// <summary>The earliest format of model file that can hold it.</summary>
    internal virtual int FormatVersion => 1;

    internal virtual bool IsRecording => false;

    /// <summary>The neurons in a pattern, where the encoding sets them; otherwise zero.</summary>
    internal virtual long FixedNeurons => 0;

    /// <summary>The encoding that a learning memory's attribute names, or null.</summary>
    internal static PatternEncoding? Of(InputEncoding named, int width, int height) =>
        named == InputEncoding.Raw ? Raw
        : named == InputEncoding.Motion ? new MotionPatterns()
        : named is InputEncoding.Acceleration or InputEncoding.SixAxes
            ? new AccelerationPatterns(named == InputEncoding.SixAxes)
        : System.Array.Find(PictureEncodings.All, traits => traits.Learned == named) is { } picture
            ? new ImagePatterns(width, height, picture.Mapping)
        : null;

    /// <summary>The encoding that a model file's words name, or null.</summary>
    internal static PatternEncoding? Read(string[] words, ModelLines lines) =>
        (words[0], words.Length) switch
        {
            ("raw", 1) => Raw,
            ("image", 4 or 5) => ImagePatterns.From(words, lines),
            ("orientation", 3) => OrientationPatterns.From(words, lines),
            ("motion", 1) => new MotionPatterns(),
            ("acceleration" or "six-axes", 3) => AccelerationPatterns.From(words, lines),
            _ => null,
        };

    /// <summary>Its words in a model file.</summary>
    internal virtual string Write() => "raw";

    /// <summary>Whether it makes patterns of this shape.</summary>
    internal virtual bool Fits(Algebra algebra, int neurons) => true;

    /// <summary>Adds what the library needs to know of it to a model's description.</summary>
    internal virtual ModelSpec Describe(ModelSpec spec) => spec;

#if NET
    /// <summary>Encodes orientations, four floats each. Returns false if none is usable.</summary>
    internal virtual bool Encode(ReadOnlyFloats readings, int count, Floats pattern) =>
        throw new System.InvalidOperationException("This model was not trained on recordings.");
#endif
}
