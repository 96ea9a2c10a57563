namespace EmbeddedQrpnn.Training;

/// <summary>
/// One neuron's quadratic programme in an RKAM: minimise ½ βᵀQβ − Σβ with 0 ≤ β ≤ bound, where Q is C with the neuron's
/// signs on both sides. It is solved by the primal active-set method, which ends on the optimality conditions
/// themselves.
/// </summary>
internal sealed class KernelProgram(Matrix gram, double[] signs, double[] beta, double bound)
{
    private const double Tolerance = 1e-9;

    private readonly bool[] _free = Array.ConvertAll(beta, value => value > 0 && value < bound);

    /// <summary>
    /// The multipliers, a row for each memory. The projection rule's V, clipped to the bounds, is the starting point.
    /// </summary>
    public static Matrix Solve(Matrix gram, Matrix memories, Matrix projection, double bound)
    {
        var multipliers = new Matrix(memories.Rows, memories.Columns);
        bool[] solved = new bool[memories.Columns];
        Matrix.ForEach(memories.Columns, (double)memories.Columns * gram.Values.Length, neuron =>
        {
            double[] signs = [.. Enumerable.Range(0, gram.Rows).Select(memory => memories[memory, neuron])];
            double[] beta =
            [
                .. signs.Select((sign, memory) => Math.Clamp(sign * projection[memory, neuron], 0, bound)),
            ];
            solved[neuron] = new KernelProgram(gram, signs, beta, bound).Minimize();
            for (int memory = 0; memory < beta.Length; memory++)
            {
                multipliers[memory, neuron] = beta[memory];
            }
        });
        return solved.Contains(false)
            ? throw new TrainingException(
                $"The quadratic programme of neuron {Array.IndexOf(solved, false)} did not reach its optimum: ",
                $"C is ill-conditioned or not a kernel. Use exponential excitation with a higher sharpness."
            )
            : multipliers;
    }

    private bool Minimize()
    {
        for (int round = 0; round < 100 + (20 * beta.Length); round++)
        {
            double[] gradient = Gradient();
            int worst = Enumerable.Range(0, beta.Length).MaxBy(i => Violation(i, gradient[i]));
            double tolerance = Tolerance * Math.Max(1, beta.Max());
            if (Violation(worst, gradient[worst]) <= tolerance)
            {
                return true;
            }

            // A bound is released only once the free multipliers are at their minimum.
            _free[worst] |= Enumerable.Range(0, beta.Length).All(i => !_free[i] || Math.Abs(gradient[i]) <= tolerance);
            if (!TryDescend(gradient))
            {
                return false;
            }
        }

        return false;
    }

    /// <summary>
    /// At the optimum, the gradient is zero on free multipliers and points out of the box on bound ones.
    /// </summary>
    private double Violation(int i, double gradient) =>
        _free[i] ? Math.Abs(gradient)
        : beta[i] == 0 ? -gradient
        : gradient;

    private double[] Gradient() =>
        [.. gram.Dot([.. beta.Select((value, i) => value * signs[i])]).Select((sum, i) => (sum * signs[i]) - 1)];

    /// <summary>Takes Newton's step on the free multipliers, as far as the first bound in its way.</summary>
    private bool TryDescend(double[] gradient)
    {
        int[] free = [.. Enumerable.Range(0, beta.Length).Where(i => _free[i])];
        var hessian = new Matrix(free.Length, free.Length);
        for (int entry = 0; entry < hessian.Values.Length; entry++)
        {
            int row = free[entry / free.Length],
                column = free[entry % free.Length];
            hessian.Values[entry] = signs[row] * signs[column] * gram[row, column];
        }

        var factors = new LuFactors(hessian);
        if (factors.Dependent.Length > 0)
        {
            return false;
        }

        double[] step = factors.Solve([.. free.Select(i => -gradient[i])]);
        double[] room =
        [
            .. free.Select(
                (i, k) => step[k] == 0 ? double.PositiveInfinity : ((step[k] < 0 ? 0 : bound) - beta[i]) / step[k]
            ),
        ];
        double share = Math.Min(1, room.Min());
        for (int k = 0; k < free.Length; k++)
        {
            _free[free[k]] = room[k] > share;
            beta[free[k]] =
                room[k] > share ? beta[free[k]] + (share * step[k])
                : step[k] < 0 ? 0
                : bound;
        }

        return true;
    }
}
