using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace EmbeddedQrpnn.Recall;

/// <summary>
/// Loops over one pattern. A caller's span is never read past its end; weights and scratch are padded.
/// </summary>
internal static class NeuronKernels<TShape, T>
    where TShape : struct, IPatternShape, allows ref struct
    where T : struct, IVector<T>
{
    /// <summary>Whether every value is finite and at least one is not zero.</summary>
    [MethodImpl(Jit.Kernel)]
    public static bool IsValid(TShape shape, ref float cue)
    {
        int length = shape.Neurons * shape.Components,
            whole = length & -T.Count;
        T values = length > whole ? Lanes.LoadPartial<T>(ref cue, whole, length - whole) : default;

        // x − x is zero unless x is NaN or infinite.
        T differences = values - values,
            bits = values;
        for (nint at = 0; at < whole; at += T.Count)
        {
            values = T.Load(ref cue, at);
            differences = T.Or(differences, values - values);
            bits = T.Or(bits, values);
        }

        return Lanes.AllLess(differences, T.Create(1)) && !Lanes.AllLess(T.Abs(bits), T.Create(float.Epsilon));
    }

    /// <summary>
    /// The neurons that are not zero, if all of those are of unit length but for rounding; and otherwise 0.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int CountUnit(TShape shape, ref float cue)
    {
        int length = shape.Neurons * shape.Components,
            whole = length & -T.Count,
            zeroLanes = 0;
        for (nint at = 0; at < whole; at += T.Count)
        {
            if (!IsUnitOrZero(shape, T.Load(ref cue, at), ref zeroLanes))
            {
                return 0;
            }
        }

        bool tailHolds =
            length == whole
            || IsUnitOrZero(
                shape,
                PadWithUnits(shape, Lanes.LoadPartial<T>(ref cue, whole, length - whole), length - whole),
                ref zeroLanes
            );
        return tailHolds ? shape.Neurons - (zeroLanes / shape.Components) : 0;
    }

    /// <summary>Writes the source with each neuron at unit length, and returns how many are not zero.</summary>
    [MethodImpl(Jit.Kernel)]
    public static int Normalize<TWeight>(TShape shape, ref TWeight source, ref float state)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        int length = shape.Neurons * shape.Components,
            whole = length & -T.Count,
            zeroLanes = 0;
        for (nint at = 0; at < whole; at += T.Count)
        {
            T.Store(Unit(shape, TWeight.Load<T>(ref source, at), default, ref zeroLanes), ref state, at);
        }

        if (length > whole)
        {
            T tail = LoadTail(ref source, whole, length - whole);
            Lanes.StorePartial(
                Unit(shape, PadWithOnes(tail, length - whole), default, ref zeroLanes),
                ref state,
                whole,
                length - whole
            );
        }

        return shape.Neurons - (zeroLanes / shape.Components);
    }

    /// <summary>
    /// The sum of the quaternions, each at unit length; or zero, as soon as that is sure to be shorter than the least.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static Vector4 SumOfUnits<TWeight>(TShape shape, ref TWeight source, float least)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        const int Stretch = 128;
        int length = 4 * shape.Neurons,
            whole = length & -T.Count,
            zeroLanes = 0;
        T sums = default;
        for (int at = 0; at < whole; )
        {
            for (int end = System.Math.Min(at + Stretch, whole); at < end; at += T.Count)
            {
                T values = TWeight.Load<T>(ref source, at);
                sums += IsUnitOrZero(shape, values, ref zeroLanes)
                    ? values
                    : Unit(shape, values, default, ref zeroLanes);
            }

            if (T.FoldSum(sums).AsVector4().Length() + ((length - at) / 4) < least)
            {
                return default;
            }
        }

        return T.FoldSum(sums + Unit(shape, LoadTail(ref source, whole, length - whole), default, ref zeroLanes))
            .AsVector4();
    }

    /// <summary>Writes a memory as a state.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void CopyMemory<TWeight>(TShape shape, ref TWeight memory, ref float state)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        if (typeof(TWeight) == typeof(Float32Weight))
        {
            int length = shape.Neurons * shape.Components;
            MemoryMarshal
                .CreateSpan(ref Unsafe.As<TWeight, float>(ref memory), length)
                .CopyTo(MemoryMarshal.CreateSpan(ref state, length));
        }
        else
        {
            Normalize(shape, ref memory, ref state);
        }
    }

    /// <summary>
    /// Replaces <paramref name="length"/> floats of the state with their normalised potentials; returns the squared
    /// change.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static float Activate(TShape shape, ref float potentials, ref float state, int length)
    {
        int whole = length & -T.Count,
            zeroLanes = 0;
        T change = default;
        for (nint at = 0; at < whole; at += T.Count)
        {
            T before = T.Load(ref state, at),
                after = Unit(shape, T.Load(ref potentials, at), before, ref zeroLanes);
            T.Store(after, ref state, at);
            change = T.MultiplyAdd(after - before, after - before, change);
        }

        // Tiles are whole vectors, so only the pattern's own end leaves a tail.
        int tail = (shape.Neurons * shape.Components) & (T.Count - 1);
        if (tail > 0 && length > whole)
        {
            T before = Lanes.LoadPartial<T>(ref state, whole, tail);
            T after = Unit(shape, PadWithOnes(T.Load(ref potentials, whole), tail), before, ref zeroLanes);
            Lanes.StorePartial(after, ref state, whole, tail);
            change += T.Select(Lanes.First<T>(tail), (after - before) * (after - before), default);
        }

        return Lanes.Sum(change);
    }

    /// <summary>The squared distance from the state to a stored memory's normalised neurons.</summary>
    [MethodImpl(Jit.Kernel)]
    public static float SquaredDistance<TWeight>(TShape shape, ref TWeight memory, ref float state)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        int length = shape.Neurons * shape.Components,
            whole = length & -T.Count;
        T sum = default;
        for (nint at = 0; at < whole; at += T.Count)
        {
            T difference = T.Load(ref state, at) - LoadUnit(shape, ref memory, at);
            sum = T.MultiplyAdd(difference, difference, sum);
        }

        if (length > whole)
        {
            T difference = Lanes.LoadPartial<T>(ref state, whole, length - whole) - LoadUnit(shape, ref memory, whole);
            sum += T.Select(Lanes.First<T>(length - whole), difference * difference, default);
        }

        return Lanes.Sum(sum);
    }

    [MethodImpl(AggressiveInlining)]
    private static T LoadUnit<TWeight>(TShape shape, ref TWeight memory, nint at)
        where TWeight : unmanaged, IWeight<TWeight>
    {
        T values = TWeight.Load<T>(ref memory, at);
        return typeof(TWeight) == typeof(Float32Weight) ? values : values / T.Sqrt(SquaredLengths(shape, values));
    }

    /// <summary>
    /// Normalises each neuron. One that is zero or not finite takes <paramref name="fallback"/>, and its lanes are
    /// counted.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static T Unit(TShape shape, T values, T fallback, ref int zeroLanes)
    {
        T squares = SquaredLengths(shape, values);
        if (Lanes.AllLess(T.Create(1e-30f), squares) && Lanes.AllLess(squares, T.Create(1e30f)))
        {
            return values / T.Sqrt(squares);
        }

        // A square has vanished or overflowed: scale each neuron by its largest component first.
        T largest = T.Abs(values);
        largest = shape.Components >= 2 ? T.Max(largest, T.SwapNeighbors(largest)) : largest;
        largest = shape.Components == 4 ? T.Max(largest, T.SwapPairs(largest)) : largest;
        values /= largest;
        squares = SquaredLengths(shape, values);
        zeroLanes += T.Count - BitOperations.PopCount(T.LessThanBits(T.Create(0.5f), squares));
        return T.Select(T.LessThan(T.Create(0.5f), squares), values / T.Sqrt(squares), fallback);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsUnitOrZero(TShape shape, T values, ref int zeroLanes)
    {
        T squares = SquaredLengths(shape, values),
            tiniest = T.Create(float.Epsilon);
        uint all = (1u << T.Count) - 1,
            unit = T.LessThanBits(T.Abs(squares - T.Create(1)), T.Create(Allowances.UnitSquare));
        if (unit == all)
        {
            return true;
        }

        uint zero = T.LessThanBits(T.Abs(values) + squares, tiniest);
        zeroLanes += BitOperations.PopCount(zero);
        return (unit | zero) == all;
    }

    [MethodImpl(AggressiveInlining)]
    private static T PadWithUnits(TShape shape, T values, int count) =>
        T.Select(Lanes.First<T>(count), values, T.Create(1 / System.MathF.Sqrt(shape.Components)));

    /// <summary>Each neuron's squared length, in every one of its lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T SquaredLengths(TShape shape, T values)
    {
        T squares = values * values;
        squares = shape.Components >= 2 ? squares + T.SwapNeighbors(squares) : squares;
        return shape.Components == 4 ? squares + T.SwapPairs(squares) : squares;
    }

    /// <summary>The last floats of a pattern, with zeros after them.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T LoadTail<TWeight>(ref TWeight source, int at, int count)
        where TWeight : unmanaged, IWeight<TWeight> =>
        typeof(TWeight) == typeof(Float32Weight)
            ? Lanes.LoadPartial<T>(ref Unsafe.As<TWeight, float>(ref source), at, count)
            : T.Select(Lanes.First<T>(count), TWeight.Load<T>(ref source, at), default);

    /// <summary>Keeps the lanes past a tail from counting as unknown neurons.</summary>
    [MethodImpl(AggressiveInlining)]
    private static T PadWithOnes(T values, int count) => T.Select(Lanes.First<T>(count), values, T.Create(1));
}
