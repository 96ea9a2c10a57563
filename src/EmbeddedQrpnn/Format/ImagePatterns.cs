using System;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>Colour images, row by row, with a quaternion for each pixel.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Mapping">How colours become neurons.</param>
public sealed record ImagePatterns(int Width, int Height, ColorMapping Mapping = ColorMapping.Centered)
    : PatternEncoding
{
    internal static ImagePatterns From(string[] words, ModelLines lines) =>
        new(
            (int)lines.Integer(words[1], 1, Limits.Neurons),
            (int)lines.Integer(words[2], 1, Limits.Neurons),
            lines.Choice<ColorMapping>(words[3])
        );

    internal override string Write() => FormattableString.Invariant($"image {Width} {Height} {Names.Of(Mapping)}");

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion && Width > 0 && (long)Width * Height == neurons;
}
