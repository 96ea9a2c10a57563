namespace EmbeddedQrpnn.Kernels;

// Saves and loads the device image that docs/formats.md describes.
#if PORTABLE
public sealed partial class LearningMemory
#else
public readonly partial struct LearningMemory
#endif
{
    private const int Magic = 'Q' | ('R' << 8) | ('P' << 16) | ('I' << 24);
    private const int FormatVersion = 1;

    // Byte offsets in the header. Every later version keeps the first three, and the checksum at the end.
    private const int VersionAt = 4, SizeAt = 8, NeuronsAt = 12, KindAt = 16, SharpnessAt = 20, StoredAt = 24, UpdatesAt = 28;

    /// <summary>Index, gain, radius, pattern, and the rows of C, its inverse and the inverse's remainder.</summary>
    private const int RecordParts = 7;

    private int Kind => _components | ((int)_excitation << 8);

    /// <summary>Writes the contents to the start of <paramref name="image"/> and returns the bytes written.</summary>
    public int Save(ReadOnlyFloats storage, Bytes image)
    {
        int count = Count(storage), size = (int)StorageLayout.ImageBytes(_length, count);
        if (image.Length < size)
        {
            throw Misuse.TooShort(nameof(image), size, image.Length);
        }

        ImageWords.Write(image, 0, Magic);
        ImageWords.Write(image, VersionAt, FormatVersion);
        ImageWords.Write(image, SizeAt, size);
        ImageWords.Write(image, NeuronsAt, _neurons);
        ImageWords.Write(image, KindAt, Kind);
        ImageWords.Write(image, SharpnessAt, ImageWords.ToBits(_sharpness));
        ImageWords.Write(image, StoredAt, count);
        ImageWords.Write(image, UpdatesAt, (int)storage[_horizonAt]);
        int at = StorageLayout.ImageHeaderBytes;
        for (int part = 0; part < count * RecordParts; part++)
        {
            int start = PartAt(part, count, out int length);
            for (int i = start; i < start + length; i++, at += 4)
            {
                ImageWords.Write(image, at, ImageWords.ToBits(storage[i]));
            }
        }

        ImageWords.Write(image, at, ImageWords.Checksum(image, at));
        return size;
    }

    /// <summary>Replaces the contents with those of an image, which other bytes may follow.</summary>
    public LoadStatus Load(Floats storage, ReadOnlyBytes image)
    {
        RequireStorage(storage);
        LoadStatus status = Check(image);
        if (status != LoadStatus.Loaded)
        {
            return status;
        }

        Clear(storage);
        int count = ImageWords.Read(image, StoredAt), at = StorageLayout.ImageHeaderBytes;
        for (int part = 0; part < count * RecordParts; part++)
        {
            int start = PartAt(part, count, out int length);
            for (int i = start; i < start + length; i++, at += 4)
            {
                storage[i] = ImageWords.ReadFloat(image, at);
            }
        }

        storage[_countAt] = count;
        storage[_horizonAt] = ImageWords.Read(image, UpdatesAt);
        return LoadStatus.Loaded;
    }

    private LoadStatus Check(ReadOnlyBytes image)
    {
        int size = image.Length >= StorageLayout.ImageHeaderBytes && ImageWords.Read(image, 0) == Magic ? ImageWords.Read(image, SizeAt) : 0;
        if (size < StorageLayout.ImageHeaderBytes || size > image.Length || ImageWords.Read(image, size - 4) != ImageWords.Checksum(image, size - 4))
        {
            return LoadStatus.Damaged;
        }

        int version = ImageWords.Read(image, VersionAt), count = ImageWords.Read(image, StoredAt), horizon = ImageWords.Read(image, UpdatesAt);
        if (version != FormatVersion)
        {
            return version > FormatVersion ? LoadStatus.NewerFormat : LoadStatus.Damaged;
        }

        if (ImageWords.Read(image, NeuronsAt) != _neurons || ImageWords.Read(image, KindAt) != Kind
            || ImageWords.Read(image, SharpnessAt) != ImageWords.ToBits(_sharpness) || count > _capacity)
        {
            return LoadStatus.WrongShape;
        }

        bool consistent = count >= 0 && size == StorageLayout.ImageBytes(_length, count) && horizon >= 0 && horizon <= Tolerances.DefaultIterations;
        return consistent && ImageWords.AreFinite(image, StorageLayout.ImageHeaderBytes, size - 4) ? CheckIndices(image, count) : LoadStatus.Damaged;
    }

    private LoadStatus CheckIndices(ReadOnlyBytes image, int count)
    {
        int recordBytes = 4 * (3 + _length + (3 * count));
        for (int record = 0; record < count; record++)
        {
            float index = ImageWords.ReadFloat(image, StorageLayout.ImageHeaderBytes + (record * recordBytes));
            if (index >= _capacity)
            {
                return LoadStatus.WrongShape;
            }

            bool valid = index >= 0 && index == (int)index;
            for (int earlier = 0; earlier < record && valid; earlier++)
            {
                valid = index != ImageWords.ReadFloat(image, StorageLayout.ImageHeaderBytes + (earlier * recordBytes));
            }

            if (!valid)
            {
                return LoadStatus.Damaged;
            }
        }

        return LoadStatus.Loaded;
    }

    /// <summary>Where one part of one pattern's record lies in the storage.</summary>
    private int PartAt(int part, int count, out int length)
    {
        int position = part / RecordParts, kind = part % RecordParts;
        length = kind < 3 ? 1 : kind == 3 ? _length : count;
        return kind switch
        {
            0 => _indicesAt + position,
            1 => _gainsAt + position,
            2 => _radiiAt + position,
            3 => position * _length,
            4 => _gramAt + (position * _capacity),
            5 => _inverseAt + (position * _capacity),
            _ => _remainderAt + (position * _capacity),
        };
    }
}
