using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Training;

/// <summary>A dense float64 matrix, row by row. No result depends on how work is spread over threads.</summary>
internal sealed class Matrix(int rows, int columns)
{
    private readonly double[] _values = new double[checked(rows * columns)];

    public int Rows => rows;

    public int Columns => columns;

    public Span<double> Values => _values;

    public Span<double> this[int row] => _values.AsSpan(row * columns, columns);

    public ref double this[int row, int column] => ref _values[(row * columns) + column];

    /// <summary>Runs the body for each index: on all cores if the work, in multiplications, repays starting them.</summary>
    public static void ForEach(int count, double work, Action<int> body)
    {
        if (work > 4e6)
        {
            Parallel.For(0, count, body);
            return;
        }

        for (int index = 0; index < count; index++)
        {
            body(index);
        }
    }

    public Matrix Map(Func<double, double> function)
    {
        var mapped = new Matrix(rows, columns);
        for (int i = 0; i < _values.Length; i++)
        {
            mapped._values[i] = function(_values[i]);
        }

        return mapped;
    }

    public Matrix Transposed()
    {
        var transposed = new Matrix(columns, rows);
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                transposed[column, row] = this[row, column];
            }
        }

        return transposed;
    }

    /// <summary>The largest sum of magnitudes in a row.</summary>
    public double Norm() => Enumerable.Range(0, rows).Max(row => TensorPrimitives.SumOfMagnitudes<double>(this[row]));

    /// <summary>The dot product of each row with a vector.</summary>
    public double[] Dot(ReadOnlySpan<double> vector)
    {
        double[] dots = new double[rows];
        for (int row = 0; row < rows; row++)
        {
            dots[row] = TensorPrimitives.Dot(this[row], vector);
        }

        return dots;
    }

    /// <summary>Sums the rows times their factors, over as many columns from <paramref name="start"/> as the sums hold.</summary>
    public void Combine(ReadOnlySpan<double> factors, int start, Span<double> sums)
    {
        sums.Clear();
        for (int row = 0; row < rows; row++)
        {
            TensorPrimitives.MultiplyAddEstimate(this[row].Slice(start, sums.Length), factors[row], sums, sums);
        }
    }

    /// <summary>The dot product of each row with each row of another matrix.</summary>
    public Matrix TimesTransposed(Matrix other)
    {
        // A band of rows stays in the second-level cache while the other matrix streams past it.
        const int Band = 16;
        var product = new Matrix(rows, other.Rows);
        ForEach((rows + Band - 1) / Band, (double)rows * other.Rows * columns, band =>
        {
            for (int column = 0; column < other.Rows; column += 2)
            {
                for (int row = band * Band; row < Math.Min(rows, (band + 1) * Band); row += 4)
                {
                    DotBlock(other, row, column, product);
                }
            }
        });
        return product;
    }

    /// <summary>Four rows against two. At an edge the last row is repeated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DotBlock(Matrix other, int row0, int column0, Matrix product)
    {
        int row1 = Math.Min(row0 + 1, rows - 1), row2 = Math.Min(row0 + 2, rows - 1), row3 = Math.Min(row0 + 3, rows - 1);
        int column1 = Math.Min(column0 + 1, other.Rows - 1), count = columns / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> a0 = Vectors(row0, count), a1 = Vectors(row1, count), a2 = Vectors(row2, count), a3 = Vectors(row3, count);
        ReadOnlySpan<Vector<double>> b0 = other.Vectors(column0, count), b1 = other.Vectors(column1, count);
        Vector<double> s00 = default, s01 = default, s10 = default, s11 = default, s20 = default, s21 = default, s30 = default, s31 = default;
        for (int i = 0; i < count; i++)
        {
            Vector<double> x = b0[i], y = b1[i];
            (s00, s01) = (Vector.MultiplyAddEstimate(a0[i], x, s00), Vector.MultiplyAddEstimate(a0[i], y, s01));
            (s10, s11) = (Vector.MultiplyAddEstimate(a1[i], x, s10), Vector.MultiplyAddEstimate(a1[i], y, s11));
            (s20, s21) = (Vector.MultiplyAddEstimate(a2[i], x, s20), Vector.MultiplyAddEstimate(a2[i], y, s21));
            (s30, s31) = (Vector.MultiplyAddEstimate(a3[i], x, s30), Vector.MultiplyAddEstimate(a3[i], y, s31));
        }

        ReadOnlySpan<double> sums = [Vector.Sum(s00), Vector.Sum(s01), Vector.Sum(s10), Vector.Sum(s11), Vector.Sum(s20), Vector.Sum(s21), Vector.Sum(s30), Vector.Sum(s31)];
        for (int entry = 0; entry < sums.Length; entry++)
        {
            int row = Math.Min(row0 + (entry / 2), rows - 1), column = entry % 2 == 0 ? column0 : column1;
            double sum = sums[entry];
            for (int i = count * Vector<double>.Count; i < columns; i++)
            {
                sum += this[row, i] * other[column, i];
            }

            product[row, column] = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector<double>> Vectors(int row, int count) => MemoryMarshal.Cast<double, Vector<double>>(this[row])[..count];
}
