using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using EmbeddedQrpnn.Format;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Reads less than one pass of the int8 screen. A sixteenth of every row gives a guess. Given a floor from that, the
/// <see cref="Sketch"/> rules most rows out, and only the others are read. They are read whole: on a CPU with a
/// prefetcher, stopping in the middle of a row saves almost nothing.
/// </summary>
internal readonly ref struct BoundedScan<TShape, T>
    where TShape : struct, IPatternShape
    where T : struct, IVector<T>
{
    private const int Line = 64,
        RowsPerGuess = 16;

    /// <summary>
    /// What an unrelated picture's sketch overlaps a cue's by. If that is enough to reach the floor, the sketch is not
    /// read.
    /// </summary>
    private const float TypicalOverlap = 0.2f;

    private readonly TShape _shape;
    private readonly ref sbyte _rows,
        _bytes;
    private readonly ref float _cue;

    /// <summary>The rows to read, padded with rows that exist; and a sum for each.</summary>
    private readonly ref int _listed,
        _sums;

    private readonly int _known;

    /// <param name="shape">The sizes.</param>
    /// <param name="rows">The screen.</param>
    /// <param name="cue">Neurons of unit length or zero.</param>
    /// <param name="scratch">
    /// Two padded vectors over the memories, and then room for a byte for each of the cue's floats.
    /// </param>
    /// <param name="known">The neurons that are not zero.</param>
    [MethodImpl(Jit.Kernel)]
    public BoundedScan(TShape shape, ref sbyte rows, ref float cue, ref float scratch, int known)
    {
        int padded = WorkspaceLayout.Pad(shape.Memories);
        _shape = shape;
        _rows = ref rows;
        _cue = ref cue;
        _listed = ref Unsafe.As<float, int>(ref scratch);
        _sums = ref Unsafe.Add(ref _listed, padded);
        _bytes = ref Unsafe.As<int, sbyte>(ref Unsafe.Add(ref _sums, padded));
        _known = known;
        for (int memory = 0; memory < padded; memory++)
        {
            Unsafe.Add(ref _listed, memory) = Math.Min(memory, shape.Memories - 1);
        }

        // From the middle of the rows, where a picture has most.
        int start = ((Length / 2) - (Length / RowsPerGuess)) & -Line,
            length = (Length / RowsPerGuess) & -Line;
        var part = new PatternShape(length / shape.Components, shape.Components, 0);
        ScreenKernels<PatternShape, T>.Quantize(
            part,
            ref Unsafe.Add(ref cue, start),
            ref Unsafe.As<sbyte, byte>(ref _bytes),
            offset: 0
        );
        Read(ref Unsafe.Add(ref rows, start), Length, length, shape.Memories);
    }

    private int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => _shape.Neurons * _shape.Components;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool Pays(TShape shape) =>
        T.HasByteProducts && shape.Neurons * shape.Components is >= Screen.ShortestGuessed and <= Screen.LongestGuessed;

    /// <summary>
    /// Before <see cref="RuleOut"/>, the memory that fits best so far among those that have not been tried.
    /// </summary>
    /// <param name="tried">Null, or a value for each memory that is hopeless unless it has been tried.</param>
    [MethodImpl(Jit.Kernel)]
    public int Guess(ref float tried)
    {
        int guess = 0,
            best = int.MinValue;
        for (int memory = 0; memory < _shape.Memories; memory++)
        {
            int sum = Unsafe.Add(ref _sums, memory);
            if (
                sum > best
                && (Unsafe.IsNullRef(ref tried) || Unsafe.Add(ref tried, memory) == Recognition.Contenders.Hopeless)
            )
            {
                (guess, best) = (memory, sum);
            }
        }

        return guess;
    }

    /// <summary>
    /// Writes the overlap of each listed memory, and returns the one with the largest; or -1 if none is listed.
    /// </summary>
    /// <param name="count">How many <see cref="RuleOut"/> has listed.</param>
    /// <param name="scales">Each memory's scale, or null.</param>
    /// <param name="screenError">The most that rounding moved a row.</param>
    /// <param name="estimates">Receives the overlaps.</param>
    /// <param name="error">How far they may be out.</param>
    [MethodImpl(Jit.Kernel)]
    public int Finish<TWeight>(int count, ref float scales, float screenError, ref float estimates, out float error)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        int best = -1;
        float levels = ScreenKernels<TShape, T>.Levels(_shape);
        float squaredError = ScreenKernels<TShape, T>.Quantize(
            _shape,
            ref _cue,
            ref Unsafe.As<sbyte, byte>(ref _bytes),
            offset: 0
        );
        error = ScreenKernels<TShape, T>.OverlapError(
            _shape,
            MathF.Sqrt(squaredError / _known) / levels,
            screenError,
            _known
        );
        Read(ref _rows, Length, Length, count);

        float perLevel = 1 / (levels * _known * ScreenKernels<TShape, T>.LevelsPerWeight<TWeight>(_shape)),
            largest = float.MinValue;
        for (int entry = 0; entry < count; entry++)
        {
            int memory = Unsafe.Add(ref _listed, entry);
            float estimate =
                Unsafe.Add(ref _sums, entry)
                * perLevel
                * (Unsafe.IsNullRef(ref scales) ? 1 : Unsafe.Add(ref scales, memory));
            Unsafe.Add(ref estimates, memory) = estimate;
            (best, largest) = estimate > largest ? (memory, estimate) : (best, largest);
        }

        return best;
    }

    /// <summary>
    /// Lists the memories that the sketch cannot put below the floor, and returns how many there are. For the others it
    /// writes an upper bound on their overlap. A null sketch, or a floor of NaN, rules nothing out.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public int RuleOut(float floor, ref float sketch, ref float estimates)
    {
        int count = _shape.Memories,
            length = Length / Sketch.Group;
        if (Unsafe.IsNullRef(ref sketch))
        {
            return count;
        }

        float detail = SketchCue(length),
            rounding = Allowances.SketchRounding * _shape.Neurons / _known;
        if (!(TypicalOverlap + (detail * Unsafe.Add(ref sketch, count)) < floor))
        {
            return count;
        }

        for (int memory = 0; memory < count; memory++)
        {
            Unsafe.Add(ref _listed, memory) = Sketch.Slot(memory, count);
        }

        Read(ref Unsafe.As<float, sbyte>(ref Unsafe.Add(ref sketch, Sketch.RowsAt(count))), length, length, count);
        float perLevel = (float)Sketch.Group / (Sketch.CueLevels * Sketch.Levels) / _known;
        int kept = 0;
        for (int at = 0; at < count; at += T.Count)
        {
            T means = T.FromInt32(T.Load(ref Unsafe.As<int, float>(ref _sums), at)) * T.Create(perLevel);
            T highest = T.MultiplyAdd(T.Load(ref sketch, at), T.Create(detail), means + T.Create(rounding));
            highest = T.Select(Lanes.First<T>(count - at), highest, T.Create(-1));
            T.Store(highest, ref estimates, at);
            for (
                uint remain = ~T.LessThanBits(highest, T.Create(floor)) & ((1u << T.Count) - 1);
                remain != 0;
                remain &= remain - 1
            )
            {
                Unsafe.Add(ref _listed, kept++) = at + System.Numerics.BitOperations.TrailingZeroCount(remain);
            }
        }

        // Slots are not memories, so the last group of four is filled up again.
        for (int entry = kept; (entry & 3) != 0; entry++)
        {
            Unsafe.Add(ref _listed, entry) = 0;
        }

        return kept;
    }

    /// <summary>
    /// Writes the mean of each group of the cue's neurons as bytes. Returns a bound on the length of what that leaves
    /// out, over the known.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private float SketchCue(int length)
    {
        T.Store(default, ref Unsafe.As<sbyte, float>(ref _bytes), ((length - 1) / 4) & -T.Count);
        Vector128<float> squares = default;
        ref float cue = ref _cue;
        ref sbyte bytes = ref _bytes;
        for (nuint at = 0; at < (nuint)length; at += 4)
        {
            ref float group = ref Unsafe.Add(ref cue, Sketch.Group * at);
            Vector128<float> sum =
                Vector128.LoadUnsafe(ref group)
                + Vector128.LoadUnsafe(ref group, 4)
                + (Vector128.LoadUnsafe(ref group, 8) + Vector128.LoadUnsafe(ref group, 12));
            squares += sum * sum;
            Vector128<float> rounded = Vector128.MultiplyAddEstimate(
                sum,
                Vector128.Create((float)Sketch.CueLevels / Sketch.Group),
                Vector128.Create(Lanes.RoundingBias)
            );
            Lanes128.StoreLowBytes(new(rounded), ref Unsafe.As<sbyte, byte>(ref Unsafe.Add(ref bytes, at)));
        }

        // Each addition may have rounded the sum up.
        float kept = Vector128.Sum(squares) / Sketch.Group * (1 - (length * Allowances.Rounding));
        return MathF.Sqrt(Math.Max(0, _known - kept)) / _known;
    }

    /// <summary>The dot product of the bytes, which are padded with zeros, with the start of each listed row.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Read(ref sbyte rows, nint stride, nint length, int count)
    {
        nint width = 4 * T.Count;
        ref sbyte cue = ref _bytes;
        T zeroRow = default;
        for (nint at = 0; at < length; at += width)
        {
            zeroRow = AddProducts(zeroRow, default, Lanes.LoadBytes<T>(ref cue, at));
        }

        var offset = Vector128.Create(Vector128.Sum(T.FoldInt32(zeroRow)));
        for (nint entry = 0; entry < count; entry += 4)
        {
            ref sbyte row0 = ref Unsafe.Add(ref rows, Unsafe.Add(ref _listed, entry) * stride);
            ref sbyte row1 = ref Unsafe.Add(ref rows, Unsafe.Add(ref _listed, entry + 1) * stride);
            ref sbyte row2 = ref Unsafe.Add(ref rows, Unsafe.Add(ref _listed, entry + 2) * stride);
            ref sbyte row3 = ref Unsafe.Add(ref rows, Unsafe.Add(ref _listed, entry + 3) * stride);
            T sum0 = default,
                sum1 = default,
                sum2 = default,
                sum3 = default;
            for (nint at = 0; at < length; at += width)
            {
                T x = Lanes.LoadBytes<T>(ref cue, at);
                sum0 = AddProducts(sum0, Lanes.LoadBytes<T>(ref row0, at), x);
                sum1 = AddProducts(sum1, Lanes.LoadBytes<T>(ref row1, at), x);
                sum2 = AddProducts(sum2, Lanes.LoadBytes<T>(ref row2, at), x);
                sum3 = AddProducts(sum3, Lanes.LoadBytes<T>(ref row3, at), x);
            }

            (Lanes.Int32Sums(sum0, sum1, sum2, sum3) - offset).StoreUnsafe(ref _sums, (nuint)entry);
        }
    }

    /// <summary>
    /// On x64 one side must be unsigned. With the row on that side, the correction depends on the cue alone, and so is
    /// known for any part of a row without a table. Two products fit 16 bits: 101 · (128 · √2 + 128) for one unit
    /// neuron.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T AddProducts(T sums, T row, T cue) =>
        T.AddByteProducts(sums, Sse2.IsSupported ? T.FlipByteSigns(row) : row, cue);
}
