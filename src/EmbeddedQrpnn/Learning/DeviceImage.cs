namespace EmbeddedQrpnn.Learning;

/// <summary>Saves and loads the device image that docs/formats.md describes.</summary>
internal static class DeviceImage
{
    public const int Magic = 'Q' | ('R' << 8) | ('P' << 16) | ('I' << 24);
    public const int FormatVersion = 1;

    /// <summary>
    /// Byte offsets in the header. Every later version keeps the first three, and the checksum at the end.
    /// </summary>
    public const int VersionAt = 4,
        SizeAt = 8,
        NeuronsAt = 12,
        KindAt = 16,
        SharpnessAt = 20,
        CountAt = 24,
        HorizonAt = 28;

    public static int Kind(in ModelSpec spec) => spec.Components | ((int)spec.Excitation << 8);

    public static int SharpnessBits(in ModelSpec spec) =>
        spec.Excitation == Excitation.Identity ? 0 : ImageWords.ToBits((float)spec.Sharpness);

    /// <summary>Writes the contents to the start of <paramref name="image"/> and returns the bytes written.</summary>
    public static int Save(in ModelSpec spec, ReadOnlyFloats storage, Bytes image)
    {
        int count = Memories.Count(spec, storage),
            size = (int)StorageLayout.ImageBytes(spec.PatternLength, count);
        Misuse.RequireAtLeast(nameof(image), size, image.Length);
        ImageWords.Write(image, 0, Magic);
        ImageWords.Write(image, VersionAt, FormatVersion);
        ImageWords.Write(image, SizeAt, size);
        ImageWords.Write(image, NeuronsAt, spec.Neurons);
        ImageWords.Write(image, KindAt, Kind(spec));
        ImageWords.Write(image, SharpnessAt, SharpnessBits(spec));
        ImageWords.Write(image, CountAt, count);
        ImageWords.Write(image, HorizonAt, Memories.Horizon(spec, storage));
        int at = StorageLayout.ImageHeaderBytes;
        for (int position = 0; position < count; position++)
        {
            for (RecordPart part = 0; part <= RecordPart.Remainder; part++)
            {
                int start = StorageAt(spec, part, position),
                    end = start + Length(spec, part, count);
                for (int i = start; i < end; i++, at += 4)
                {
                    ImageWords.Write(image, at, ImageWords.ToBits(storage[i]));
                }
            }
        }

        ImageWords.Write(image, at, ImageWords.Checksum(image, at));
        return size;
    }

    /// <summary>Replaces the contents with those of an image, which other bytes may follow.</summary>
    public static LoadStatus Load(in ModelSpec spec, Floats storage, ReadOnlyBytes image)
    {
        StorageCheck.RequireLength(spec, storage);
        LoadStatus status = ImageCheck.Run(spec, image);
        if (status != LoadStatus.Loaded)
        {
            return status;
        }

        PatternStore.Clear(spec, storage);
        int count = ImageWords.Read(image, CountAt),
            at = StorageLayout.ImageHeaderBytes;
        for (int position = 0; position < count; position++)
        {
            for (RecordPart part = 0; part <= RecordPart.Remainder; part++)
            {
                int start = StorageAt(spec, part, position),
                    end = start + Length(spec, part, count);
                for (int i = start; i < end; i++, at += 4)
                {
                    storage[i] = ImageWords.ReadFloat(image, at);
                }
            }
        }

        storage[spec.CountAt] = count;
        storage[spec.CountAt + StorageLayout.Horizon] = ImageWords.Read(image, HorizonAt);
        return LoadStatus.Loaded;
    }

    /// <summary>The byte at which a part of one pattern's record starts in an image.</summary>
    public static int ImageAt(in ModelSpec spec, RecordPart part, int position, int count)
    {
        int before = 0,
            record = 0;
        for (RecordPart each = 0; each <= RecordPart.Remainder; each++)
        {
            before = each == part ? record : before;
            record += Length(spec, each, count);
        }

        return StorageLayout.ImageHeaderBytes + (4 * ((position * record) + before));
    }

    private static int Length(in ModelSpec spec, RecordPart part, int count) =>
        part switch
        {
            < RecordPart.Pattern => 1,
            RecordPart.Pattern => spec.PatternLength,
            _ => count,
        };

    private static int StorageAt(in ModelSpec spec, RecordPart part, int position) =>
        part switch
        {
            RecordPart.Index => spec.IndicesAt + position,
            RecordPart.Gain => spec.GainsAt + position,
            RecordPart.Radius => spec.RadiiAt + position,
            RecordPart.Pattern => position * spec.PatternLength,
            RecordPart.Gram => spec.GramAt + (position * spec.Capacity),
            RecordPart.Inverse => spec.OutputAt + (position * spec.Capacity),
            _ => spec.RemainderAt + (position * spec.Capacity),
        };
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
