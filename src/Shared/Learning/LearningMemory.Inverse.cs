using EmbeddedQrpnn.Arithmetic;

namespace EmbeddedQrpnn.Kernels;

// Keeps the inverse of C up to date by its Schur complement. C is kept positive definite, so that forgetting
// can only improve its conditioning and never has to be refused.
#if PORTABLE
public sealed partial class LearningMemory
#else
public readonly partial struct LearningMemory
#endif
{
    /// <summary>Borders the inverse with C's new row c. On failure only the new row and column have been written.</summary>
    private bool TryGrowInverse(Floats storage, int last)
    {
        // z = C⁻¹ c waits in the new row.
        int borderAt = _gramAt + (last * _capacity);
        double schur = 1;
        for (int row = 0; row < last; row++)
        {
            double z = 0;
            for (int column = 0; column < last; column++)
            {
                z += Inverse(storage, row, column) * storage[borderAt + column];
            }

            SetInverse(storage, last, row, z);
            schur -= z * storage[borderAt + row];
        }

        if (schur * LargestInverseEntry < 1)
        {
            return false;
        }

        for (int row = 0; row < last; row++)
        {
            double z = Inverse(storage, last, row);
            if (Inverse(storage, row, row) + (z * z / schur) > LargestInverseEntry)
            {
                return false;
            }
        }

        AddOuterProduct(storage, last, 1 / schur, last);
        for (int row = 0; row < last; row++)
        {
            SetInverse(storage, last, row, -Inverse(storage, last, row) / schur);
        }

        SetInverse(storage, last, last, 1 / schur);
        return true;
    }

    /// <summary>Makes the other rows and columns the inverse of C without <paramref name="position"/>.</summary>
    private void ShrinkInverse(Floats storage, int position, int count)
    {
        double pivot = Inverse(storage, position, position);
        AddOuterProduct(storage, position, pivot > 0 ? -1 / pivot : 0, count);
    }

    /// <summary>Adds factor · m mᵀ, where m is the row <paramref name="source"/>, to the other rows and columns.</summary>
    private void AddOuterProduct(Floats storage, int source, double factor, int count)
    {
        for (int row = 0; row < count; row++)
        {
            double scaled = row == source ? 0 : factor * Inverse(storage, source, row);
            for (int column = 0; column <= row && scaled != 0; column++)
            {
                if (column != source)
                {
                    SetInverse(storage, row, column, Inverse(storage, row, column) + (scaled * Inverse(storage, source, column)));
                }
            }
        }
    }

    private double Inverse(ReadOnlyFloats storage, int row, int column) =>
        (double)storage[_inverseAt + (row * _capacity) + column] + storage[_remainderAt + (row * _capacity) + column];

    /// <summary>Sets an entry and its mirror image.</summary>
    private void SetInverse(Floats storage, int row, int column, double value)
    {
        int at = (row * _capacity) + column, mirror = (column * _capacity) + row;
        float rounded = UnitNeurons.Flush(value), remainder = UnitNeurons.Flush(value - rounded);
        storage[_inverseAt + at] = rounded;
        storage[_inverseAt + mirror] = rounded;
        storage[_remainderAt + at] = remainder;
        storage[_remainderAt + mirror] = remainder;
    }
}
