using System;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Reads less than one pass of the int8 screen. A sixteenth of a pass gives a guess. Given a floor from that, the
/// <see cref="SketchLayout"/> rules most rows out, and only the others are read. They are read whole: on a CPU with a
/// prefetcher, stopping in the middle of a row saves almost nothing.
/// </summary>
internal readonly ref struct BoundedScan<TShape, T>
    where TShape : struct, IPatternShape, allows ref struct
    where T : struct, IVector<T>
{
    private const int Line = 64,
        RowsPerGuess = 16;

    private readonly TShape _shape;
    private readonly ref sbyte _rows;
    private readonly ref float _cue;
    private readonly RowReader<T> _reader;
    private readonly int _known;
    private readonly SketchScan<TShape, T> _sketch;

    /// <param name="shape">The sizes.</param>
    /// <param name="rows">The screen.</param>
    /// <param name="sketch">The sketch, or null.</param>
    /// <param name="cue">Neurons of unit length or zero.</param>
    /// <param name="scratch">
    /// Two padded vectors over the memories, and then room for a byte for each of the cue's floats.
    /// </param>
    /// <param name="known">The neurons that are not zero.</param>
    [MethodImpl(Jit.Kernel)]
    public BoundedScan(TShape shape, ref sbyte rows, ref float sketch, ref float cue, ref float scratch, int known)
    {
        _shape = shape;
        _rows = ref rows;
        _cue = ref cue;
        _known = known;
        _reader = new(ref scratch, shape.Memories);
        _sketch = new(shape, ref sketch, ref cue, _reader);
    }

    private int Length
    {
        [MethodImpl(AggressiveInlining)]
        get => _shape.Neurons * _shape.Components;
    }

    private ref byte CueBytes => ref Unsafe.As<sbyte, byte>(ref _reader.Cue);

    [MethodImpl(AggressiveInlining)]
    public static bool Pays(TShape shape) =>
        T.HasByteProducts
        && shape.Neurons * shape.Components is >= SketchLayout.ShortestGuessed and <= SketchLayout.LongestGuessed;

    /// <summary>About how similar the cue can be to any memory, judged by how rough it is.</summary>
    public float LikelyPeak => _sketch.Exists ? _sketch.LikelyPeak : 1;

    /// <summary>Whether there is a sketch, and it is too coarse for this cue and floor.</summary>
    public bool IsFutile(float floor) => _sketch.Exists && !_sketch.MayRuleOut(floor);

    /// <summary>Reads a part of every row, to guess from.</summary>
    public void Sample()
    {
        if (_sketch.Exists)
        {
            _sketch.ReadFronts();
        }
        else
        {
            ReadMiddles();
        }
    }

    /// <summary>Lists every memory, and returns how many there are.</summary>
    public int KeepAll()
    {
        _reader.ListAll(_shape.Memories);
        return _shape.Memories;
    }

    /// <summary>
    /// After every row has been sampled or read, the memory that fits best among those that have not been tried.
    /// </summary>
    /// <param name="tried">Null, or a value for each memory that is hopeless unless it has been tried.</param>
    [MethodImpl(Jit.Kernel)]
    public int Guess(ref float tried)
    {
        int guess = 0,
            best = int.MinValue;
        for (int memory = 0; memory < _shape.Memories; memory++)
        {
            int sum = Unsafe.Add(ref _reader.Sums, memory);
            if (sum > best && (Unsafe.IsNullRef(ref tried) || Unsafe.Add(ref tried, memory) == Scanning.Hopeless))
            {
                (guess, best) = (memory, sum);
            }
        }

        return guess;
    }

    /// <summary>
    /// Lists the memories that the sketch cannot put below the floor, and returns how many there are. If it rules any
    /// out, it writes an upper bound on every overlap.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public int RuleOut(float floor, ref float estimates)
    {
        int kept = _sketch.Exists && _sketch.MayRuleOut(floor) ? _sketch.RuleOut(floor, _known, ref estimates) : -1;
        return kept >= 0 ? kept : KeepAll();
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
        float levels = ScreenKernels<TShape, T>.Levels(_shape),
            squaredError = ScreenKernels<TShape, T>.Quantize(_shape, ref _cue, ref CueBytes, offset: 0),
            cueError = MathF.Sqrt(squaredError / _known) / levels;
        error = ScreenKernels<TShape, T>.OverlapError(_shape, cueError, screenError, _known);
        _reader.Read(ref _rows, Length, from: 0, Length, count);

        float perLevel = 1 / (levels * _known * ScreenKernels<TShape, T>.LevelsPerWeight<TWeight>(_shape)),
            largest = float.MinValue;
        int best = -1;
        for (int entry = 0; entry < count; entry++)
        {
            int memory = Unsafe.Add(ref _reader.Listed, entry);
            float scale = Unsafe.IsNullRef(ref scales) ? 1 : Unsafe.Add(ref scales, memory),
                estimate = Unsafe.Add(ref _reader.Sums, entry) * perLevel * scale;
            Unsafe.Add(ref estimates, memory) = estimate;
            (best, largest) = estimate > largest ? (memory, estimate) : (best, largest);
        }

        return best;
    }

    /// <summary>Without a sketch, the guess is from the middle of the rows, where a picture has most.</summary>
    [MethodImpl(Jit.Kernel)]
    private void ReadMiddles()
    {
        int start = ((Length / 2) - (Length / RowsPerGuess)) & -Line,
            length = (Length / RowsPerGuess) & -Line;
        var part = new PatternShape(length / _shape.Components, _shape.Components, 0);
        ScreenKernels<PatternShape, T>.Quantize(part, ref Unsafe.Add(ref _cue, start), ref CueBytes, offset: 0);
        _reader.ListAll(_shape.Memories);
        _reader.Read(ref Unsafe.Add(ref _rows, start), Length, from: 0, length, _shape.Memories);
    }
}
