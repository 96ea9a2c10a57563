using System;

namespace EmbeddedQrpnn;

/// <summary>Makes a partial type a projection network of fixed shape that learns its patterns at run time.</summary>
/// <example><code>
/// [QrpnnMemory(neurons: 32, capacity: 8, Sharpness = 200)]
/// static partial class Gestures { }
/// </code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class QrpnnMemoryAttribute : Attribute
{
    /// <summary>Fixes the sizes.</summary>
    /// <param name="neurons">The neurons in a pattern.</param>
    /// <param name="capacity">The most patterns that can be stored at once.</param>
    public QrpnnMemoryAttribute(int neurons, int capacity)
    {
        Neurons = neurons;
        Capacity = capacity;
    }

    /// <summary>
    /// Names an encoding, which sets the neurons and a sharpness. Pictures also need their width and height.
    /// </summary>
    /// <param name="encoding">What the patterns stand for.</param>
    /// <param name="capacity">The most patterns that can be stored at once.</param>
    public QrpnnMemoryAttribute(InputEncoding encoding, int capacity)
    {
        Encoding = encoding;
        Capacity = capacity;
    }

    /// <summary>What the patterns stand for.</summary>
    public InputEncoding Encoding { get; }

    /// <summary>For pictures, the pixels across a pattern.</summary>
    public int ImageWidth { get; set; }

    /// <summary>For pictures, the pixels down a pattern.</summary>
    public int ImageHeight { get; set; }

    /// <summary>The neurons in a pattern; zero if the encoding sets them.</summary>
    public int Neurons { get; }

    /// <summary>The most patterns that can be stored at once.</summary>
    public int Capacity { get; }

    /// <summary>The kind of neuron; quaternion unless set.</summary>
    public Algebra Algebra { get; set; } = Algebra.Quaternion;

    /// <summary>The excitation; exponential unless set.</summary>
    public Excitation Excitation { get; set; }

    /// <summary>The excitation's α, q or L. Required, except for the identity or with an encoding.</summary>
    public double Sharpness { get; set; }

    /// <summary>
    /// The most stack that recall may use as scratch. A shape that needs more takes the caller's workspace.
    /// </summary>
    public int StackBytes { get; set; } = Limits.DefaultStackBytes;

    /// <summary>Fails the build if the storage takes more bytes than this.</summary>
    public int MaxStorageBytes { get; set; } = int.MaxValue;

    /// <summary>Fails the build if recall needs more bytes of working memory than this.</summary>
    public int MaxWorkspaceBytes { get; set; } = int.MaxValue;
}
