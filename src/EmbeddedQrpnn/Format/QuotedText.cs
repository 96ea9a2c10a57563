using System.Globalization;
using System.Text;

namespace EmbeddedQrpnn.Format;

/// <summary>Text as a quoted ASCII string that is also a valid C# and JSON literal, whatever it holds.</summary>
internal static class QuotedText
{
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char c in text)
        {
            _ = c is < ' ' or > '~' or '"' or '\\'
                ? quoted.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture))
                : quoted.Append(c);
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>The inverse of <see cref="Quote"/>; null if that cannot have written the input.</summary>
    public static string? Unquote(string quoted)
    {
        var text = new StringBuilder();
        for (int at = 1; at < quoted.Length - 1; at++)
        {
            char c = quoted[at];
            if (c == '\\' && at + 6 < quoted.Length)
            {
                c = '\0';
                for (int digit = at + 2; digit < at + 6; digit++)
                {
                    c = (char)((c << 4) | ("0123456789abcdef".IndexOf(quoted[digit]) & 15));
                }

                at += 5;
            }

            text.Append(c);
        }

        return Quote(text.ToString()) == quoted ? text.ToString() : null;
    }
}
