using System.Net;
using System.Text;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Experiments;

/// <summary>Writes each experiment's table and picture as it ends, and last the page that shows them all.</summary>
internal sealed class ReportPage
{
    private const int GridColumns = 4;

    private readonly string _folder,
        _index;
    private readonly OutputFiles _files;
    private readonly Terminal _terminal;
    private readonly StringBuilder _html;

    public ReportPage(string folder, OutputFiles files, Bench bench)
    {
        (_folder, _files, _terminal, _index) = (folder, files, bench.Terminal, Path.Combine(folder, "index.html"));
        files.Check(_index);
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(_index))!);
        _html = new(
            $$"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <title>QRPNN experiments</title>
            <style>
            body { font: 16px sans-serif; max-width: 900px; margin: 2em auto }
            img { max-width: 100% } td { padding: 0.4em; width: 25% }</style>
            <h1>QRPNN experiments</h1>
            <p>After Valle and Lobo, "Quaternion-Valued Recurrent Projection Neural Networks on Unit Quaternions".
            Seed {{bench.Seed}}, {{bench.Trials}} trials for each point. Correlation networks are dashed.</p>

            """
        );
    }

    public void AddNote(string text) => _html.Append("<p>").Append(WebUtility.HtmlEncode(text)).Append("</p>\n");

    public void AddPlot(string name, string title, string svg, string[] columns, IEnumerable<object?[]> rows)
    {
        _files.AddText(Path.Combine(_folder, name + ".svg"), svg);
        AddSection(name, title, name + ".svg", "", columns, rows);
    }

    public void AddGrid(string name, string title, (string Name, double Error, Picture Picture)[] cells)
    {
        var sheet = Picture.Sheet([.. cells.Select(cell => cell.Picture)], GridColumns);
        int zoom = Math.Max(1, 900 / sheet.Width);
        _files.Add(Path.Combine(_folder, name + ".png"), stream =>
            PictureFile.WritePng(sheet.Resized(zoom * sheet.Width, zoom * sheet.Height), stream)
        );
        IEnumerable<string> rows = cells
            .Chunk(GridColumns)
            .Select(row =>
                $"<tr>{string.Concat(row.Select(cell => $"<td>{WebUtility.HtmlEncode(cell.Name)}<br>error {cell.Error:G2}"))}\n"
            );
        AddSection(
            name,
            title,
            name + ".png",
            $"<table>\n{string.Concat(rows)}</table>\n",
            ["network", "error"],
            cells.Select(cell => new object?[] { cell.Name, cell.Error })
        );
        _terminal.Table([
            ["network", "error"],
            .. cells.Skip(1).Select(cell => new[] { cell.Name, $"{cell.Error:G2}" }),
        ]);
    }

    /// <summary>Writes the page and returns its path.</summary>
    public string Finish()
    {
        _files.AddText(_index, _html.ToString(), "</html>\n");
        _files.Commit();
        return _index;
    }

    private void AddSection(
        string name,
        string title,
        string picture,
        string below,
        string[] columns,
        IEnumerable<object?[]> rows
    )
    {
        _files.AddText(Path.Combine(_folder, name + ".csv"), rows.Prepend(columns).Select(PlainText.CsvRow));
        _files.Commit();
        title = WebUtility.HtmlEncode(title);
        _html.Append(
            (string)$"<h2>{title}</h2>\n<img src=\"{picture}\" alt=\"{title}\">\n{below}<p><a "
                + $"href=\"{name}.csv\">{name}.csv</a></p>\n"
        );
    }
}
