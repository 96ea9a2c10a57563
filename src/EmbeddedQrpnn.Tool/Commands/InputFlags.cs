using System.CommandLine;
using EmbeddedQrpnn.Tool.Inputs;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>The options of every command that reads patterns.</summary>
internal sealed class InputFlags
{
    private readonly Option<int?> _take = Flags.Whole(
        "--take",
        "Reads at most N patterns from each .bin file, .npy file, folder and subfolder.",
        1
    );
    private readonly Option<int?> _skip = Flags.Whole("--skip", "Passes over the first N patterns of each.", 0);
    private readonly Option<LabelSource?> _labels = Flags.Choice<LabelSource>(
        "--label-by",
        "What labels a file. By default its subfolder if it is in one, and otherwise its name."
    );
    private readonly Option<QuaternionOrder?> _order = Flags.Choice<QuaternionOrder>(
        "--order",
        "The order of a recording's quaternion columns, where their names do not say."
    );
    private readonly Option<string[]?> _columns = Flags.Parsed<string[]?>(
        "--columns",
        "A,B,C,D",
        "A recording's quaternion columns: names, or positions from 0.",
        "four names or positions, such as 4,5,6,7",
        text => text.Split(',', StringSplitOptions.TrimEntries) is { Length: 4 } columns ? columns : null
    );

    public IEnumerable<Option> Options => [_take, _skip, _labels, _columns, _order];

    public InputSettings Read(ParseResult args) =>
        new()
        {
            Take = args.GetValue(_take) ?? int.MaxValue,
            Skip = args.GetValue(_skip) ?? 0,
            Labels = args.GetValue(_labels) ?? LabelSource.Auto,
            Columns = args.GetValue(_columns) is { Length: > 0 } columns ? columns : null,
            Order = args.GetValue(_order),
        };
}
