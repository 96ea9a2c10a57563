using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Gaussian elimination with partial pivoting, for a matrix with a unit diagonal. C can be indefinite and, with rounded
/// memories, unsymmetric, which rules out Cholesky. Where it is singular, this says which columns are dependent.
/// </summary>
internal sealed class LuFactors
{
    private const double SmallestPivot = 1e-11;

    /// <summary>Skipping smaller multipliers changes nothing and keeps denormals from arising.</summary>
    private const double Negligible = 1e-60;

    /// <summary>The inverse is found a panel of columns at a time, whose rows fit in this many registers.</summary>
    private const int PanelVectors = 8;

    private readonly Matrix _factors;
    private readonly int[] _order;

    public LuFactors(Matrix matrix)
    {
        _factors = matrix.Map(value => value);
        _order = [.. Enumerable.Range(0, matrix.Rows)];
        for (int step = 0; step < Size && Dependent.Length == 0; step++)
        {
            Eliminate(step);
        }
    }

    /// <summary>A set of linearly dependent columns; empty if the matrix is invertible.</summary>
    public int[] Dependent { get; private set; } = [];

    private int Size => _order.Length;

    public double[] Solve(ReadOnlySpan<double> right)
    {
        double[] x = new double[Size];
        for (int row = 0; row < Size; row++)
        {
            x[row] = right[_order[row]] - TensorPrimitives.Dot<double>(_factors[row][..row], x.AsSpan(0, row));
        }

        SubstituteBack(x);
        return x;
    }

    public Matrix Inverse()
    {
        int width = PanelVectors * Vector<double>.Count;
        var inverse = new Matrix(Size, Size);
        Matrix.ForEach((Size + width - 1) / width, Math.Pow(Size, 3), index =>
        {
            int start = index * width,
                first = Array.FindIndex(_order, column => column / width == index);
            var panel = new Matrix(Size, width);

            // The rows above the first 1 stay zero.
            for (int row = first; row < Size; row++)
            {
                if (_order[row] / width == index)
                {
                    panel[row, _order[row] - start] = 1;
                }

                SubtractRows(panel, row, first, row);
            }

            for (int row = Size - 1; row >= 0; row--)
            {
                SubtractRows(panel, row, row + 1, Size);
                TensorPrimitives.Divide(panel[row], _factors[row, row], panel[row]);
                panel[row][..Math.Min(width, Size - start)].CopyTo(inverse[row][start..]);
            }
        });
        return inverse;
    }

    private void Eliminate(int step)
    {
        int pivot = step;
        for (int row = step + 1; row < Size; row++)
        {
            pivot = Math.Abs(_factors[row, step]) > Math.Abs(_factors[pivot, step]) ? row : pivot;
        }

        if (Math.Abs(_factors[pivot, step]) < SmallestPivot)
        {
            Dependent = DependenciesOf(step);
            return;
        }

        (_order[step], _order[pivot]) = (_order[pivot], _order[step]);
        for (int column = 0; column < Size && pivot != step; column++)
        {
            (_factors[step, column], _factors[pivot, column]) = (_factors[pivot, column], _factors[step, column]);
        }

        for (int row = step + 1; row < Size; row++)
        {
            double multiplier = _factors[row, step] /= _factors[step, step];
            Span<double> rest = _factors[row][(step + 1)..];
            if (Math.Abs(multiplier) > Negligible)
            {
                TensorPrimitives.MultiplyAddEstimate(_factors[step][(step + 1)..], -multiplier, rest, rest);
            }
        }
    }

    /// <summary>
    /// A column without a pivot is a combination of earlier ones: those with a share in it, and itself.
    /// </summary>
    private int[] DependenciesOf(int column)
    {
        double[] shares = [.. Enumerable.Range(0, column).Select(row => _factors[row, column])];
        SubstituteBack(shares);
        double largest = shares.Select(Math.Abs).DefaultIfEmpty().Max();
        return [.. Enumerable.Range(0, column).Where(row => Math.Abs(shares[row]) > 1e-6 * largest), column];
    }

    private void SubstituteBack(double[] x)
    {
        for (int row = x.Length - 1; row >= 0; row--)
        {
            x[row] =
                (x[row] - TensorPrimitives.Dot<double>(_factors[row][(row + 1)..x.Length], x.AsSpan(row + 1)))
                / _factors[row, row];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractRows(Matrix panel, int row, int from, int to)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(panel.Values),
            target = vectors.Slice(row * PanelVectors, PanelVectors);
        Span<double> multipliers = _factors[row];
        var (sum0, sum1, sum2, sum3) = (target[0], target[1], target[2], target[3]);
        var (sum4, sum5, sum6, sum7) = (target[4], target[5], target[6], target[7]);
        for (int other = from; other < to; other++)
        {
            if (Math.Abs(multipliers[other]) <= Negligible)
            {
                continue;
            }

            Span<Vector<double>> source = vectors.Slice(other * PanelVectors, PanelVectors);
            var factor = new Vector<double>(-multipliers[other]);
            sum0 = Vector.MultiplyAddEstimate(source[0], factor, sum0);
            sum1 = Vector.MultiplyAddEstimate(source[1], factor, sum1);
            sum2 = Vector.MultiplyAddEstimate(source[2], factor, sum2);
            sum3 = Vector.MultiplyAddEstimate(source[3], factor, sum3);
            sum4 = Vector.MultiplyAddEstimate(source[4], factor, sum4);
            sum5 = Vector.MultiplyAddEstimate(source[5], factor, sum5);
            sum6 = Vector.MultiplyAddEstimate(source[6], factor, sum6);
            sum7 = Vector.MultiplyAddEstimate(source[7], factor, sum7);
        }

        (target[0], target[1], target[2], target[3]) = (sum0, sum1, sum2, sum3);
        (target[4], target[5], target[6], target[7]) = (sum4, sum5, sum6, sum7);
    }
}
