global using EmbeddedQrpnn.Contracts;
global using EmbeddedQrpnn.Kernels;
global using EmbeddedQrpnn.Model;
global using EmbeddedQrpnn.Numerics;
global using EmbeddedQrpnn.Recall;
// Code that every target compiles is written over these names: spans on .NET 10, and arrays elsewhere.
#if NET
global using Bytes = System.Span<byte>;
global using Elementary = System.Math;
global using Floats = System.Span<float>;
global using Ints = System.Span<int>;
global using ReadOnlyBytes = System.ReadOnlySpan<byte>;
global using ReadOnlyFloats = System.ReadOnlySpan<float>;
#else
global using Bytes = byte[];
global using Elementary = EmbeddedQrpnn.Numerics.ScalarMath;
global using Floats = float[];
global using Ints = int[];
global using ReadOnlyBytes = byte[];
global using ReadOnlyFloats = float[];
#endif

#if !GENERATOR
[assembly: System.CLSCompliant(true)]
#endif

#if NET
[module: System.Runtime.CompilerServices.SkipLocalsInit]
#endif
