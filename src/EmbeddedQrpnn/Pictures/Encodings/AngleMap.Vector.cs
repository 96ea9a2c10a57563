using System;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>The paper's exp(iφ) exp(kψ) exp(jθ), from each level's distance to the middle of its range.</summary>
internal readonly struct AngleMap(ColorMapping mapping) : INeuronMap
{
    private readonly float _halfPhiStep = Step(Math.PI, mapping) / 2,
        _psiStep = Step(Math.PI / 4, mapping),
        _thetaStep = Step(Math.PI / 2, mapping);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(
        Vector<float> red,
        Vector<float> green,
        Vector<float> blue,
        Vector<float> known,
        ref float neurons
    )
    {
        SinCos(red * _halfPhiStep, out Vector<float> sinHalf, out Vector<float> cosHalf);
        SinCos(green * _psiStep, out Vector<float> sinPsi, out Vector<float> cosPsi);
        SinCos(blue * _thetaStep, out Vector<float> sinTheta, out Vector<float> cosTheta);
        Vector<float> sinPhi = (sinHalf + sinHalf) * cosHalf,
            cosPhi = (cosHalf - sinHalf) * (cosHalf + sinHalf);
        Vector<float> real = cosPsi * cosTheta,
            i = sinPsi * sinTheta,
            j = cosPsi * sinTheta,
            k = sinPsi * cosTheta;
        Vector<float> x = (sinPhi * real) - (cosPhi * i),
            y = (cosPhi * j) - (sinPhi * k),
            z = (cosPhi * k) + (sinPhi * j),
            w = (cosPhi * real) + (sinPhi * i);

        // One step of Newton's takes the series' error out of the length.
        Vector<float> square = (x * x) + (y * y) + (z * z) + (w * w);
        Vector<float> factor = known * (new Vector<float>(1.5f) - (square * 0.5f));
        Wide.StoreQuaternions(x * factor, y * factor, z * factor, w * factor, ref neurons);
    }

    private static float Step(double halfRange, ColorMapping mapping) =>
        (float)(ColorEncoding.ToAngle(1, halfRange, mapping) - ColorEncoding.ToAngle(0, halfRange, mapping));

    /// <summary>Taylor's series, within 6e-8 up to a right angle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SinCos(Vector<float> angle, out Vector<float> sin, out Vector<float> cos)
    {
        Vector<float> r = -angle * angle;
        Vector<float> odd = Next(
            Next(Next(Next(new(1f / 39916800), r, 1f / 362880), r, 1f / 5040), r, 1f / 120),
            r,
            1f / 6
        );
        Vector<float> even = Next(
            Next(Next(Next(new(1f / 479001600), r, 1f / 3628800), r, 1f / 40320), r, 1f / 720),
            r,
            1f / 24
        );
        sin = Vector.MultiplyAddEstimate(odd * r, angle, angle);
        cos = Next(Next(even, r, 0.5f), r, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Next(Vector<float> series, Vector<float> r, float coefficient) =>
        Vector.MultiplyAddEstimate(series, r, new Vector<float>(coefficient));
}
