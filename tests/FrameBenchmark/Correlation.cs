using System.Numerics.Tensors;

namespace FrameBenchmark;

/// <summary>Normalised cross-correlation on TensorPrimitives, as a careful user would write it.</summary>
internal sealed class Correlation(Subject subject, Job job)
{
    private readonly int _side = subject.Side;
    private readonly float[][] _templates = Templates(subject);
    private readonly float[] _small = new float[3 * subject.Side * subject.Side],
        _shifted = new float[3 * subject.Side * subject.Side];
    private readonly float[] _row = new float[3 * job.Width],
        _sums = new float[3 * job.Width];

    public static float[][] Templates(Subject subject) =>
        [.. subject.Stored.Select(picture => Standardise([.. picture.Rgb.Select(level => (float)level)]))];

    public int Name(byte[] frame)
    {
        Shrink(frame);
        (float Overlap, int Index) best = (float.MinValue, -1);
        for (int down = -job.Search; down <= job.Search; down++)
        {
            for (int right = -job.Search; right <= job.Search; right++)
            {
                Shift(right, down);
                Standardise(_shifted);
                for (int index = 0; index < _templates.Length; index++)
                {
                    float overlap = TensorPrimitives.Dot(_templates[index], _shifted);
                    best = overlap > best.Overlap ? (overlap, index) : best;
                }
            }
        }

        return subject.Stored[best.Index].Label;
    }

    private static float[] Standardise(float[] values)
    {
        TensorPrimitives.Subtract(values, TensorPrimitives.Sum(values) / values.Length, values);
        TensorPrimitives.Multiply(values, 1 / (TensorPrimitives.Norm(values) + 1e-9f), values);
        return values;
    }

    private void Shift(int right, int down)
    {
        (int side, float[] small, float[] shifted) = (_side, _small, _shifted);
        for (int y = 0, at = 0; y < side; y++)
        {
            for (int x = 0; x < side; x++, at += 3)
            {
                int from = 3 * ((Math.Clamp(y + down, 0, side - 1) * side) + Math.Clamp(x + right, 0, side - 1));
                (shifted[at], shifted[at + 1], shifted[at + 2]) = (small[from], small[from + 1], small[from + 2]);
            }
        }
    }

    /// <summary>Means over whole pixels: rows are added as vectors, then columns one by one.</summary>
    private void Shrink(byte[] frame)
    {
        (int width, int height, float[] sums) = (job.Width, job.Height, _sums);
        if (width == _side)
        {
            TensorPrimitives.ConvertChecked<byte, float>(frame, _small);
            return;
        }

        for (int y = 0; y < _side; y++)
        {
            int top = y * height / _side,
                bottom = (y + 1) * height / _side;
            Array.Clear(sums);
            for (int line = top; line < bottom; line++)
            {
                TensorPrimitives.ConvertChecked<byte, float>(frame.AsSpan(3 * width * line, 3 * width), _row);
                TensorPrimitives.Add(sums, _row, sums);
            }

            for (int x = 0; x < _side; x++)
            {
                int left = x * width / _side,
                    right = (x + 1) * width / _side,
                    to = 3 * ((y * _side) + x);
                float red = 0,
                    green = 0,
                    blue = 0,
                    share = 1f / ((right - left) * (bottom - top));
                for (int at = 3 * left; at < 3 * right; at += 3)
                {
                    (red, green, blue) = (red + sums[at], green + sums[at + 1], blue + sums[at + 2]);
                }

                (_small[to], _small[to + 1], _small[to + 2]) = (red * share, green * share, blue * share);
            }
        }
    }
}
