using System;
using System.Buffers;

namespace EmbeddedQrpnn.Model;

/// <summary>
/// Scratch whose length is known only at run time: the caller's stack if it fits, and otherwise borrowed from the
/// shared pool.
/// </summary>
internal readonly ref struct Scratch
{
    private readonly float[]? _borrowed;

    public Scratch(Span<float> stack, int length)
    {
        _borrowed = stack.Length < length ? ArrayPool<float>.Shared.Rent(length) : null;
        Floats = _borrowed ?? stack;
    }

    public Span<float> Floats { get; }

    /// <summary>The floats to allocate on the stack: all of them, or none.</summary>
    public static int OnStack(int length, int stackBytes = Limits.DefaultStackBytes) =>
        length <= stackBytes / sizeof(float) ? length : 0;

    public void Dispose()
    {
        if (_borrowed != null)
        {
            ArrayPool<float>.Shared.Return(_borrowed);
        }
    }
}
