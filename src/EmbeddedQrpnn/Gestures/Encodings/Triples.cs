using static EmbeddedQrpnn.MotionEncoding;

namespace EmbeddedQrpnn.Gestures;

/// <summary>Arithmetic on vectors of three that lie a stride apart in a run of floats.</summary>
internal static class Triples
{
    /// <summary>Takes the mean out of vectors of three, and returns the root mean square of what is left.</summary>
    public static double Center(Floats values, int at, int stride, int count)
    {
        for (int axis = at, end = at + (count * stride); axis < at + 3; axis++)
        {
            double sum = 0;
            for (int i = axis; i < end; i += stride)
            {
                sum += values[i];
            }

            for (int i = axis; i < end; i += stride)
            {
                values[i] = (float)(values[i] - (sum / count));
            }
        }

        return RootMeanSquare(values, at, stride, count);
    }

    public static double RootMeanSquare(ReadOnlyFloats values, int at, int stride, int count)
    {
        double sum = 0;
        for (int end = at + (count * stride); at < end; at += stride)
        {
            sum += UnitNeurons.Square(values, at, 3);
        }

        return Elementary.Sqrt(sum / count);
    }

    /// <summary>Scales a vector of three in each step.</summary>
    public static void Scale(Floats pattern, int at, double factor)
    {
        for (int end = at + TravelAt; at < end; at += StepLength)
        {
            for (int part = at; part < at + 3; part++)
            {
                pattern[part] = (float)(pattern[part] * factor);
            }
        }
    }

    public static void AddScaled(ReadOnlyFloats source, int from, double factor, Floats target, int to, int length)
    {
        for (int end = to + length; to < end; to++, from++)
        {
            target[to] = (float)(target[to] + (factor * source[from]));
        }
    }
}
