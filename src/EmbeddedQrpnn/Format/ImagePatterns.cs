using System;
using System.Globalization;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn;

/// <summary>Pictures, row by row, with quaternions for each pixel or cell.</summary>
/// <param name="Width">Pixels across.</param>
/// <param name="Height">Pixels down.</param>
/// <param name="Mapping">How colours become neurons.</param>
public sealed record ImagePatterns(int Width, int Height, ColorMapping Mapping = ColorMapping.Centered)
    : PatternEncoding
{
    private const string GrayWord = "gray";

    /// <summary>
    /// The colour behind the memories' transparent pixels, as 0xRRGGBB. Null if the model records none; then it is
    /// white.
    /// </summary>
    public int? Background { get; init; }

    /// <summary>
    /// Whether the pictures are opaque and grey. The model then keeps one channel of them, and reads a cue's luma.
    /// </summary>
    public bool IsGray { get; init; }

    internal PictureTraits Traits => PictureEncodings.Of(Mapping)!;

    internal bool IsPapers => Traits.IsPapers;

    internal override long FixedNeurons => Traits.Neurons(Width, Height);

    internal override int FormatVersion => IsPapers && Background is null ? 1 : 2;

    internal static ImagePatterns From(string[] words, ModelLines lines) =>
        new(
            (int)lines.Integer(words[1], 1, Limits.Neurons),
            (int)lines.Integer(words[2], 1, Limits.Neurons),
            lines.Choice<ColorMapping>(words[3])
        )
        {
            IsGray = words[words.Length - 1] == GrayWord,
            Background =
                words.Length > 4 && words[4] != GrayWord ? (int)lines.Integer(words[4], 0, Pixels.White) : null,
        };

    internal override string Write() =>
        FormattableString.Invariant($"image {Width} {Height} {Names.Of(Mapping)}")
        + (IsGray ? " " + GrayWord : Background?.ToString(" 0", CultureInfo.InvariantCulture));

    internal override bool Fits(Algebra algebra, int neurons) =>
        algebra == Algebra.Quaternion
        && Width > 0
        && PictureEncodings.Of(Mapping) != null
        && FixedNeurons == neurons
        && !(IsGray && (IsPapers || Background != null));

    internal override ModelSpec Describe(ModelSpec spec) =>
        spec with
        {
            ImageWidth = Width,
            ImageHeight = Height,
            Mapping = Mapping,
            Encoding = Traits.Learned,
            IsGray = IsGray,
            Background = Background ?? ModelSpec.Absent,
            RestsAtIdentity = !Traits.KeepsColors,
        };
}
