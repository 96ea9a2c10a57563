// What the names in src/Shared mean in the portable profile.
global using Bytes = byte[];
global using Elementary = EmbeddedQrpnn.Arithmetic.ScalarMath;
global using Floats = float[];
global using ReadOnlyBytes = byte[];
global using ReadOnlyFloats = float[];
