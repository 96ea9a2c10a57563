namespace EmbeddedQrpnn.Kernels;

/// <summary>How a model stores V, the matrix that turns excitations w into potentials a = V w.</summary>
public enum OutputLayer
{
    /// <summary>V is the memories themselves: a = U w.</summary>
    Memories,

    /// <summary>Only the inverse of C is stored: a = U (C⁻¹ w).</summary>
    Inverse,

    /// <summary>V is stored whole, in float32.</summary>
    Explicit,
}
