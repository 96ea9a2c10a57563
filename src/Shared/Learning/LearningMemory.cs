using System;
using EmbeddedQrpnn.Arithmetic;
using EmbeddedQrpnn.Proof;

namespace EmbeddedQrpnn.Kernels;

/// <summary>The operations of a <see cref="QrpnnMemoryAttribute"/> type on its caller's storage. For generated code.</summary>
#if PORTABLE
public sealed partial class LearningMemory
#else
public readonly partial struct LearningMemory
#endif
{
    /// <summary>Float32 recall loses about this many roundings when the inverse of C has an entry this large.</summary>
    private const double LargestInverseEntry = 500;

    private readonly int _neurons, _components, _length, _capacity;
    private readonly int _gainsAt, _radiiAt, _indicesAt, _scratchAt, _gramAt, _inverseAt, _remainderAt, _countAt, _horizonAt;
    private readonly Excitation _excitation;
    private readonly float _sharpness;

    /// <summary>Describes the shape.</summary>
    public LearningMemory(int neurons, int capacity, Algebra algebra, Excitation excitation, float sharpness)
    {
        _neurons = neurons;
        _components = (int)algebra;
        _length = neurons * _components;
        _capacity = capacity;
        _excitation = excitation;
        _sharpness = excitation == Excitation.Identity ? 0 : sharpness;
        _gainsAt = StorageLayout.GainsAt(_length, capacity);
        _radiiAt = StorageLayout.RadiiAt(_length, capacity);
        _indicesAt = StorageLayout.IndicesAt(_length, capacity);
        _scratchAt = StorageLayout.ScratchAt(_length, capacity);
        _gramAt = StorageLayout.GramAt(_length, capacity);
        _inverseAt = StorageLayout.InverseAt(_length, capacity);
        _remainderAt = StorageLayout.RemainderAt(_length, capacity);
        _countAt = StorageLayout.CountAt(_length, capacity);
        _horizonAt = StorageLayout.HorizonAt(_length, capacity);
    }

    /// <summary>Forgets everything, whatever the storage held.</summary>
    public void Clear(Floats storage)
    {
        RequireStorage(storage);
        Buffers.Clear(storage, 0, storage.Length);
    }

    /// <summary>The number of stored patterns.</summary>
    public int Count(ReadOnlyFloats storage)
    {
        RequireStorage(storage);
        float count = storage[_countAt];
        return !float.IsNaN(count) && count >= 0 && count <= _capacity
            ? (int)count
            : throw new ArgumentException("The storage does not hold a memory. Call Clear or Load first.", nameof(storage));
    }

    /// <summary>Whether a pattern is stored under an index.</summary>
    public bool Contains(ReadOnlyFloats storage, int index) => PositionOf(storage, index) >= 0;

    /// <summary>Copies out the pattern stored under an index.</summary>
    public void CopyMemory(ReadOnlyFloats storage, int index, Floats pattern)
    {
        UnitNeurons.RequireLength(pattern, _length, nameof(pattern));
        int position = PositionOf(storage, index);
        if (position < 0)
        {
            throw Misuse.NoSuchMemory(nameof(index), index);
        }

        Buffers.Copy(storage, position * _length, pattern, 0, _length);
    }

    /// <summary>Stores a pattern under the lowest free index, in O(np + p²).</summary>
    public StoreStatus Store(Floats storage, ReadOnlyFloats pattern, out int index)
    {
        int count = Count(storage);
        UnitNeurons.RequireLength(pattern, _length, nameof(pattern));
        index = -1;
        if (UnitNeurons.CountKnown(pattern, _components) != _neurons)
        {
            return StoreStatus.InvalidPattern;
        }

        if (count == _capacity)
        {
            return StoreStatus.Full;
        }

        UnitNeurons.Normalize(pattern, storage, count * _length, _components);
        int twin = MeasureGramRow(storage, count);
        if (twin >= 0 || !TryGrowInverse(storage, count))
        {
            Vacate(storage, count);
            index = twin >= 0 ? IndexAt(storage, twin) : -1;
            return twin >= 0 ? StoreStatus.Duplicate : StoreStatus.IllConditioned;
        }

        do
        {
            index++;
        }
        while (Contains(storage, index));

        storage[_indicesAt + count] = index;
        SetCount(storage, count + 1);
        return StoreStatus.Stored;
    }

    /// <summary>Forgets the pattern under an index, in O(n + p²). Returns false if there is none.</summary>
    public bool Forget(Floats storage, int index)
    {
        int position = PositionOf(storage, index), last = Count(storage) - 1;
        if (position < 0)
        {
            return false;
        }

        ShrinkInverse(storage, position, last + 1);
        Buffers.Copy(storage, last * _length, storage, position * _length, _length);
        storage[_indicesAt + position] = storage[_indicesAt + last];
        for (int matrixAt = _gramAt; matrixAt < _countAt; matrixAt += _capacity * _capacity)
        {
            Buffers.Copy(storage, matrixAt + (last * _capacity), storage, matrixAt + (position * _capacity), last + 1);
            for (int rowAt = matrixAt; rowAt < matrixAt + (last * _capacity); rowAt += _capacity)
            {
                storage[rowAt + position] = storage[rowAt + last];
            }
        }

        Vacate(storage, last);
        SetCount(storage, last);
        return true;
    }

    /// <summary>Computes the certified radii, in O(np²), so that recall can finish early until the next change.</summary>
    public void Certify(Floats storage)
    {
        int count = Count(storage), horizon = 0;
        if (_excitation == Excitation.Identity)
        {
            return;
        }

        for (int row = 0; row < count; row++)
        {
            // v = Σ m u is (Σ m) times this row's own pattern, plus Σ m times each pattern's difference from it.
            double sum = 0, spread = 0;
            for (int other = 0; other < count; other++)
            {
                double entry = Inverse(storage, row, other);
                sum += entry;
                spread += ScalarMath.Abs(entry) * Elementary.Sqrt(2 * Gap(storage, row, other));
            }

            storage[_gainsAt + row] = (float)(2 * (ScalarMath.Abs(sum) + spread));
        }

        for (int row = 0; row < count; row++)
        {
            for (int other = 0; other < count; other++)
            {
                storage[_scratchAt + other] = (float)Gap(storage, row, other);
            }

            storage[_radiiAt + row] = CertifiedRadius.Find(_excitation, _sharpness, storage, _scratchAt, _gainsAt, count, row, 0, out int updates);
            horizon = updates > horizon ? updates : horizon;
        }

        Buffers.Clear(storage, _scratchAt, _capacity);
        storage[_horizonAt] = horizon;
    }

    private int IndexAt(ReadOnlyFloats storage, int position) => (int)storage[_indicesAt + position];

    private int PositionOf(ReadOnlyFloats storage, int index)
    {
        int position = Count(storage) - 1;
        while (position >= 0 && IndexAt(storage, position) != index)
        {
            position--;
        }

        return position;
    }

    /// <summary>1 − overlap, taken from the distance so that it stays accurate for close patterns.</summary>
    private double Gap(ReadOnlyFloats storage, int first, int second) =>
        Buffers.SquaredDistance(storage, first * _length, second * _length, _length) / (2.0 * _neurons);

    /// <summary>Fills in the row and column of C for a new pattern. Returns the position of a duplicate, or -1.</summary>
    private int MeasureGramRow(Floats storage, int row)
    {
        for (int other = 0; other < row; other++)
        {
            double gap = Gap(storage, row, other), overlap = ExcitationRatio.Clamp(1 - gap);
            if (gap < Tolerances.DuplicateGap)
            {
                return other;
            }

            float entry = UnitNeurons.Flush(_excitation == Excitation.Identity ? overlap : ExcitationRatio.Of(_excitation, _sharpness, overlap, 1));
            storage[_gramAt + (row * _capacity) + other] = entry;
            storage[_gramAt + (other * _capacity) + row] = entry;
        }

        storage[_gramAt + (row * _capacity) + row] = 1;
        return -1;
    }

    /// <summary>Any change voids the radii.</summary>
    private void SetCount(Floats storage, int count)
    {
        storage[_countAt] = count;
        storage[_horizonAt] = 0;
        Buffers.Clear(storage, _gainsAt, _capacity);
        Buffers.Clear(storage, _radiiAt, _capacity);
    }

    /// <summary>Zeroes the position after the last, so that a refused or forgotten pattern leaves no trace.</summary>
    private void Vacate(Floats storage, int position)
    {
        Buffers.Clear(storage, position * _length, _length);
        storage[_indicesAt + position] = 0;
        for (int matrixAt = _gramAt; matrixAt < _countAt; matrixAt += _capacity * _capacity)
        {
            for (int other = 0; other <= position; other++)
            {
                storage[matrixAt + (position * _capacity) + other] = 0;
                storage[matrixAt + (other * _capacity) + position] = 0;
            }
        }
    }

    private void RequireStorage(ReadOnlyFloats storage) =>
        UnitNeurons.RequireLength(storage, (int)StorageLayout.Length(_length, _capacity), nameof(storage));
}
