using System.CommandLine;
using System.Globalization;
using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>
/// Makes options that check their values and say what they take. One that is not given reads as null.
/// </summary>
internal static class Flags
{
    public static Argument<string> Model() => new("MODEL") { Description = "A .qrpnn file from 'qrpnn train'." };

    public static Option<string> Output(string helpName, string description, bool required = true) =>
        new("--output", "-o")
        {
            Description = description,
            HelpName = helpName,
            Required = required,
            CustomParser = result =>
            {
                string path = result.Tokens[0].Value;
                if (path is ['-', _, ..])
                {
                    result.AddError(
                        $"-o takes a path, and '{path}' looks like an option. If it is the name, write ./{path}."
                    );
                }

                return path;
            },
        };

    public static Option<T?> Choice<T>(string name, string description, params T[] only)
        where T : struct, Enum
    {
        T[] values = only.Length > 0 ? only : Enum.GetValues<T>();
        string choices = string.Join('|', values.Select(Names.Of));
        return Parsed<T?>(name, choices, description, choices, text =>
            Names.TryParse(text.ToLowerInvariant(), out T value) && values.Contains(value) ? value : null
        );
    }

    public static Argument<string[]> Cues() =>
        new("CUE")
        {
            Description = "Files or folders like the model's inputs. Erased pixels and zero neurons are unknown.",
            Arity = ArgumentArity.OneOrMore,
        };

    /// <summary>JSON and a file cannot share standard output.</summary>
    public static void RefuseBothOnStandardOutput(bool json, string? output)
    {
        if (json && output != null && Outputs.Destination.Of(output).IsStandardOutput)
        {
            throw new UserError($"--json and -o {output} would both write to standard output. Give -o a file.");
        }
    }

    public static Option<bool> JsonLines(string forEach) =>
        new("--json") { Description = $"Prints a line of JSON for each {forEach}." };

    public static Option<int?> Search() =>
        Whole(
            "--search",
            "Tries a picture at offsets of up to N of the model's pixels each way (default 0).",
            0,
            EmbeddedQrpnn.Pictures.FrameEncoder.WidestSearch
        );

    public static Option<int?> Whole(string name, string description, int lowest, int highest = int.MaxValue) =>
        Parsed<int?>(
            name,
            "N",
            description,
            highest == int.MaxValue
                ? $"a whole number of at least {lowest}"
                : $"a whole number from {lowest} to {highest}",
            text =>
                int.TryParse(text, CultureInfo.InvariantCulture, out int value) && value >= lowest && value <= highest
                    ? value
                    : null
        );

    public static Option<double?> Real(string name, string description, string expected, Func<double, bool> accepts) =>
        Parsed(name, "NUMBER", description, expected, text =>
            Number(text) is double value && accepts(value) ? value : (double?)null
        );

    public static Option<double?> MinSimilarity() =>
        Real(
            "--min-similarity",
            "Rejects a cue that is less similar than this to the memory it leads to.",
            "a number from -1 to 1",
            value => value is >= -1 and <= 1
        );

    public static Option<int?> Seed() => Whole("--seed", "Seeds the random numbers (default 1).", 0);

    public static Option<(int Width, int Height)?> Size(string description) =>
        Parsed<(int, int)?>(
            "--size",
            "WxH",
            description,
            $"a size such as 32x32, of at most {Limits.Neurons:N0} pixels",
            text =>
                text.Split('x', 'X') is [string first, string second]
                && int.TryParse(first, CultureInfo.InvariantCulture, out int width)
                && int.TryParse(second, CultureInfo.InvariantCulture, out int height)
                && width > 0
                && (long)width * height is > 0 and <= Limits.Neurons
                    ? (width, height)
                    : null
        );

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    /// <summary>An option whose parser returns null for a bad value.</summary>
    public static Option<T> Parsed<T>(
        string name,
        string helpName,
        string description,
        string expected,
        Func<string, T> parse
    ) =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                T value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} takes {expected}, not '{result.Tokens[0].Value}'.");
                }

                return value;
            },
        };
}
