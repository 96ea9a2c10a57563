using System;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>Reads a <see cref="SketchLayout"/>: the front of each row for a guess, and then the rest for a bound.</summary>
internal readonly ref struct SketchScan<TShape, T>
    where TShape : struct, IPatternShape, allows ref struct
    where T : struct, IVector<T>
{
    /// <summary>
    /// What an unrelated picture's sketch overlaps a cue's by. If that is enough to reach the floor, the rest of the
    /// sketch is not read.
    /// </summary>
    private const float TypicalOverlap = 0.1f;

    /// <summary>The middle of a picture is rougher than the whole, by up to about this much of a bound.</summary>
    private const float FrontSlack = 0.03f;

    private readonly TShape _shape;
    private readonly ref float _sketch,
        _cue;
    private readonly RowReader<T> _reader;
    private readonly float _frontSquares;

    [MethodImpl(AggressiveInlining)]
    public SketchScan(TShape shape, ref float sketch, ref float cue, RowReader<T> reader)
    {
        _shape = shape;
        _sketch = ref sketch;
        _cue = ref cue;
        _reader = reader;
        _frontSquares = Exists
            ? WriteMeans(from: SketchLayout.Start(Length), to: 0, SketchLayout.FrontLength(Length))
            : 0;
    }

    public bool Exists => !Unsafe.IsNullRef(ref _sketch);

    /// <summary>Noise takes the smoothness out of a cue as the square of what it takes out of its overlaps.</summary>
    public float LikelyPeak
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            const float OfNoise = 1f / SketchLayout.Group;
            float ofMemories = 1 - (MeanDetail * MeanDetail / _shape.Neurons);
            return Math.Min(1, MathF.Sqrt(Math.Max(0, Smoothness - OfNoise) / (ofMemories - OfNoise)));
        }
    }

    /// <summary>The share of the squares of the cue's front that its means keep.</summary>
    private float Smoothness =>
        _frontSquares
        / (SketchLayout.Group * (SketchLayout.Group * SketchLayout.FrontLength(Length) / _shape.Components));

    private float MeanDetail => Unsafe.Add(ref _sketch, _shape.Memories);

    /// <summary>The bytes of a row.</summary>
    private int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => _shape.Neurons * _shape.Components / SketchLayout.Group;
    }

    private ref sbyte Fronts
    {
        [MethodImpl(AggressiveInlining)]
        get => ref Unsafe.As<float, sbyte>(ref Unsafe.Add(ref _sketch, SketchLayout.RowsAt(_shape.Memories)));
    }

    /// <summary>Whether a typical memory's bound would fall below a floor, if all of the cue is as rough as its front.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayRuleOut(float floor) =>
        TypicalOverlap + (MeanDetail * MathF.Sqrt(Math.Max(0, 1 - Smoothness) / _shape.Neurons)) < floor + FrontSlack;

    /// <summary>Leaves each memory's sum over the front of its row in the reader.</summary>
    [MethodImpl(Jit.Kernel)]
    public void ReadFronts()
    {
        int count = _shape.Memories,
            front = SketchLayout.FrontLength(Length);
        for (int memory = 0; memory < SketchLayout.Slots(count); memory++)
        {
            Unsafe.Add(ref _reader.Listed, memory) = SketchLayout.Slot(memory, count);
        }

        _reader.Read(ref Fronts, front, from: 0, front, count);
    }

    /// <summary>
    /// After the fronts, writes an upper bound on each overlap. Lists the memories for which that reaches the floor,
    /// and returns how many they are. Returns -1 if reading on would not pay, as with a floor of NaN.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public int RuleOut(float floor, int known, ref float bounds)
    {
        int count = _shape.Memories,
            front = SketchLayout.FrontLength(Length),
            back = Length - front;
        float detail = SketchTheRest(known);
        if (!(TypicalOverlap + (detail * MeanDetail) < floor))
        {
            return -1;
        }

        _reader.Read(ref Unsafe.Add(ref Fronts, SketchLayout.Slots(count) * front), back, from: front, back, count);
        T perLevel = T.Create((float)SketchLayout.Group / (SketchLayout.CueLevels * SketchLayout.Levels) / known),
            rounding = T.Create(Allowances.SketchRounding * _shape.Neurons / known);
        int kept = 0;
        for (int at = 0; at < count; at += T.Count)
        {
            T means = T.FromInt32(T.Load(ref Unsafe.As<int, float>(ref _reader.Sums), at)) * perLevel;
            T highest = T.MultiplyAdd(T.Load(ref _sketch, at), T.Create(detail), means + rounding);
            highest = T.Select(Lanes.First<T>(count - at), highest, T.Create(-1));
            T.Store(highest, ref bounds, at);
            uint remain = ~T.LessThanBits(highest, T.Create(floor)) & ((1u << T.Count) - 1);
            for (; remain != 0; remain &= remain - 1)
            {
                Unsafe.Add(ref _reader.Listed, kept++) = at + BitOperations.TrailingZeroCount(remain);
            }
        }

        // Slots are not memories, so the last group of four is filled up again.
        for (int entry = kept; (entry & 3) != 0; entry++)
        {
            Unsafe.Add(ref _reader.Listed, entry) = 0;
        }

        return kept;
    }

    /// <summary>
    /// Completes the cue's sketch. Returns a bound on the length of what it leaves out, over the known neurons.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private float SketchTheRest(int known)
    {
        int start = SketchLayout.Start(Length),
            front = SketchLayout.FrontLength(Length);
        T.Store(default, ref Unsafe.As<sbyte, float>(ref _reader.Cue), ((Length - 1) / 4) & -T.Count);
        float squares =
            _frontSquares
            + WriteMeans(from: start + front, to: front, Length - start - front)
            + WriteMeans(from: 0, to: Length - start, start);

        // Each addition may have rounded the sum up.
        float kept = squares / SketchLayout.Group * (1 - (Length * Allowances.Rounding));
        return MathF.Sqrt(Math.Max(0, known - kept)) / known;
    }

    /// <summary>Writes the means of groups of the cue's neurons as bytes. Returns the squares of their sums.</summary>
    [MethodImpl(Jit.Kernel)]
    private float WriteMeans(int from, int to, int length)
    {
        Vector128<float> squares = default;
        ref float cue = ref Unsafe.Add(ref _cue, SketchLayout.Group * from);
        ref byte bytes = ref Unsafe.As<sbyte, byte>(ref Unsafe.Add(ref _reader.Cue, to));
        for (nuint at = 0; at < (nuint)length; at += 4)
        {
            ref float group = ref Unsafe.Add(ref cue, SketchLayout.Group * at);
            Vector128<float> sum =
                Vector128.LoadUnsafe(ref group)
                + Vector128.LoadUnsafe(ref group, 4)
                + (Vector128.LoadUnsafe(ref group, 8) + Vector128.LoadUnsafe(ref group, 12));
            squares += sum * sum;
            Vector128<float> rounded = Vector128.MultiplyAddEstimate(
                sum,
                Vector128.Create((float)SketchLayout.CueLevels / SketchLayout.Group),
                Vector128.Create(Lanes.RoundingBias)
            );
            Lanes128.StoreLowBytes(new(rounded), ref Unsafe.Add(ref bytes, at));
        }

        return Vector128.Sum(squares);
    }
}
