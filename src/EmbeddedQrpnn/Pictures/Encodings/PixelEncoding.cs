namespace EmbeddedQrpnn.Pictures;

/// <summary>Encodes each pixel by its own colour, as <see cref="ColorEncoding"/> maps it.</summary>
internal static class PixelEncoding
{
#if NET || GENERATOR
    public static PictureTraits Centered =>
        new(ColorMapping.Centered, "angles.c") { KeepsColors = true, IsPapers = true };

    public static PictureTraits Paper => Centered with { Mapping = ColorMapping.Paper };

    public static PictureTraits Direct =>
        new(ColorMapping.Direct, "direct.c") { KeepsColors = true, Learned = InputEncoding.Direct };
#endif

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>A transparent pixel becomes a zero neuron.</summary>
        public void Encode(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
#if NET
            if (Planes<TModel>.Suit(spec))
            {
                const float Middle = (float)DirectColor.Middle;
                var planes = new Planes<TModel>(spec, canvas[at..], stride, pattern, workspace);
                planes.Subtract(new OneMean(new(Middle)));
                if (spec.Mapping == ColorMapping.Direct)
                {
                    planes.ToNeurons(new Lifted(Middle));
                }
                else
                {
                    planes.ToNeurons(new AngleMap(spec.Mapping));
                }

                return;
            }
#endif
            EncodeScalar(spec, canvas, at, stride, pattern);
        }

        public void EncodeScalar(ReadOnlyFloats canvas, int at, int stride, Floats pattern)
        {
            for (int to = 0; to < pattern.Length; at += stride)
            {
                for (int x = 0; x < spec.ImageWidth; x++, to += 4)
                {
                    int color = (int)canvas[at + x];
                    if (color < 0)
                    {
                        Buffers.Clear(pattern, to, 4);
                    }
                    else
                    {
                        ColorEncoding.EncodeColor(color, spec.Mapping, pattern, to);
                    }
                }
            }
        }
    }
}
