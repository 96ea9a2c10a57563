using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// a = U C⁻¹ U* x with full quaternion products, where C is the identity for the correlation rule.
/// Each product is split over the units e = i, j, k, 1: the e part of ū x is the dot product of u with x ē.
/// </summary>
internal sealed class HopfieldNetwork : Network
{
    /// <summary>
    /// The quaternion inverse of C, with each entry written as the real matrix of its multiplication.
    /// </summary>
    private readonly Matrix? _inverse;
    private readonly int _units;

    public HopfieldNetwork(StoredMemories memories, NetworkOptions options)
        : base(memories, options)
    {
        _units = (int)memories.Algebra;
        if (options.Rule == Rule.HopfieldProjection)
        {
            var multiples = new Matrix(_units * memories.Count, memories.Rows.Columns);
            for (int row = 0; row < multiples.Rows; row++)
            {
                AddTimesUnit(memories.Units[row / _units], row % _units, conjugate: false, multiples[row]);
            }

            Matrix gram = multiples.TimesTransposed(multiples).Map(dot => dot / memories.Neurons);
            _inverse = GramInverse.Of(gram, memories, options);
            Condition = gram.Norm() * _inverse.Norm();
        }
    }

    private protected override double[] Hidden(ReadOnlySpan<double> state, int known)
    {
        var multiples = new Matrix(_units, state.Length);
        for (int unit = 0; unit < _units; unit++)
        {
            AddTimesUnit(state, unit, conjugate: true, multiples[unit]);
        }

        Span<double> products = Stored.Units.TimesTransposed(multiples).Values;
        return _inverse?.Dot(products) ?? products.ToArray();
    }

    private protected override void Potentials(double[] hidden, int start, Span<double> potentials)
    {
        double[] factors = new double[Stored.Count],
            part = new double[potentials.Length];
        potentials.Clear();
        for (int unit = 0; unit < _units; unit++)
        {
            for (int memory = 0; memory < factors.Length; memory++)
            {
                factors[memory] = hidden[(memory * _units) + unit];
            }

            Stored.Units.Combine(factors, start, part);
            AddTimesUnit(part, unit, conjugate: false, potentials);
        }
    }

    /// <summary>Adds each neuron, multiplied on the right by a unit or its conjugate. The last unit is 1.</summary>
    private void AddTimesUnit(ReadOnlySpan<double> pattern, int unit, bool conjugate, Span<double> sums)
    {
        if (unit == _units - 1)
        {
            TensorPrimitives.Add(sums, pattern, sums);
            return;
        }

        double sign = conjugate ? -1 : 1;
        for (int at = 0; at < pattern.Length && _units == 2; at += 2)
        {
            sums[at] -= sign * pattern[at + 1];
            sums[at + 1] += sign * pattern[at];
        }

        // With (e, f, g) a rotation of (i, j, k): 1·e = e, e·e = −1, f·e = −g and g·e = f.
        int e = unit,
            f = (unit + 1) % 3,
            g = (unit + 2) % 3;
        for (int at = 0; at < pattern.Length && _units == 4; at += 4)
        {
            sums[at + e] += sign * pattern[at + 3];
            sums[at + 3] -= sign * pattern[at + e];
            sums[at + g] -= sign * pattern[at + f];
            sums[at + f] += sign * pattern[at + g];
        }
    }
}
