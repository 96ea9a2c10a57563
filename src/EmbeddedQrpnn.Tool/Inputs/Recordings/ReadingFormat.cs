using System.Numerics;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>How a table's rows become readings, as its first lines and the flags say.</summary>
internal sealed class ReadingFormat
{
    /// <summary>A rotation vector is at most 1 long, but for rounding.</summary>
    private const double LongestVector = 1.01;

    private readonly TextTable _table;
    private readonly InputSettings _settings;
    private readonly float _rateInRadians;
    private readonly TimeColumn? _times;

    public ReadingFormat(TextTable table, InputSettings settings, Terminal terminal)
    {
        (_table, _settings) = (table, settings);
        (Kind, Columns) = ReadingColumns.Find(table, settings, terminal);
        Predicate<TextRow> isOfSensor = Interleaving.Filter(table, Columns, settings);
        Samples = Array.FindAll(table.Samples, isOfSensor);
        Rows = new(table, Columns, isOfSensor);
        _rateInRadians = HasRates ? RateUnit.InRadians(table, Columns[^3..], settings.Gyro!.Value) : 0;

        bool wantsTimes = HasRates || HasAcceleration || settings.NeedsTimes;
        var times = TimeColumn.Find(table, Samples);
        _times = wantsTimes && settings.Rate is null ? times : null;
        IsNewestFirst = times is { Falls: true, IsJumbled: false };
        IsTimed = wantsTimes && (_times != null || settings.Rate != null);
        if (HasRates && !IsTimed)
        {
            throw table.Ask(
                "angular rates need times, and the file has none",
                "the readings in a second, as in --rate 100"
            );
        }

        if (_times != null)
        {
            TimeChecks.OfTimesInUse(table.Path, _times, HasRates, terminal);
        }
        else if (wantsTimes && times != null)
        {
            TimeChecks.OfTimesOverruled(table.Path, times, settings.Rate!.Value, terminal);
        }
    }

    public ReadingKind Kind { get; }

    public int[] Columns { get; }

    /// <summary>The readings among the first lines.</summary>
    public TextRow[] Samples { get; }

    public ReadingRows Rows { get; }

    public bool IsTimed { get; }

    public bool IsNewestFirst { get; }

    public bool HasRates => Kind is ReadingKind.Rates or ReadingKind.SixAxes;

    public bool HasAcceleration => Kind is ReadingKind.Acceleration or ReadingKind.SixAxes;

    public AccelerationUnit Unit => HasAcceleration ? AccelerationColumns.Unit(_table, Columns[0]) : default;

    /// <summary>
    /// Rows are given in order. Three angles are left as they are, since their unit may depend on all the rows.
    /// </summary>
    public Reading ToReading(TextRow row, double[] values) =>
        new(
            Kind switch
            {
                ReadingKind.Quaternion => FromQuaternion(values),
                ReadingKind.RotationVector => FromRotationVector(values, _table.Path, row),
                ReadingKind.Rates or ReadingKind.SixAxes => _rateInRadians * FromThree(values[^3..]),
                ReadingKind.Angles => FromThree(values),
                _ => default,
            },
            HasRates,
            HasAcceleration ? FromThree(values).AsVector3() : null,
            _times?.Step(row) ?? (float)(1 / (_settings.Rate ?? Recording.AssumedRate))
        );

    private static Vector4 FromThree(double[] values) => new((float)values[0], (float)values[1], (float)values[2], 0);

    /// <summary>
    /// A reading is rescaled only if float32 cannot hold it, so that the tool encodes what a device would.
    /// </summary>
    private static Vector4 FromQuaternion(double[] wxyz)
    {
        double largest = Math.Abs(System.Numerics.Tensors.TensorPrimitives.MaxMagnitude<double>(wxyz));
        double scale = largest is > 1e30 or (> 0 and < 1e-30) ? largest : 1;
        return new(
            (float)(wxyz[1] / scale),
            (float)(wxyz[2] / scale),
            (float)(wxyz[3] / scale),
            (float)(wxyz[0] / scale)
        );
    }

    private static Vector4 FromRotationVector(double[] xyz, string path, TextRow row)
    {
        double square = xyz.Sum(value => value * value);
        return square > LongestVector * LongestVector
            ? throw new UserError(
                $"{path}, line {row.Line}: the three values are longer than 1 together, so they are not a rotation "
                    + "vector. Check --columns."
            )
            : FromThree(xyz) with
            {
                W = (float)Math.Sqrt(Math.Max(0, 1 - square)),
            };
    }
}
