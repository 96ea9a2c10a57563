using System.CommandLine;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Arrays;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>The options of every command that reads patterns.</summary>
internal sealed class InputFlags
{
    private readonly Option<int?> _take = Flags.Whole(
        "--take",
        "Reads at most N patterns from each array, .bin file, folder and subfolder.",
        1
    );
    private readonly Option<int?> _skip = Flags.Whole("--skip", "Passes over the first N patterns of each.", 0);
    private readonly Option<LabelSource?> _labels = Flags.Choice<LabelSource>(
        "--label-by",
        "What labels a file. By default its subfolder if it is in one, and otherwise its name. "
            + "A prefix ends at a dot or an underscore."
    );
    private readonly Option<QuaternionOrder?> _order = Flags.Choice<QuaternionOrder>(
        "--order",
        "The order of a recording's quaternion columns, where their names do not say."
    );
    private readonly Option<string[]?> _columns = Flags.Parsed<string[]?>(
        "--columns",
        "A,B,C,D",
        "A recording's columns, as names or positions from 0: four for a quaternion, six for six axes, or three.",
        "three, four or six names or positions, such as 4,5,6,7",
        text => text.Split(',', StringSplitOptions.TrimEntries) is { Length: 3 or 4 or 6 } columns ? columns : null
    );

    private readonly Option<AngleUnit?> _gyro = Flags.Choice<AngleUnit>(
        "--gyro",
        "Reads a gyroscope's rates, in this unit a second."
    );
    private readonly Option<bool> _accel = new("--accel")
    {
        Description = "Reads an accelerometer: alone, or with --gyro as six axes. Cues need not repeat it.",
    };
    private readonly Option<double?> _rate = Flags.Real(
        "--rate",
        "The readings in a second, where a recording has no times.",
        "a number from 2 to 100000",
        rate => rate is >= 2 and <= 1e5
    );
    private readonly Option<string?> _euler = Flags.Parsed<string?>(
        "--euler",
        "AXES",
        "Reads three angles, as turns about these axes in this order (default zyx: yaw, pitch, roll).",
        "three axes, such as zyx",
        text => Inputs.Recordings.EulerAngles.IsOrder(text.ToLowerInvariant()) ? text.ToLowerInvariant() : null
    );
    private readonly Option<AngleUnit?> _angles = Flags.Choice<AngleUnit>(
        "--angles",
        "The unit of those angles, where the header does not say."
    );
    private readonly Option<bool> _rotationVector = new("--rotation-vector")
    {
        Description = "Reads x, y and z of a quaternion, as Android logs it, and rebuilds w.",
    };

    private readonly Option<ArrayContent?> _arrayOf = Flags.Choice<ArrayContent>(
        "--array-of",
        "What an array holds, where its shape and values do not say."
    );
    private readonly Option<string[]?> _keys = Flags.Parsed<string[]?>(
        "--keys",
        "NAME,...",
        "The arrays to read from a .npz file (default: all).",
        "names",
        text => text.Split(',')
    );

    private readonly Option<string?> _labelKey = Flags.Parsed<string?>(
        "--label-key",
        "NAME",
        "The array of a .npz file that holds a label for each pattern.",
        "a name",
        text => text.Length > 0 ? text : null
    );

    public IEnumerable<Option> Options =>
        [
            _take,
            _skip,
            _labels,
            _arrayOf,
            _keys,
            _labelKey,
            _columns,
            _order,
            _gyro,
            _accel,
            _rate,
            _euler,
            _angles,
            _rotationVector,
        ];

    public InputSettings Read(ParseResult args) =>
        new()
        {
            Take = args.GetValue(_take) ?? int.MaxValue,
            Skip = args.GetValue(_skip) ?? 0,
            Labels = args.GetValue(_labels) ?? LabelSource.Auto,
            Columns = args.GetValue(_columns) is { Length: > 0 } columns ? columns : null,
            ArrayOf = args.GetValue(_arrayOf),
            Keys = args.GetValue(_keys) is { Length: > 0 } keys ? keys : null,
            LabelKey = args.GetValue(_labelKey),
            Order = args.GetValue(_order),
            Gyro = args.GetValue(_gyro),
            Accel = args.GetValue(_accel),
            Rate = args.GetValue(_rate),
            EulerOrder = args.GetValue(_euler),
            Angles = args.GetValue(_angles),
            RotationVector = args.GetValue(_rotationVector),
        };
}
