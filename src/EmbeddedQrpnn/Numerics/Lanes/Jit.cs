using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Numerics;

internal static class Jit
{
    /// <summary>
    /// Optimised from the first call, and compiled on its own: inlined into its caller, a kernel uses up the JIT's
    /// inlining budget and leaves its own vector operations as calls.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
