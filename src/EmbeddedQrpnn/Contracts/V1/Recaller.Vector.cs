using System;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Kernels;

/// <summary>Contract 1's way into the vector kernels.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Recaller
{
    /// <summary>The width of the vectors in use: 512, 256, 128, or 0 for scalar code.</summary>
    public static int VectorBits => Dispatch.VectorBits;

    public static RecallResult Recall<TShape>(
        TShape shape,
        ReadOnlySpan<byte> weights,
        ReadOnlySpan<float> cue,
        Span<float> result,
        Span<float> workspace,
        in RecallOptions options
    )
        where TShape : struct, IModelShape =>
        VectorRecall<ShapeV1<TShape>, ExcitationV1<TShape>>.Run(
            new(shape),
            AsFloats(weights),
            cue,
            result,
            workspace,
            options
        );

    public static void CopyMemory<TShape>(TShape shape, ReadOnlySpan<byte> weights, int index, Span<float> pattern)
        where TShape : struct, IModelShape
    {
        var spec = new ModelSpec(1, shape.Neurons, (Algebra)shape.Components, shape.Memories)
        {
            WeightType = shape.WeightType,
            WeightLength = shape.WeightBytes / sizeof(float),
        };
        MemoryReader.Copy(spec.View, AsFloats(weights), index, pattern);
    }

    public static bool SelfTest<TShape>(
        TShape shape,
        ReadOnlySpan<byte> weights,
        int memory,
        int stride,
        int index,
        bool recalled,
        float similarity
    )
        where TShape : struct, IModelShape =>
        VectorRecall<ShapeV1<TShape>, ExcitationV1<TShape>>.SelfTest(
            new(shape),
            AsFloats(weights),
            new(memory, stride, index, recalled, similarity)
        );

    private static ReadOnlySpan<float> AsFloats(ReadOnlySpan<byte> weights) => MemoryMarshal.Cast<byte, float>(weights);
}

/// <summary>
/// Contract 1's shape as today's. Its offsets count bytes; a shift leaves -1, for an absent table, as it is.
/// </summary>
internal readonly record struct ShapeV1<TShape>(TShape Shape) : IRecallModel
    where TShape : struct, IModelShape
{
    public int Contract => 1;
    public int Neurons => Shape.Neurons;
    public int Components => Shape.Components;
    public int Memories => Shape.Memories;
    public int Capacity => Shape.MatrixStride;
    public bool Learns => false;
    public WeightType WeightType => Shape.WeightType;
    public OutputLayer Output => Shape.Output;
    public int Horizon => Shape.Horizon;
    public float ScreenError => Shape.ScreenError;
    public int WeightLength => Shape.WeightBytes >> 2;
    public int ScalesAt => Shape.ScalesAt >> 2;
    public int GainsAt => Shape.GainsAt >> 2;
    public int RadiiAt => Shape.RadiiAt >> 2;
    public int GramAt => Shape.GramAt >> 2;
    public int OutputAt => Shape.OutputAt >> 2;
    public int ScreenAt => Shape.ScreenAt >> 2;
    public int ScreenSumsAt => Shape.ScreenSumsAt >> 2;
    public int SketchAt => ModelSpec.Absent;
    public MemoryRows? Rows => null;

    // The generated code has the function itself, so the kernels learn only whether it is linear.
    public Excitation Excitation => Shape.IsLinear ? Excitation.Identity : Excitation.Exponential;
    public double Sharpness => double.NaN;

    /// <summary>The scratch that contract 1 asked for. This must not follow the kernels' need.</summary>
    public int WorkspaceLength
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int length = Neurons * Components;
            int shared = Math.Max(Math.Min(length, 1024), ScreenAt >= 0 ? (length + 3) / 4 : 0);
            return (5 * ((Memories + 15) & ~15)) + ((shared + 15) & ~15) + 16;
        }
    }
}

internal readonly struct ExcitationV1<TShape>
    : IExcitation<ShapeV1<TShape>>,
        IExcitation<LearningShape<ShapeV1<TShape>>>
    where TShape : struct, IModelShape
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Excite<T>(ShapeV1<TShape> shape, T overlap, T peak)
        where T : struct, ILanes<T> => shape.Shape.Excite(overlap, peak);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Excite<T>(LearningShape<ShapeV1<TShape>> shape, T overlap, T peak)
        where T : struct, ILanes<T> => shape.Fixed.Shape.Excite(overlap, peak);
}
