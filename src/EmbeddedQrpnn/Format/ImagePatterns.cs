using System;
using System.Globalization;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn;

/// <summary>Colour images, row by row, with a quaternion for each pixel.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Mapping">How colours become neurons.</param>
public sealed record ImagePatterns(int Width, int Height, ColorMapping Mapping = ColorMapping.Centered)
    : PatternEncoding
{
    /// <summary>
    /// The colour behind the memories' transparent pixels, as 0xRRGGBB. Null if the model records none; then it is
    /// white.
    /// </summary>
    public int? Background { get; init; }

    internal bool IsPapers => Mapping is ColorMapping.Centered or ColorMapping.Paper;

    internal override int FormatVersion => IsPapers && Background is null ? 1 : 2;

    internal static ImagePatterns From(string[] words, ModelLines lines) =>
        new(
            (int)lines.Integer(words[1], 1, Limits.Neurons),
            (int)lines.Integer(words[2], 1, Limits.Neurons),
            lines.Choice<ColorMapping>(words[3])
        )
        {
            Background = words.Length > 4 ? (int)lines.Integer(words[4], 0, Pictures.Pixels.White) : null,
        };

    internal override string Write() =>
        FormattableString.Invariant($"image {Width} {Height} {Names.Of(Mapping)}")
        + Background?.ToString(" 0", CultureInfo.InvariantCulture);

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion && Width > 0 && (long)Width * Height == neurons;

    internal override ModelSpec Describe(ModelSpec spec) =>
        spec with
        {
            ImageWidth = Width,
            ImageHeight = Height,
            Mapping = Mapping,
            Encoding = Mapping switch
            {
                ColorMapping.Direct => InputEncoding.Direct,
                ColorMapping.Contrast => InputEncoding.Contrast,
                _ => InputEncoding.Raw,
            },
            Background = Background ?? ModelSpec.Absent,
            RestsAtIdentity = ColorEncoding.IsContrast(Mapping),
        };
}
