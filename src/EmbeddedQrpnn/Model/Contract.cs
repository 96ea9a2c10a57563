using System;

namespace EmbeddedQrpnn.Model;

/// <summary>
/// The version of what generated code and the library expect of each other: the calls in Contracts, the layout of the
/// weights, and the least scratch. Every earlier version keeps working.
/// </summary>
internal static class Contract
{
    public const int Newest = 3;

#if NET
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
#endif
    public static void Require(int contract)
    {
        if (contract > Newest)
        {
            throw new NotSupportedException(
                "This model was generated for a newer EmbeddedQrpnn than the one that is running. Update the package."
            );
        }
    }
}
