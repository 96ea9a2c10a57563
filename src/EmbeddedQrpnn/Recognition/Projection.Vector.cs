using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Recognition;

internal static partial class Projection
{
    /// <summary>Excites as many overlaps as fill whole vectors, and returns how many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ExciteLeading(ReadOnlySpan<float> overlaps, float sharpness, float peak, Span<float> excitations)
    {
        var call = new ExciteCall(overlaps, sharpness, peak, excitations[..overlaps.Length]);
        return Dispatch.Run<ExciteCall, int>(WeightType.Float32, ref call);
    }

    private readonly ref struct ExciteCall(
        ReadOnlySpan<float> overlaps,
        float sharpness,
        float peak,
        Span<float> excitations
    ) : IKernelCall<int>
    {
        private readonly ReadOnlySpan<float> _overlaps = overlaps;
        private readonly Span<float> _excitations = excitations;

        [MethodImpl(Jit.Kernel)]
        public int Run<TWeight, T>()
            where TWeight : unmanaged, IWeight<TWeight>
            where T : struct, IVector<T>
        {
            int whole = _overlaps.Length & -T.Count;
            for (int at = 0; at < whole; at += T.Count)
            {
                T overlap = T.Load(ref MemoryMarshal.GetReference(_overlaps), at);
                T.Store(Excitations.Exponential(overlap, T.Create(peak), sharpness), ref _excitations[0], at);
            }

            return whole;
        }
    }
}
