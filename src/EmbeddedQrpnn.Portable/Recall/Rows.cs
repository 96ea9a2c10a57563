using EmbeddedQrpnn.Arithmetic;

namespace EmbeddedQrpnn.Kernels;

/// <summary>The inner loops, once for each weight type: nanoFramework has no generics, and a call for each weight would cost more than the loop.</summary>
internal static class Rows
{
    public static double Dot(float[] rows, int at, float[] state)
    {
        double sum = 0;
        for (int i = 0, length = state.Length; i < length; i++)
        {
            sum += rows[at + i] * state[i];
        }

        return sum;
    }

    public static double Dot(short[] rows, int at, float[] state)
    {
        double sum = 0;
        for (int i = 0, length = state.Length; i < length; i++)
        {
            sum += (float)rows[at + i] * state[i];
        }

        return sum;
    }

    public static double Dot(sbyte[] rows, int at, float[] state)
    {
        double sum = 0;
        for (int i = 0, length = state.Length; i < length; i++)
        {
            sum += (float)rows[at + i] * state[i];
        }

        return sum;
    }

    public static void Add(float[] rows, int at, float factor, float[] sums, int sumsAt, int length)
    {
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * rows[at]);
        }
    }

    public static void Add(short[] rows, int at, float factor, float[] sums, int sumsAt, int length)
    {
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * rows[at]);
        }
    }

    public static void Add(sbyte[] rows, int at, float factor, float[] sums, int sumsAt, int length)
    {
        for (int end = at + length; at < end; at++, sumsAt++)
        {
            sums[sumsAt] = sums[sumsAt] + (factor * rows[at]);
        }
    }

    /// <summary>Normalises potentials into the state, where a zero or non-finite one changes nothing. Returns the squared change.</summary>
    public static double Activate(float[] potentials, int at, float[] state, int stateAt, int length, int components)
    {
        double change = 0;
        for (int end = at + length; at < end; at += components, stateAt += components)
        {
            double square = UnitNeurons.Square(potentials, at, components);
            double factor = ScalarMath.IsFinite(square) && square > 0 ? 1 / ScalarMath.Sqrt(square) : 0;
            for (int i = 0; i < components && factor > 0; i++)
            {
                float value = (float)(potentials[at + i] * factor);
                double difference = value - state[stateAt + i];
                change += difference * difference;
                state[stateAt + i] = value;
            }
        }

        return change;
    }
}
