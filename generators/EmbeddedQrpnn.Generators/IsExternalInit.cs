namespace System.Runtime.CompilerServices;

/// <summary>Records and init accessors need this type, which netstandard2.0 lacks.</summary>
internal static class IsExternalInit;
