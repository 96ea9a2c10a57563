using System.Xml.Linq;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Tool.Evaluation;

/// <summary>A cue that was named wrongly or turned away.</summary>
internal sealed record Mistake(Sample Cue, Classification Found);

/// <summary>An SVG of mistaken picture cues, each beside the memory that it came nearest, with a caption.</summary>
internal sealed class MistakeSheet(QrpnnModel model)
{
    private const int MostShown = 300,
        Columns = 3,
        LongestLine = 40;

    /// <summary>In the sheet's pixels.</summary>
    private const int Side = 64,
        Gap = 8,
        CaptionWidth = 290,
        LineHeight = 16,
        TitleHeight = 32;
    private const int CardWidth = (2 * (Side + Gap)) + CaptionWidth,
        CardHeight = Side + (2 * Gap);

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Accepted mistakes come first, since they cost the most.</summary>
    public string Draw(Mistake[] mistakes)
    {
        Mistake[] shown = [.. mistakes.OrderByDescending(mistake => mistake.Found.Accepted).Take(MostShown)];
        int rows = (shown.Length + Columns - 1) / Columns;
        string beside = model.HasPictures ? "each left of its nearest memory" : "of a model that keeps no pictures";
        return new XElement(
                Svg + "svg",
                new XAttribute("width", Gap + (Columns * CardWidth)),
                new XAttribute("height", TitleHeight + (rows * CardHeight)),
                new XAttribute("style", "font: 12px sans-serif; background: white; image-rendering: pixelated"),
                Text(
                    Gap,
                    TitleHeight - Gap - (Gap / 2),
                    $"{shown.Length} of {mistakes.Length} wrong or rejected cues, {beside}"
                ),
                shown.Select(Card)
            ) + "\n";
    }

    private static XElement Text(int x, int y, string text) =>
        new(Svg + "text", new XAttribute("x", x), new XAttribute("y", y), text);

    private static XElement Image(int x, Picture picture)
    {
        using var png = new MemoryStream();
        PictureFile.WritePng(picture, png);
        return new(
            Svg + "image",
            new XAttribute("x", x),
            new XAttribute("width", Side),
            new XAttribute("height", Side),
            new XAttribute("href", "data:image/png;base64," + Convert.ToBase64String(png.ToArray()))
        );
    }

    /// <summary>A long name keeps its end, which tells it from the others.</summary>
    private static string Short(string text, int length) =>
        text.EnumerateRunes().Count() > length ? "…" + string.Concat(text.EnumerateRunes().TakeLast(length - 1)) : text;

    private XElement Card(Mistake mistake, int place)
    {
        (Sample cue, Classification found) = mistake;
        string answer = model.Labels.ElementAtOrDefault(found.Label) ?? "nothing";
        string[] caption =
        [
            Short(cue.Name, LongestLine),
            $"{Short(cue.Label, LongestLine / 2)} taken for {Short(answer, LongestLine / 2)}",
            found.Accepted ? "accepted" : "rejected: " + Reasons.InWords(found.Reason),
            $"score {found.Score:F2}, similarity {found.Similarity:F3}",
        ];
        var size = (ImagePatterns)model.Encoding;
        return new(
            Svg + "g",
            new XAttribute(
                "transform",
                $"translate({Gap + (place % Columns * CardWidth)} {TitleHeight + (place / Columns * CardHeight)})"
            ),
            Image(0, cue.Picture!),
            model.HasPictures && found.Index >= 0
                ? Image(Side + Gap, Picture.Stored(model, found.Index).Resized(size.Width, size.Height))
                : null,
            caption.Select(
                (line, row) => Text(2 * (Side + Gap), ((row + 1) * LineHeight) - (Gap / 2), PlainText.ForTerminal(line))
            )
        );
    }
}
