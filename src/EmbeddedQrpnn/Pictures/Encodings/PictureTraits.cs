#if NET || GENERATOR
using System;

namespace EmbeddedQrpnn.Pictures;

/// <summary>What the format, the generator, training and the C export need to know of an encoding of pictures.</summary>
/// <param name="Mapping">Its name.</param>
/// <param name="CSource">Its file among the C sources' encodings.</param>
internal sealed record PictureTraits(ColorMapping Mapping, string CSource)
{
    /// <summary>Its name as a learning memory's encoding; raw if no learning memory has it.</summary>
    public InputEncoding Learned { get; init; }

    /// <summary>
    /// Whether each neuron is one pixel's colour, and so can be decoded. Any other encoding ignores the light, and
    /// gives the quaternion 1 where a picture is flat.
    /// </summary>
    public bool KeepsColors { get; init; }

    /// <summary>Whether it is one of the paper's, which format 1 holds and which a camera defeats.</summary>
    public bool IsPapers { get; init; }

    /// <summary>Whether a neuron stands for a cell of pixels, and not for one.</summary>
    public bool Pools { get; init; }

    /// <summary>The neurons for a width and a height.</summary>
    public Func<int, int, long> Neurons { get; init; } = (width, height) => (long)width * height;
}
#endif
