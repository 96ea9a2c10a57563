using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Training;

/// <summary>The colour that shows through a set of pictures' transparent pixels when they are matched.</summary>
internal sealed record Backdrop(string Name, int Color)
{
    /// <summary>A picture is faint if none of its levels differs from the backdrop's by more than this.</summary>
    private const int FaintLevels = 32;

    private static readonly Backdrop[] Choices = [new("white", Pixels.White), new("black", 0), new("grey", 0x808080)];

    /// <summary>
    /// White, unless two pictures vanish on it or, where that is minded, over a quarter of them are faint.
    /// </summary>
    public static Backdrop Choose(Picture[] pictures, bool mindFaint) =>
        Choices.FirstOrDefault(
            choice =>
                choice.Hidden(pictures, 0) < 2
                && (!mindFaint || 4 * choice.Hidden(pictures, FaintLevels) <= pictures.Length),
            Choices[0]
        );

    private int Hidden(Picture[] pictures, int levels) =>
        pictures.Count(picture =>
            picture.Alpha != null
            && picture.Over(Color).Rgb.All(level => Math.Abs(level - Pixels.Blue(Color)) <= levels)
        );
}
