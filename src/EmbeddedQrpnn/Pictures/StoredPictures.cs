namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Gives a memory's picture back. A model's pictures start with an entry of three words for each: where its bytes
/// start, its width and its height. A model without them decodes the memory instead.
/// </summary>
internal static class StoredPictures
{
    public const int EntryBytes = 12,
        WidthAt = 4,
        HeightAt = 8;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Pictures are stored in one channel if all are grey, and with their opacity if any has transparency.</summary>
        public PixelFormat Format() =>
            spec.IsGray ? PixelFormat.Gray8
            : spec.Background == ModelSpec.Absent ? PixelFormat.Rgb24
            : PixelFormat.Rgba32;

        public int Width(ReadOnlyBytes pictures, int index) => Entry(spec, pictures, index, WidthAt, spec.ImageWidth);

        public int Height(ReadOnlyBytes pictures, int index) =>
            Entry(spec, pictures, index, HeightAt, spec.ImageHeight);

        /// <summary>Writes a picture, over the background unless the format has opacity.</summary>
        public void Copy(ReadOnlyFloats weights, ReadOnlyBytes pictures, int index, Bytes pixels, PixelFormat format)
        {
            int count = Width(spec, pictures, index) * Height(spec, pictures, index),
                size = Pixels.Size(format);
            Misuse.RequireAtLeast(nameof(pixels), count * size, pixels.Length);
            Pixels.RequireWholePairs(format, Width(spec, pictures, index));
            PixelFormat stored = Format(spec);
            int from = Entry(spec, pictures, index, 0, ModelSpec.Absent),
                storedSize = Pixels.Size(stored);
            if (from != ModelSpec.Absent && format == stored)
            {
                Buffers.Copy(pictures, from, pixels, count * size);
                return;
            }

            for (int at = 0; at < count; at++)
            {
                int pixel =
                    from == ModelSpec.Absent
                        ? Decode(spec, weights, index, at)
                        : Pixels.Read(pictures, from + (at * storedSize), stored);
                pixel = Pixels.HasOpacity(format)
                    ? pixel
                    : Pixels.Opaque | Pixels.Over(pixel, Canvas.Background(spec.Background));
                Pixels.Write(pixel, pixels, at * size, format);
            }
        }

        private int Decode(ReadOnlyFloats weights, int index, int neuron)
        {
            MemoryReader.ReadQuaternion(
                spec,
                weights,
                (index * spec.PatternLength) + (4 * neuron),
                out float x,
                out float y,
                out float z,
                out float w
            );
            return Pixels.Opaque | ColorEncoding.DecodeColor(x, y, z, w, spec.Mapping);
        }

        private int Entry(ReadOnlyBytes pictures, int index, int word, int otherwise)
        {
            if (index < 0 || index >= spec.Capacity)
            {
                throw Misuse.NoSuchMemory(nameof(index), index);
            }

            return pictures.Length == 0 ? otherwise : Words.Read(pictures, (index * EntryBytes) + word);
        }
    }
}
