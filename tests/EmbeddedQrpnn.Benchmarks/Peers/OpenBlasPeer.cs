using System.Runtime.InteropServices;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks.Peers;

internal sealed unsafe class OpenBlasPeer : DensePeer
{
    private const int RowMajor = 101,
        AsStored = 111,
        Transposed = 112;

    private static readonly nint Library = NativeLibrary.TryLoad("libopenblas.so.0", out nint handle) ? handle : 0;

    private readonly delegate* unmanaged[SuppressGCTransition]<
        int,
        int,
        int,
        int,
        float,
        float*,
        int,
        float*,
        int,
        float,
        float*,
        int,
        void> _sgemv;

    public OpenBlasPeer(TrainedModel model)
        : base(model)
    {
        ((delegate* unmanaged<int, void>)NativeLibrary.GetExport(Library, "openblas_set_num_threads"))(1);
        _sgemv = (delegate* unmanaged[SuppressGCTransition]<
            int,
            int,
            int,
            int,
            float,
            float*,
            int,
            float*,
            int,
            float,
            float*,
            int,
            void>)
            NativeLibrary.GetExport(Library, "cblas_sgemv");
    }

    /// <summary>The CPU that OpenBLAS took this one for; null if it is not installed.</summary>
    public static string? Kernel =>
        Library == 0
            ? null
            : Marshal.PtrToStringAnsi(
                ((delegate* unmanaged<nint>)NativeLibrary.GetExport(Library, "openblas_get_corename"))()
            );

    protected override void Dots(ReadOnlySpan<float> state, Span<float> dots) => Multiply(AsStored, U, state, dots);

    protected override void Combine(ReadOnlySpan<float> excitations, Span<float> potentials) =>
        Multiply(Transposed, V, excitations, potentials);

    private void Multiply(int layout, float* matrix, ReadOnlySpan<float> vector, Span<float> product)
    {
        fixed (
            float* x = vector,
                y = product
        )
        {
            _sgemv(RowMajor, layout, Memories, Length, 1, matrix, Length, x, 1, 0, y, 1);
        }
    }
}
