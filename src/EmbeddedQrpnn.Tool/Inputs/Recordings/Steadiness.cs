namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>How nearly four columns keep one length, as an orientation's do.</summary>
/// <param name="Length">Their usual length.</param>
/// <param name="Spread">How much longer the longest are than the shortest, leaving out a tenth at each end.</param>
internal readonly record struct Steadiness(double Length, double Spread)
{
    private const double Loose = 0.1,
        Tight = 0.01;

    public bool IsSteady => Spread <= Loose;

    /// <summary>
    /// Whether they are steady at a scale that sensors use: 1, a power of ten, or a fixed-point power of two.
    /// </summary>
    public bool IsPlausible => IsSteady && ScaleError <= Loose;

    public bool IsSure => Error <= Tight;

    public double Error => Spread + ScaleError;

    private double ScaleError =>
        Math.Min(
            Off(Math.Max(0, Math.Round(Math.Log10(Length))), 10),
            Off(Math.Max(7, Math.Round(Math.Log2(Length))), 2)
        );

    public static Steadiness Of(IEnumerable<TextRow> rows, int[] columns)
    {
        double[] lengths =
        [
            .. rows.Select(row =>
                    Math.Sqrt(columns.Sum(column => Math.Pow(NumberStyle.Either(row[column]) ?? double.NaN, 2)))
                )
                .Where(length => length > 0 && double.IsFinite(length))
                .Order(),
        ];
        int tenth = lengths.Length / 10;
        return lengths.Length == 0
            ? new(0, 0)
            : new(lengths[lengths.Length / 2], (lengths[^(tenth + 1)] / lengths[tenth]) - 1);
    }

    private double Off(double exponent, double radix) => Math.Abs((Length / Math.Pow(radix, exponent)) - 1);
}
