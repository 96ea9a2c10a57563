using System;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace EmbeddedQrpnn.Numerics;

/// <summary>Four floats without vector instructions: the width of a quaternion. A mask lane is 1 or 0.</summary>
internal readonly record struct ScalarLanes(float A, float B, float C, float D) : IVector<ScalarLanes>
{
    public static int Count => 4;

    public static ScalarLanes Indices => new(0, 1, 2, 3);

    public static bool HasByteProducts => false;

    public static ScalarLanes operator +(ScalarLanes x, ScalarLanes y) =>
        new(x.A + y.A, x.B + y.B, x.C + y.C, x.D + y.D);

    public static ScalarLanes operator -(ScalarLanes x, ScalarLanes y) =>
        new(x.A - y.A, x.B - y.B, x.C - y.C, x.D - y.D);

    public static ScalarLanes operator *(ScalarLanes x, ScalarLanes y) =>
        new(x.A * y.A, x.B * y.B, x.C * y.C, x.D * y.D);

    public static ScalarLanes operator /(ScalarLanes x, ScalarLanes y) =>
        new(x.A / y.A, x.B / y.B, x.C / y.C, x.D / y.D);

    public static ScalarLanes Create(float value) => new(value, value, value, value);

    public static ScalarLanes MultiplyAdd(ScalarLanes x, ScalarLanes y, ScalarLanes addend) => (x * y) + addend;

    public static ScalarLanes Min(ScalarLanes x, ScalarLanes y) => Select(LessThan(x, y), x, y);

    public static ScalarLanes Max(ScalarLanes x, ScalarLanes y) => Select(LessThan(y, x), x, y);

    public static ScalarLanes LessThan(ScalarLanes x, ScalarLanes y) =>
        new(x.A < y.A ? 1 : 0, x.B < y.B ? 1 : 0, x.C < y.C ? 1 : 0, x.D < y.D ? 1 : 0);

    public static ScalarLanes Or(ScalarLanes x, ScalarLanes y) =>
        new(Or(x.A, y.A), Or(x.B, y.B), Or(x.C, y.C), Or(x.D, y.D));

    public static ScalarLanes Abs(ScalarLanes x) => new(MathF.Abs(x.A), MathF.Abs(x.B), MathF.Abs(x.C), MathF.Abs(x.D));

    public static ScalarLanes Sqrt(ScalarLanes x) =>
        new(MathF.Sqrt(x.A), MathF.Sqrt(x.B), MathF.Sqrt(x.C), MathF.Sqrt(x.D));

    public static ScalarLanes Log(ScalarLanes x) => new(MathF.Log(x.A), MathF.Log(x.B), MathF.Log(x.C), MathF.Log(x.D));

    public static ScalarLanes Select(ScalarLanes mask, ScalarLanes x, ScalarLanes y) =>
        new(mask.A != 0 ? x.A : y.A, mask.B != 0 ? x.B : y.B, mask.C != 0 ? x.C : y.C, mask.D != 0 ? x.D : y.D);

    public static ScalarLanes AddToExponent(ScalarLanes x, ScalarLanes y) =>
        new(AddToExponent(x.A, y.A), AddToExponent(x.B, y.B), AddToExponent(x.C, y.C), AddToExponent(x.D, y.D));

    public static ScalarLanes Load(ref float source, nint at) =>
        new(
            Unsafe.Add(ref source, at),
            Unsafe.Add(ref source, at + 1),
            Unsafe.Add(ref source, at + 2),
            Unsafe.Add(ref source, at + 3)
        );

    public static ScalarLanes Load(ref short source, nint at) =>
        new(
            Unsafe.Add(ref source, at),
            Unsafe.Add(ref source, at + 1),
            Unsafe.Add(ref source, at + 2),
            Unsafe.Add(ref source, at + 3)
        );

    public static ScalarLanes Load(ref sbyte source, nint at) =>
        new(
            Unsafe.Add(ref source, at),
            Unsafe.Add(ref source, at + 1),
            Unsafe.Add(ref source, at + 2),
            Unsafe.Add(ref source, at + 3)
        );

    public static void Store(ScalarLanes x, ref float target, nint at) =>
        Unsafe.As<float, ScalarLanes>(ref Unsafe.Add(ref target, at)) = x;

    public static ScalarLanes SwapNeighbors(ScalarLanes x) => new(x.B, x.A, x.D, x.C);

    public static ScalarLanes SwapPairs(ScalarLanes x) => new(x.C, x.D, x.A, x.B);

    public static uint LessThanBits(ScalarLanes x, ScalarLanes y) =>
        (x.A < y.A ? 1u : 0) | (x.B < y.B ? 2u : 0) | (x.C < y.C ? 4u : 0) | (x.D < y.D ? 8u : 0);

    public static Vector128<float> FoldSum(ScalarLanes x) => Unsafe.BitCast<ScalarLanes, Vector128<float>>(x);

    public static Vector128<float> FoldMax(ScalarLanes x) => FoldSum(x);

    public static ScalarLanes Signs(int bits) =>
        new((2 * (bits & 1)) - 1, (bits & 2) - 1, ((bits & 4) / 2) - 1, ((bits & 8) / 4) - 1);

    // Without vector instructions a pass over bytes is no faster than one over floats, so the screen never runs.
    public static void StoreLowBytes(ScalarLanes x, ref byte target) => throw new PlatformNotSupportedException();

    public static ScalarLanes AddByteProducts(ScalarLanes sums, ScalarLanes first, ScalarLanes second) =>
        throw new PlatformNotSupportedException();

    public static ScalarLanes FlipByteSigns(ScalarLanes bytes) => throw new PlatformNotSupportedException();

    public static Vector128<int> FoldInt32(ScalarLanes sums) => throw new PlatformNotSupportedException();

    public static ScalarLanes FromInt32(ScalarLanes sums) => throw new PlatformNotSupportedException();

    private static float Or(float x, float y) =>
        BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(x) | BitConverter.SingleToInt32Bits(y));

    private static float AddToExponent(float x, float y) =>
        BitConverter.Int32BitsToSingle(BitConverter.SingleToInt32Bits(x) + (BitConverter.SingleToInt32Bits(y) << 23));
}
