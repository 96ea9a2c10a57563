using EmbeddedQrpnn.Encodings;

namespace EmbeddedQrpnn.Learning;

/// <summary>Saves and loads the device image that docs/formats.md describes.</summary>
internal static class DeviceImage
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Writes the contents to the start of <paramref name="image"/> and returns the bytes written.</summary>
        public int Save(ReadOnlyFloats storage, Bytes image, int sequence = 0)
        {
            if (sequence < 0)
            {
                throw new System.ArgumentException("A sequence number cannot be negative.", nameof(sequence));
            }

            int count = Memories.Count(spec, storage),
                size = (int)StorageLayout.ImageBytes(spec.PatternLength, count);
            Misuse.RequireAtLeast(nameof(image), size, image.Length);
            // An image that needs nothing of version 2 stays in version 1, which every release loads.
            bool plain =
                sequence == 0
                && spec.Encoding == InputEncoding.Raw
                && UnitNeurons.Square(storage, spec.LabelsAt, count) == 0;
            int version = plain ? 1 : ImageHeader.NewestVersion,
                at = StorageLayout.ImageHeaderBytes;
            ImageHeader.Write(spec, image, version, count, Memories.Horizon(spec, storage), sequence);
            int background = (int)storage[spec.CountAt + StorageLayout.Background] - 1;
            if (background != ModelSpec.Absent && !plain)
            {
                ImageHeader.WriteBackground(image, background);
            }
            else if (storage[spec.CountAt + StorageLayout.Gray] == 1 && !plain)
            {
                ImageHeader.WriteGray(image);
            }

            for (int position = 0; position < count; position++)
            {
                Words.Write(
                    image,
                    at,
                    ImageHeader.IndexWord(
                        version,
                        Memories.IndexAt(spec, storage, position),
                        (int)storage[spec.LabelsAt + position]
                    )
                );
                at += 4;
                for (RecordPart part = RecordPart.Gain; part <= RecordPart.Remainder; part++)
                {
                    int length = Length(spec, part, count);
                    Words.WriteFloats(storage, StorageAt(spec, part, position), length, image, at);
                    at += 4 * length;
                }
            }

            Words.Write(image, at, Words.Checksum(image, at));
            return size;
        }

        /// <summary>Replaces the contents with those of an image, which other bytes may follow.</summary>
        public LoadStatus Load(Floats storage, ReadOnlyBytes image)
        {
            StorageCheck.RequireLength(spec, storage);
            LoadStatus status = ImageCheck.Run(spec, image);
            if (status != LoadStatus.Loaded)
            {
                return status;
            }

            PatternStore.Clear(spec, storage);
            int count = ImageHeader.Count(image),
                at = StorageLayout.ImageHeaderBytes;
            for (int position = 0; position < count; position++)
            {
                storage[spec.IndicesAt + position] = ImageHeader.Index(image, at);
                storage[spec.LabelsAt + position] = ImageHeader.LabelEntry(image, at);
                at += 4;
                for (RecordPart part = RecordPart.Gain; part <= RecordPart.Remainder; part++)
                {
                    int length = Length(spec, part, count);
                    Words.ReadFloats(image, at, storage, StorageAt(spec, part, position), length);
                    at += 4 * length;
                }
            }

            storage[spec.CountAt] = count;
            storage[spec.CountAt + StorageLayout.Horizon] = ImageHeader.Horizon(image);
            storage[spec.CountAt + StorageLayout.Background] = ImageHeader.Background(image) + 1;
            storage[spec.CountAt + StorageLayout.Gray] = ImageHeader.IsGray(image) ? 1 : 0;
            Comparison.AfterChange(spec, storage, count);

            return LoadStatus.Loaded;
        }

        /// <summary>The sequence number of an image that would load, or else -1.</summary>
        public int Sequence(ReadOnlyBytes image) =>
            ImageCheck.Run(spec, image) == LoadStatus.Loaded ? ImageHeader.Sequence(image) : -1;

        /// <summary>The byte at which a part of one pattern's record starts in an image.</summary>
        public int ImageAt(RecordPart part, int position, int count)
        {
            int before =
                part <= RecordPart.Pattern
                    ? (int)part
                    : (int)RecordPart.Pattern + spec.PatternLength + ((part - RecordPart.Gram) * count);
            return StorageLayout.ImageHeaderBytes + (position * RecordBytes(spec, count)) + (4 * before);
        }

        /// <summary>Three single words, the pattern, and three rows.</summary>
        public int RecordBytes(int count) => 4 * (3 + spec.PatternLength + (3 * count));

        private int Length(RecordPart part, int count) =>
            part switch
            {
                < RecordPart.Pattern => 1,
                RecordPart.Pattern => spec.PatternLength,
                _ => count,
            };

        private int StorageAt(RecordPart part, int position) =>
            part switch
            {
                RecordPart.Gain => spec.GainsAt + position,
                RecordPart.Radius => spec.RadiiAt + position,
                RecordPart.Pattern => position * spec.PatternLength,
                RecordPart.Gram => spec.GramAt + (position * spec.Capacity),
                RecordPart.Inverse => spec.OutputAt + (position * spec.Capacity),
                _ => spec.RemainderAt + (position * spec.Capacity),
            };
    }
}

/// <summary>The parts of one pattern's record in a device image, in order.</summary>
internal enum RecordPart
{
    Index,
    Gain,
    Radius,
    Pattern,
    Gram,
    Inverse,
    Remainder,
}
