using System.Linq;
using EmbeddedQrpnn.Encodings;

namespace EmbeddedQrpnn.Format;

/// <summary>The contents of a model file. docs/formats.md describes each field and block.</summary>
internal sealed record ModelData
{
    public const string Signature = "qrpnn model";
    public const int NewestFormat = 2;

    public Algebra Algebra { get; init; }

    public int Neurons { get; init; }

    public int Memories { get; init; }

    public Rule Rule { get; init; }

    public Excitation Excitation { get; init; }

    public double Sharpness { get; init; }

    public double Rho { get; init; }

    public WeightType WeightType { get; init; }

    public OutputLayer Output { get; init; }

    public PatternEncoding Encoding { get; init; } = PatternEncoding.Raw;

    /// <summary>The 1-norm condition number of C; zero for rules that do not invert it.</summary>
    public double Condition { get; init; }

    /// <summary>The furthest that rounding moved a neuron.</summary>
    public double RoundingError { get; init; }

    public ClosestPair Closest { get; init; }

    /// <summary>The updates that take any state inside a radius to its memory; zero if there are no radii.</summary>
    public int Horizon { get; init; }

    public SelfTestCase SelfTest { get; init; }

    public string[] Labels { get; init; } = [];

    /// <summary>The memories, a row each, as little-endian values of <see cref="WeightType"/>.</summary>
    public byte[] Rows { get; init; } = [];

    public float[] Scales { get; init; } = [];

    public float[] Gains { get; init; } = [];

    public float[] Radii { get; init; } = [];

    /// <summary>Row γ holds the excitations at memory γ.</summary>
    public float[] Gram { get; init; } = [];

    /// <summary>Row ξ holds column ξ of C⁻¹ or of V.</summary>
    public float[] OutputRows { get; init; } = [];

    /// <summary>
    /// The pictures that the memories stand for, as <see cref="Pictures.StoredPictures"/> describes; or none.
    /// </summary>
    public byte[] Pictures { get; init; } = [];

    /// <summary>The similarity that Classify asks for, if training set one.</summary>
    public float[] Acceptance { get; init; } = [];

    /// <summary>The score that Classify asks for, in a model of classes.</summary>
    public float[] LeastScore { get; init; } = [];

    /// <summary>
    /// For gestures, the speed and the jolt of a motion and the seconds of the two pauses, if training set them.
    /// </summary>
    public float[] Pace { get; init; } = [];

    /// <summary>One for each memory, which takes its place: for gestures, and where a picture is faint.</summary>
    public float[] OwnThresholds { get; init; } = [];

    /// <summary>The table of label scores, as <see cref="Recognition.Projection"/> describes; or none.</summary>
    public float[] Scores { get; init; } = [];

    /// <summary>The table of values, likewise.</summary>
    public float[] Values { get; init; } = [];

    /// <summary>The file's checksum, once it has been read.</summary>
    public string Hash { get; init; } = "";

    /// <summary>A model that needs nothing of a later format stays in the first.</summary>
    public int FormatVersion =>
        IsThin
        || WeightType == WeightType.Bit
        || Pictures.Length > 0
        || FloatTable.Optional.Any(table => table.Length(this) > 0)
            ? NewestFormat
            : Encoding.FormatVersion;

    /// <summary>
    /// The distinct labels, in the order of their first memories. A label's number is its place here.
    /// </summary>
    public string[] LabelNames => [.. Labels.Distinct()];

    public int ValueLength => Values.Length == 0 ? 0 : ((Values.Length - 1) / Memories) - 1;

    public int Components => (int)Algebra;

    public int PatternLength => Neurons * Components;

    /// <summary>Whether patterns are compared under time warping.</summary>
    public bool Warps
    {
        get
        {
            ModelSpec spec = Encoding.Describe(default);
            return spec.View.Warps();
        }
    }

    public bool IsHopfield => Rule.IsHopfield();

    public WeightCodec Codec => WeightCodec.Of(WeightType);

    public int RowLength => Codec.RowLength(PatternLength);

    public long RowBytes => (long)Memories * RowLength * Codec.Bits / 8;

    /// <summary>
    /// Whether it is a projection network whose C is the identity but for rounding, and so is not stored.
    /// </summary>
    public bool IsThin => Rule == Rule.Projection && Output == OutputLayer.Memories;

    public long ScalesLength => Codec.IsNarrow ? Memories : 0;

    public long RadiiLength => Horizon > 0 ? Memories : 0;

    /// <summary>C serves only to bound the next state, and is left out where it would dwarf the memories.</summary>
    public long GramLength => Horizon > 0 && !IsThin && Memories <= 4 * PatternLength ? (long)Memories * Memories : 0;

    public long GainsLength => GramLength > 0 || (IsThin && Horizon > 0) ? Memories : 0;

    public long OutputLength =>
        Output switch
        {
            OutputLayer.Inverse => (long)Memories * Memories,
            OutputLayer.Explicit => (long)Memories * PatternLength,
            _ => 0,
        };

    /// <summary>The bytes in all the blocks, which is also the size of the portable profile's weights.</summary>
    public long BlockBytes =>
        RowBytes + Pictures.Length + (sizeof(float) * FloatTable.Placed.Sum(table => table.Length(this)));

    public float ScaleOf(int memory) => Scales.Length > 0 ? Scales[memory] : 1;

    /// <summary>
    /// The description that every profile starts from. A <see cref="WeightLayout"/> adds the offsets.
    /// </summary>
    public ModelSpec Describe() =>
        Encoding.Describe(
            new(Contract.Newest, Neurons, Algebra, Memories)
            {
                WeightType = WeightType,
                Output = Output,
                Excitation = Excitation,
                Sharpness = Sharpness,
                Horizon = Horizon,
                LabelCount = LabelNames.Length,
                ValueLength = ValueLength,
                MinScore = LeastScore.FirstOrDefault(),
                MovingSpeed = Pace.ElementAtOrDefault(0),
                MovingJolt = Pace.ElementAtOrDefault(1),
                Pause = Pace.ElementAtOrDefault(2),
                GentlePause = Pace.ElementAtOrDefault(3),
            }
        );

    /// <summary>Each memory's label number.</summary>
    public int[] LabelNumbers()
    {
        var numbers = LabelNames
            .Select((name, number) => (name, number))
            .ToDictionary(label => label.name, label => label.number);
        return [.. Labels.Select(label => numbers[label])];
    }

    /// <summary>Reads one memory's stored components, before scaling.</summary>
    public void ReadRow(int memory, float[] row)
    {
        WeightCodec codec = Codec;
        for (int i = 0, start = memory * RowLength; i < row.Length; i++)
        {
            row[i] = codec.Read(Rows, start + i);
        }
    }
}

/// <summary>The two memories with the largest overlap; both are -1 in a model with one memory.</summary>
internal readonly record struct ClosestPair(int First, int Second, double Overlap);
