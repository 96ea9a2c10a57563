namespace EmbeddedQrpnn.Learning;

/// <summary>
/// Checks a device image before any of it is loaded. A checksum shows that it is whole, and not that it is right.
/// </summary>
internal static class ImageCheck
{
    /// <summary>
    /// How far a row of C times its row of the inverse may be from 1, given entries of up to 500 in float32.
    /// </summary>
    private const double InverseError = 0.01;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IModel, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public LoadStatus Run(ReadOnlyBytes image)
        {
            if (!IsWhole(image))
            {
                return LoadStatus.Damaged;
            }

            int version = ImageHeader.Version(image);
            if (version is < 1 or > ImageHeader.NewestVersion)
            {
                return version < 1 ? LoadStatus.Damaged : LoadStatus.NewerFormat;
            }

            int count = ImageHeader.Count(image);
            if (!ImageHeader.HasShape(spec, image) || count > spec.Capacity)
            {
                return LoadStatus.WrongShape;
            }

            if (count < 0 || !FitsItsHeader(spec, image, count))
            {
                return LoadStatus.Damaged;
            }

            for (int position = 0; position < count; position++)
            {
                if (
                    ImageHeader.Index(image, DeviceImage.ImageAt(spec, RecordPart.Index, position, count))
                    >= spec.Capacity
                )
                {
                    return LoadStatus.WrongShape;
                }

                if (
                    !HasOwnIndex(spec, image, position, count)
                    || !HasUnitPattern(spec, image, position, count)
                    || !HasSoundRows(spec, image, position, count)
                )
                {
                    return LoadStatus.Damaged;
                }
            }

            return LoadStatus.Loaded;
        }

        private bool FitsItsHeader(ReadOnlyBytes image, int count)
        {
            int size = Words.Read(image, ImageHeader.SizeAt),
                horizon = ImageHeader.Horizon(image);
            int longestHorizon =
                spec.Excitation == Excitation.Identity || count == 0 ? 0 : Tolerances.DefaultIterations;
            return size == StorageLayout.ImageBytes(spec.PatternLength, count)
                && ImageHeader.Sequence(image) >= 0
                && horizon >= 0
                && horizon <= longestHorizon;
        }

        private bool HasOwnIndex(ReadOnlyBytes image, int position, int count)
        {
            int at = DeviceImage.ImageAt(spec, RecordPart.Index, position, count),
                index = ImageHeader.Index(image, at);
            bool own = index >= 0 && ImageHeader.LabelEntry(image, at) is >= 0 and <= Limits.LabelNumbers;
            for (
                int earlier = StorageLayout.ImageHeaderBytes, record = DeviceImage.RecordBytes(spec, count);
                earlier < at && own;
                earlier += record
            )
            {
                own = ImageHeader.Index(image, earlier) != index;
            }

            return own;
        }

        private bool HasUnitPattern(ReadOnlyBytes image, int position, int count)
        {
            int at = DeviceImage.ImageAt(spec, RecordPart.Pattern, position, count);
            double total = 0;
            for (int end = at + (4 * spec.PatternLength), step = 4 * spec.Components; at < end; at += step)
            {
                double square = Words.Square(image, at, spec.Components);
                if (square is < 1 - UnitNeurons.UnitError or > 1 + UnitNeurons.UnitError)
                {
                    return false;
                }

                total += square;
            }

            return !double.IsNaN(total);
        }

        /// <summary>
        /// Whether a pattern's rows of C and its inverse fit each other, and its gain and radius fit them.
        /// </summary>
        private bool HasSoundRows(ReadOnlyBytes image, int position, int count)
        {
            int gramAt = DeviceImage.ImageAt(spec, RecordPart.Gram, position, count);
            int inverseAt = DeviceImage.ImageAt(spec, RecordPart.Inverse, position, count);
            int remainderAt = DeviceImage.ImageAt(spec, RecordPart.Remainder, position, count);
            int gainAt = DeviceImage.ImageAt(spec, RecordPart.Gain, 0, count),
                record = DeviceImage.RecordBytes(spec, count);
            double product = 0,
                remainders = Words.Square(image, remainderAt, count),
                gainSum = 0,
                strongestOther = 0;
            for (int other = 0; other < count; other++)
            {
                double entry = Words.ReadFloat(image, gramAt + (4 * other));
                if (!ProofTables.IsGramEntry(spec.Excitation, entry, other == position))
                {
                    return false;
                }

                product += entry * Words.ReadFloat(image, inverseAt + (4 * other));

                gainSum += entry * Words.ReadFloat(image, gainAt + (other * record));
                strongestOther = other != position && entry > strongestOther ? entry : strongestOther;
            }

            float gain = Read(spec, image, RecordPart.Gain, position, count),
                radius = Read(spec, image, RecordPart.Radius, position, count);
            bool certified = ImageHeader.Horizon(image) > 0;

            // Whatever is not finite shows in one of the sums.
            return ScalarMath.IsFinite(product + remainders + gainSum + radius)
                && ScalarMath.Abs(product - 1) < InverseError
                && gain >= 0
                && ProofTables.IsRadius(spec.Excitation, spec.Sharpness, radius, strongestOther)
                && (!certified || ProofTables.IsGainSum(gainSum));
        }

        private float Read(ReadOnlyBytes image, RecordPart part, int position, int count) =>
            Words.ReadFloat(image, DeviceImage.ImageAt(spec, part, position, count));
    }

    private static bool IsWhole(ReadOnlyBytes image)
    {
        if (image.Length < StorageLayout.ImageHeaderBytes || Words.Read(image, 0) != ImageHeader.Magic)
        {
            return false;
        }

        int size = Words.Read(image, ImageHeader.SizeAt);
        return size >= StorageLayout.ImageHeaderBytes
            && size <= image.Length
            && Words.Read(image, size - 4) == Words.Checksum(image, size - 4);
    }
}
