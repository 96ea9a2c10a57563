using System;
using System.Text;

namespace EmbeddedQrpnn.Format;

/// <summary>The spelling of enum values in model files, flags and JSON: HighOrder is high-order.</summary>
internal static class Names
{
    public static string Of<T>(T value)
        where T : struct, Enum
    {
        var name = new StringBuilder();
        foreach (char letter in value.ToString())
        {
            name.Append(char.IsUpper(letter) && name.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        }

        return name.ToString();
    }

    public static bool TryParse<T>(string name, out T value)
        where T : struct, Enum =>
        Enum.TryParse(name.Replace("-", ""), ignoreCase: true, out value)
        && Of(value) == name
        && char.IsLetter(name[0]);
}
