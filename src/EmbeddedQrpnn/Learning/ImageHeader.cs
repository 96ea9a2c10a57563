namespace EmbeddedQrpnn.Learning;

/// <summary>
/// The words that differ between the versions of a device image. Version 2 has the same size as version 1: it packs the
/// horizon beside the count to make room for a sequence number, and each pattern's label beside its index.
/// </summary>
internal static class ImageHeader
{
    public const int Magic = 'Q' | ('R' << 8) | ('P' << 16) | ('I' << 24);
    public const int NewestVersion = 2;

    /// <summary>Byte offsets. Every later version keeps the first three, and the checksum at the end.</summary>
    public const int VersionAt = 4,
        SizeAt = 8,
        NeuronsAt = 12,
        KindAt = 16,
        SharpnessAt = 20,
        CountAt = 24,
        HorizonAt = 28;

    private const int SequenceAt = HorizonAt,
        HalfWord = 16,
        LowHalf = (1 << HalfWord) - 1;

    /// <summary>The version's word has a background above this bit, if it is set. Earlier releases then refuse it.</summary>
    private const int HasBackground = 1 << 6,
        BackgroundShift = 7;

    /// <summary>Likewise, this bit marks the export of a model of grey pictures.</summary>
    private const int GrayBit = 1 << 5;

    public static int Version(ReadOnlyBytes image) =>
        Words.Read(image, VersionAt)
        & (
            IsGray(image) ? GrayBit - 1
            : Background(image) == ModelSpec.Absent ? -1
            : HasBackground - 1
        );

    public static bool IsGray(ReadOnlyBytes image) => Words.Read(image, VersionAt) == (NewestVersion | GrayBit);

    public static void WriteGray(Bytes image) => Words.Write(image, VersionAt, NewestVersion | GrayBit);

    public static int Background(ReadOnlyBytes image)
    {
        int word = Words.Read(image, VersionAt);
        return word > 0 && (word & HasBackground) != 0 ? word >> BackgroundShift : ModelSpec.Absent;
    }

    public static void WriteBackground(Bytes image, int background) =>
        Words.Write(image, VersionAt, NewestVersion | HasBackground | (background << BackgroundShift));

    public static int Count(ReadOnlyBytes image) => Words.Read(image, CountAt) & (Version(image) == 1 ? -1 : LowHalf);

    public static int Horizon(ReadOnlyBytes image) =>
        Version(image) == 1 ? Words.Read(image, HorizonAt) : Words.Read(image, CountAt) >> HalfWord;

    public static int Sequence(ReadOnlyBytes image) => Version(image) == 1 ? 0 : Words.Read(image, SequenceAt);

    /// <summary>The index in a record's first word; -1 if that is not one.</summary>
    public static int Index(ReadOnlyBytes image, int at)
    {
        if (Version(image) > 1)
        {
            return Words.Read(image, at) & LowHalf;
        }

        float index = Words.ReadFloat(image, at);
        return StorageCheck.IsWhole(index, LowHalf) ? (int)index : -1;
    }

    /// <summary>The label in a record's first word, as the table of labels holds it.</summary>
    public static int LabelEntry(ReadOnlyBytes image, int at) =>
        Version(image) == 1 ? 0 : Words.Read(image, at) >> HalfWord;

    public static int IndexWord(int version, int index, int labelEntry) =>
        version == 1 ? Words.ToBits(index) : index | (labelEntry << HalfWord);

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public bool HasShape(ReadOnlyBytes image) =>
            Words.Read(image, NeuronsAt) == spec.Neurons
            && Words.Read(image, KindAt) == Kind(spec)
            && Words.Read(image, SharpnessAt) == SharpnessBits(spec);

        public void Write(Bytes image, int version, int count, int horizon, int sequence)
        {
            Words.Write(image, 0, Magic);
            Words.Write(image, VersionAt, version);
            Words.Write(image, SizeAt, (int)StorageLayout.ImageBytes(spec.PatternLength, count));
            Words.Write(image, NeuronsAt, spec.Neurons);
            Words.Write(image, KindAt, Kind(spec));
            Words.Write(image, SharpnessAt, SharpnessBits(spec));
            Words.Write(image, CountAt, version == 1 ? count : count | (horizon << HalfWord));
            Words.Write(image, SequenceAt, version == 1 ? horizon : sequence);
        }

        private int Kind() =>
            spec.Components | ((int)spec.Excitation << 8) | ((int)spec.Encoding << 16) | (spec.ImageWidth << 20);

        private int SharpnessBits() => spec.Excitation == Excitation.Identity ? 0 : Words.ToBits((float)spec.Sharpness);
    }
}
