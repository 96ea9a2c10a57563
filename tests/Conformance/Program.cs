using System;

namespace EmbeddedQrpnn.Conformance
{
    /// <summary>
    /// Checks compiled models against the reference answers where no test runner goes: on Mono, nanoCLR and Arm64.
    /// </summary>
    internal static class Program
    {
        private static void Main()
        {
#if !PORTABLE
            Console.WriteLine(
                $"{System.Runtime.InteropServices.RuntimeInformation.ProcessArchitecture}, "
                    + $"{Kernels.Recaller.VectorBits}-bit vectors, "
                    + $"Arm dot product {System.Runtime.Intrinsics.Arm.Dp.IsSupported}"
            );
#endif
            Cases.Run();
            Checks.Colors();

            // nanoCLR exits with 0 whatever happens, so callers look for this line.
            Console.WriteLine(Checks.Failures == 0 ? "Conformance holds" : "Conformance is broken");
        }
    }
}
