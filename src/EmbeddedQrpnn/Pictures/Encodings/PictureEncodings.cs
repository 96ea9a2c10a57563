using System.Runtime.CompilerServices;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn;

/// <summary>How a picture's colours become neurons. The first two are the paper's angles, which wrap around.</summary>
public enum ColorMapping
{
    /// <summary>To the centre of one of 256 equal cells. Every colour survives float32 and int16.</summary>
    Centered,

    /// <summary>
    /// The paper's: 0 and 255 lie 0.0001 from the ends of the range, where float32 can wrap them around.
    /// </summary>
    Paper,

    /// <summary>The colour itself, lifted to a quaternion. For screens and stored pictures.</summary>
    Direct,

    /// <summary>
    /// The difference from the surroundings, which ignores gain, offset and uneven light. It cannot be decoded.
    /// </summary>
    Contrast,

    /// <summary>
    /// The difference from the whole picture's mean. It suits classes of small pictures, and cannot be decoded.
    /// </summary>
    GlobalContrast,

    /// <summary>
    /// The directions of edges, in cells of about 4 pixels. It suits classes of photographs, and cannot be decoded.
    /// </summary>
    Edges,

    /// <summary>The same, with a neuron for each cell's colour.</summary>
    ColorEdges,
}

/// <summary>The list of the encodings of pictures. Nothing else asks which one a model has.</summary>
internal static class PictureEncodings
{
#if NET || GENERATOR
    /// <summary>In the order of <see cref="ColorMapping"/>.</summary>
    public static PictureTraits[] All { get; } =
    [
        PixelEncoding.Centered,
        PixelEncoding.Paper,
        PixelEncoding.Direct,
        ContrastEncoding.Local,
        ContrastEncoding.Global,
        EdgeEncoding.Gray,
        EdgeEncoding.Colored,
    ];

    /// <summary>Null for a value that names none.</summary>
    public static PictureTraits? Of(ColorMapping mapping) => (uint)mapping < All.Length ? All[(int)mapping] : null;
#endif

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The floats at the start of the workspace that encoding overwrites.</summary>
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        public int ScratchLength() => Pools(spec) ? EdgeEncoding.ScratchLength(spec) : 4 * spec.ImageWidth;

        /// <summary>Encodes the part of a <see cref="Canvas"/> that starts at an offset.</summary>
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        public void Encode(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
            if (Pools(spec))
            {
                EdgeEncoding.Encode(spec, canvas, at, stride, pattern, workspace);
            }
            else if (IsContrast(spec))
            {
                ContrastEncoding.Encode(spec, canvas, at, stride, pattern, workspace);
            }
            else
            {
                PixelEncoding.Encode(spec, canvas, at, stride, pattern, workspace);
            }
        }

#if NET
        /// <summary>Whether the canvas may be the last quarter of each row of the pattern.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool EncodesInPlace() =>
            IsContrast(spec) ? ContrastEncoding.EncodesInPlace(spec) : !Pools(spec) && Planes<TModel>.Suit(spec);
#endif

        /// <summary>Whether a neuron stands for a cell of pixels, and not for one.</summary>
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        public bool Pools() => spec.Mapping is ColorMapping.Edges or ColorMapping.ColorEdges;

        /// <summary>Whether unrelated pictures are about as similar to a memory as its own mean neuron is.</summary>
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        public bool StrangersResemble() => spec.ImageWidth > 0 && !IsContrast(spec);

#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        private bool IsContrast() => spec.Mapping is ColorMapping.Contrast or ColorMapping.GlobalContrast;
    }
}
