// What the names in src/Shared mean in the vector profile.
global using Bytes = System.Span<byte>;
global using Elementary = System.Math;
global using Floats = System.Span<float>;
global using ReadOnlyBytes = System.ReadOnlySpan<byte>;
global using ReadOnlyFloats = System.ReadOnlySpan<float>;

[module: System.Runtime.CompilerServices.SkipLocalsInit]
