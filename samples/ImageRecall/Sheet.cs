namespace ImageRecall;

/// <summary>A table of magnified pictures, with a caption on each row and column.</summary>
internal sealed class Sheet
{
    private const int Zoom = 4,
        Side = Zoom * Pictures.ImageWidth,
        Cell = Side + 6,
        Left = 108,
        Top = 26;

    /// <summary>A letter is three dots by five. Each octal digit is one of its rows.</summary>
    private const int Dot = 3,
        Advance = 4 * Dot;
    private const string Alphabet =
        "25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 "
        + "65555 25552 65644 25563 65655 34216 72222 55557 55552 55775 55255 55222 71247";

    private readonly int _width,
        _height;
    private readonly byte[] _rgb;

    public Sheet(string[] rows, string[] columns)
    {
        (_width, _height) = (Left + (columns.Length * Cell), Top + (rows.Length * Cell));
        _rgb = [.. Enumerable.Repeat(byte.MaxValue, 3 * _width * _height)];
        foreach ((int row, string caption) in rows.Index())
        {
            Write(caption, Left - (Advance * caption.Length) - 6, Top + (row * Cell) + (Side / 2) - 8);
        }

        foreach ((int column, string caption) in columns.Index())
        {
            Write(caption, Left + (column * Cell) + ((Side - (Advance * caption.Length)) / 2), 4);
        }
    }

    /// <summary>Draws RGBA pictures one below the other. A transparent pixel shows a chequerboard.</summary>
    public void DrawColumn(int column, params byte[][] pictures)
    {
        foreach ((int row, byte[] rgba) in pictures.Index())
        {
            for (int pixel = 0; pixel < Pictures.ImageWidth * Pictures.ImageHeight; pixel++)
            {
                (int y, int x) = Math.DivRem(pixel, Pictures.ImageWidth);
                byte square = (byte)(((x / 2) + (y / 2)) % 2 == 0 ? 215 : 240);
                ReadOnlySpan<byte> color =
                    rgba[(4 * pixel) + 3] > 0 ? rgba.AsSpan(4 * pixel, 3) : [square, square, square];
                Fill(Left + (column * Cell) + (Zoom * x), Top + (row * Cell) + (Zoom * y), Zoom, color);
            }
        }
    }

    public void Save(string path) => ImageFiles.WritePng(path, _rgb, _width, _height);

    private void Write(string text, int left, int top)
    {
        foreach ((int place, char letter) in text.Index().Where(entry => char.IsAsciiLetterLower(entry.Item)))
        {
            string rows = Alphabet.Split(' ')[letter - 'a'];
            for (int dot = 0; dot < 15; dot++)
            {
                (int y, int x) = Math.DivRem(dot, 3);
                if (((rows[y] - '0') & (4 >> x)) != 0)
                {
                    Fill(left + (place * Advance) + (Dot * x), top + (Dot * y), Dot, [60, 60, 60]);
                }
            }
        }
    }

    private void Fill(int left, int top, int size, ReadOnlySpan<byte> color)
    {
        for (int at = 0; at < size * size; at++)
        {
            color.CopyTo(_rgb.AsSpan(3 * (((top + (at / size)) * _width) + left + (at % size))));
        }
    }
}
