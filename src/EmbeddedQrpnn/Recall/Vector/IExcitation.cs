using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Recall;

/// <summary>f(overlap) / f(peak), or the overlap itself for the identity.</summary>
internal interface IExcitation<TShape>
    where TShape : allows ref struct
{
    static abstract T Excite<T>(TShape shape, T overlap, T peak)
        where T : struct, ILanes<T>;
}

/// <summary>The excitation that a shape names. With a constant shape, only its own case is compiled.</summary>
internal readonly struct ShapeExcitation<TShape> : IExcitation<TShape>
    where TShape : struct, IRecallModel, allows ref struct
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Excite<T>(TShape shape, T overlap, T peak)
        where T : struct, ILanes<T> => Excitations.Of(shape.Excitation, (float)shape.Sharpness, overlap, peak);
}
