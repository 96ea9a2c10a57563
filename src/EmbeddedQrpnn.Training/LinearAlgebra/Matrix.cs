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

    /// <summary>
    /// Runs the body for each index: on all cores if the work, in multiplications, repays starting them.
    /// </summary>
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

    /// <summary>The square part that has these rows and the same columns.</summary>
    public Matrix Among(int[] indices)
    {
        var part = new Matrix(indices.Length, indices.Length);
        for (int entry = 0; entry < part._values.Length; entry++)
        {
            part._values[entry] = this[indices[entry / indices.Length], indices[entry % indices.Length]];
        }

        return part;
    }

    /// <param name="into">A matrix to reuse for it.</param>
    public Matrix Transposed(Matrix? into = null)
    {
        // A band of rows fills a cache line of each column.
        const int Band = 8;
        Matrix transposed = into ?? new(columns, rows);
        for (int top = 0; top < rows; top += Band)
        {
            for (int column = 0; column < columns; column++)
            {
                for (int row = top; row < Math.Min(rows, top + Band); row++)
                {
                    transposed[column, row] = this[row, column];
                }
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

    /// <summary>
    /// Sums the rows times their factors, over as many columns from <paramref name="start"/> as the sums hold.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Combine(ReadOnlySpan<double> factors, int start, Span<double> sums)
    {
        sums.Clear();
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(sums);
        int row = 0,
            count = vectors.Length;
        for (
            bool whole = sums.Length == columns && columns % Vector<double>.Count == 0;
            whole && row + 4 <= rows;
            row += 4
        )
        {
            // Four rows for each load and store of the sums.
            ReadOnlySpan<Vector<double>> a = Vectors(row, count),
                b = Vectors(row + 1, count),
                c = Vectors(row + 2, count),
                d = Vectors(row + 3, count);
            Vector<double> fa = new(factors[row]),
                fb = new(factors[row + 1]),
                fc = new(factors[row + 2]),
                fd = new(factors[row + 3]);
            for (int i = 0; i < vectors.Length; i++)
            {
                vectors[i] = Vector.MultiplyAddEstimate(
                    a[i],
                    fa,
                    Vector.MultiplyAddEstimate(
                        b[i],
                        fb,
                        Vector.MultiplyAddEstimate(c[i], fc, Vector.MultiplyAddEstimate(d[i], fd, vectors[i]))
                    )
                );
            }
        }

        for (; row < rows; row++)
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
        bool symmetric = other == this;
        ForEach((rows + Band - 1) / Band, (double)rows * other.Rows * columns, band =>
        {
            for (int column = symmetric ? band * Band : 0; column < other.Rows; column += 2)
            {
                for (int row = band * Band; row < Math.Min(rows, (band + 1) * Band); row += 4)
                {
                    DotBlock(other, row, column, product);
                }
            }
        });
        for (int row = 0; row < rows && symmetric; row++)
        {
            for (int column = 0; column < row; column++)
            {
                product[row, column] = product[column, row];
            }
        }

        return product;
    }

    /// <summary>Four rows against two. At an edge the last row is repeated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DotBlock(Matrix other, int row0, int column0, Matrix product)
    {
        int row1 = Math.Min(row0 + 1, rows - 1),
            row2 = Math.Min(row0 + 2, rows - 1),
            row3 = Math.Min(row0 + 3, rows - 1);
        int column1 = Math.Min(column0 + 1, other.Rows - 1),
            count = columns / Vector<double>.Count;
        ReadOnlySpan<Vector<double>> a0 = Vectors(row0, count),
            a1 = Vectors(row1, count),
            a2 = Vectors(row2, count),
            a3 = Vectors(row3, count);
        ReadOnlySpan<Vector<double>> b0 = other.Vectors(column0, count),
            b1 = other.Vectors(column1, count);
        Vector<double> s00 = default,
            s01 = default,
            s10 = default,
            s11 = default,
            s20 = default,
            s21 = default,
            s30 = default,
            s31 = default;
        for (int i = 0; i < count; i++)
        {
            Vector<double> x = b0[i],
                y = b1[i];
            (s00, s01) = (Vector.MultiplyAddEstimate(a0[i], x, s00), Vector.MultiplyAddEstimate(a0[i], y, s01));
            (s10, s11) = (Vector.MultiplyAddEstimate(a1[i], x, s10), Vector.MultiplyAddEstimate(a1[i], y, s11));
            (s20, s21) = (Vector.MultiplyAddEstimate(a2[i], x, s20), Vector.MultiplyAddEstimate(a2[i], y, s21));
            (s30, s31) = (Vector.MultiplyAddEstimate(a3[i], x, s30), Vector.MultiplyAddEstimate(a3[i], y, s31));
        }

        (product[row0, column0], product[row0, column1]) = (Total(s00, row0, column0), Total(s01, row0, column1));
        (product[row1, column0], product[row1, column1]) = (Total(s10, row1, column0), Total(s11, row1, column1));
        (product[row2, column0], product[row2, column1]) = (Total(s20, row2, column0), Total(s21, row2, column1));
        (product[row3, column0], product[row3, column1]) = (Total(s30, row3, column0), Total(s31, row3, column1));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Total(Vector<double> lanes, int row, int column)
        {
            double sum = Vector.Sum(lanes);
            for (int i = columns - (columns % Vector<double>.Count); i < columns; i++)
            {
                sum += this[row, i] * other[column, i];
            }

            return sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector<double>> Vectors(int row, int count) =>
        MemoryMarshal.Cast<double, Vector<double>>(this[row])[..count];
}
