namespace EmbeddedQrpnn.Pictures;

/// <summary>The centred mapping from a table of 2 KB: every one of its angles is a multiple of π/1024.</summary>
internal static class CenteredColor
{
    private const int RightAngle = 512;

    private static readonly float[] Sines = Tabulate();

    public static void Encode(ReadOnlyBytes rgb, Floats pattern)
    {
        for (int at = 0, to = 0, end = rgb.Length; at < end; at += 3, to += 4)
        {
            Encode(rgb[at], rgb[at + 1], rgb[at + 2], pattern, to);
        }
    }

#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
#endif
    public static void Encode(int red, int green, int blue, Floats pattern, int at)
    {
        // A level v stands for 2v − 255 steps of ψ, and twice as many of θ or of half of φ.
        float[] sines = Sines;
        int halfPhi = (4 * red) - 510,
            psi = (2 * green) - 255,
            theta = (4 * blue) - 510;
#if NET
        // Noise would defeat the branch predictor.
        float sinHalf = float.CopySign(sines[Size(halfPhi)], halfPhi),
            cosHalf = sines[RightAngle - Size(halfPhi)];
        float sinPsi = float.CopySign(sines[Size(psi)], psi),
            cosPsi = sines[RightAngle - Size(psi)];
        float sinTheta = float.CopySign(sines[Size(theta)], theta),
            cosTheta = sines[RightAngle - Size(theta)];
        static int Size(int steps) => (steps ^ (steps >> 31)) - (steps >> 31);
#else
        float sinHalf = halfPhi < 0 ? -sines[halfPhi = -halfPhi] : sines[halfPhi],
            cosHalf = sines[RightAngle - halfPhi];
        float sinPsi = psi < 0 ? -sines[psi = -psi] : sines[psi],
            cosPsi = sines[RightAngle - psi];
        float sinTheta = theta < 0 ? -sines[theta = -theta] : sines[theta],
            cosTheta = sines[RightAngle - theta];
#endif
        float sinPhi = 2 * sinHalf * cosHalf,
            cosPhi = (cosHalf - sinHalf) * (cosHalf + sinHalf);

        // exp(iφ) times exp(kψ) exp(jθ).
        float real = cosPsi * cosTheta,
            i = sinPsi * sinTheta,
            j = cosPsi * sinTheta,
            k = sinPsi * cosTheta;
        pattern[at] = (sinPhi * real) - (cosPhi * i);
        pattern[at + 1] = (cosPhi * j) - (sinPhi * k);
        pattern[at + 2] = (cosPhi * k) + (sinPhi * j);
        pattern[at + 3] = (cosPhi * real) + (sinPhi * i);
    }

    /// <summary>By a recurrence, since nanoFramework runs this at every start.</summary>
    private static float[] Tabulate()
    {
        const double Step = ScalarMath.Pi / (2 * RightAngle);
        float[] sines = new float[RightAngle + 1];
        double twiceCosine = 2 * ScalarMath.Cos(Step),
            before = 0,
            sine = ScalarMath.Sin(Step);
        for (int angle = 1; angle <= RightAngle; angle++)
        {
            sines[angle] = (float)sine;
            double next = (twiceCosine * sine) - before;
            before = sine;
            sine = next;
        }

        return sines;
    }
}
