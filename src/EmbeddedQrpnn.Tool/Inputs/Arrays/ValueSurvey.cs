namespace EmbeddedQrpnn.Tool.Inputs.Arrays;

/// <summary>What an array's leading values are like, which tells apart the things that share a shape.</summary>
internal sealed class ValueSurvey
{
    private const int MostValues = 1 << 22;

    /// <summary>Sensors log quaternions with few digits.</summary>
    private const double UnitError = 0.05;

    private readonly double[] _values;

    /// <summary>
    /// A file that lacks its data has no values here, and is refused once its sizes have been checked.
    /// </summary>
    public ValueSurvey(NpyArray array)
    {
        _values = array.IsWhole ? array.Read(0, (int)Math.Min(array.Count, MostValues)) : [];
        Lowest = _values.Where(double.IsFinite).DefaultIfEmpty().Min();
        Highest = _values.Where(double.IsFinite).DefaultIfEmpty().Max();
        AreSigns = _values.All(value => value is -1 or 0 or 1);
    }

    public double Lowest { get; }

    public double Highest { get; }

    /// <summary>Whether there is nothing but -1, 0 and 1.</summary>
    public bool AreSigns { get; }

    /// <summary>Whether there are zeros and ones, and nothing else.</summary>
    public bool AreBits => AreSigns && (Lowest, Highest) == (0, 1);

    /// <summary>Whether they could be the levels of a picture that is not all black.</summary>
    public bool AreLevels => Lowest >= 0 && Highest is > 0 and <= byte.MaxValue;

    /// <summary>Whether each four have a length of 1, or are unknown.</summary>
    public bool AreUnitQuaternions =>
        _values
            .Chunk(4)
            .Select(four => four.Sum(value => value * value))
            .All(square => square == 0 || Math.Abs(square - 1) < UnitError);

    /// <summary>Whether the last of some four is full opacity.</summary>
    public bool HaveOpaqueFourths => Highest is 1 or byte.MaxValue && _values.Chunk(4).Any(four => four[^1] == Highest);
}
