using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Encodes the directions of a picture's edges, which photographs of one thing share. Sobel's gradient is split between the
/// two nearest of eight directions, and pooled into cells. A cell's sums wait where its neurons will be.
/// </summary>
internal static partial class EdgeEncoding
{
    /// <summary>A cell is about this many pixels each way.</summary>
    public const int CellSide = 4;

    /// <summary>The places of a cell's sums. The directions come first, clockwise from the right.</summary>
    private const int Directions = 8,
        ColorAt = 8,
        WeightAt = 11,
        Sums = 12;

    private const int EdgeNeurons = 4;

    /// <summary>Added to the mean gradient and to the mean grey, in levels, so that noise is not magnified.</summary>
    private const float FlatGradient = 1,
        DarkGray = 32;

    /// <summary>What counts beside the four directions that ignore which side is lighter.</summary>
    private const float SignedShare = 0.5f,
        ColorShare = 2;

    /// <summary>A cell is unknown unless its known pixels have this share of a whole cell's weight.</summary>
    private const float KnownShare = 0.3f;

    /// <summary>Sobel's weights add up to 4, and a luma is in 256ths.</summary>
    private const float PerLevel = 1f / (4 * 256);

    private const float RootTwo = 1.4142135f;

#if NET || GENERATOR
    public static PictureTraits Gray => Traits(ColorMapping.Edges, InputEncoding.Edges, EdgeNeurons);

    public static PictureTraits Colored => Traits(ColorMapping.ColorEdges, InputEncoding.ColorEdges, EdgeNeurons + 1);

    private static PictureTraits Traits(ColorMapping mapping, InputEncoding learned, long neuronsPerCell) =>
        new(mapping, "edges.c")
        {
            Learned = learned,
            Pools = true,
            Neurons = (width, height) => neuronsPerCell * Cells(width) * Cells(height),
        };
#endif

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        public int ScratchLength() =>
#if NET || GENERATOR
            (Sums * (spec.ImageWidth + 2)) + ((spec.ImageWidth + 2) * spec.ImageHeight);
#else
            Sums * (Cells(spec.ImageWidth) + 2);
#endif

        /// <summary>Encodes the part of a canvas that starts at <paramref name="at"/>.</summary>
        public void Encode(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
#if NET
            if (TryEncodeOpaque(spec, canvas[at..], stride, pattern, workspace))
            {
                return;
            }
#endif
            EncodeScalar(spec, canvas, at, stride, pattern, workspace);
        }

        public void EncodeScalar(ReadOnlyFloats canvas, int at, int stride, Floats pattern, Floats workspace)
        {
            Buffers.Clear(pattern, 0, pattern.Length);
            int height = spec.ImageHeight,
                across = Cells(spec.ImageWidth),
                down = Cells(height);
            for (int y = 0; y < height; y++, at += stride)
            {
                Buffers.Clear(workspace, 0, Sums * (across + 2));
                PoolRow(spec, canvas, at, y > 0 ? -stride : 0, y < height - 1 ? stride : 0, workspace);

                float place = Place(y, down, height);
                int below = (int)place;
                AddRow(spec, workspace, below - 1, below + 1 - place, pattern);
                AddRow(spec, workspace, below, place - below, pattern);
            }

            Average(spec, pattern, out float gradient, out float gray);
            for (int cell = 0; cell < pattern.Length; cell += CellLength(spec))
            {
                ToNeurons(spec, pattern, cell, 1 / (gradient + FlatGradient), ColorShare / (gray + DarkGray));
            }
        }

        /// <summary>The floats of a cell's neurons.</summary>
#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        private int CellLength() => 4 * (IsColored(spec) ? EdgeNeurons + 1 : EdgeNeurons);

#if NET
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
        private bool IsColored() => spec.Mapping == ColorMapping.ColorEdges;

        /// <summary>
        /// Pools a row of pixels into a row of cells, which has a spare one at each end. The offsets lead to the rows above
        /// and below. A pixel counts only if its neighbours are known too.
        /// </summary>
        private void PoolRow(ReadOnlyFloats canvas, int at, int up, int down, Floats cells)
        {
            int width = spec.ImageWidth,
                across = Cells(width);
            bool colored = IsColored(spec);
            int smooth = Column(canvas, at, up, down, out int slope);
            int leftSmooth = smooth,
                leftSlope = slope;
            for (int x = 0; x < width; x++)
            {
                int rightSmooth = Column(canvas, at + (x < width - 1 ? x + 1 : x), up, down, out int rightSlope);
                if ((leftSmooth | smooth | rightSmooth) >= 0)
                {
                    float place = Place(x, across, width),
                        share = place - (int)place;
                    int cell = Sums * (int)place;
                    AddGradient(rightSmooth - leftSmooth, leftSlope + (2 * slope) + rightSlope, cells, cell, share);
                    Spread(1, cells, cell + WeightAt, share);
                    for (int channel = 0, color = (int)canvas[at + x]; channel < 3 && colored; channel++)
                    {
                        Spread((color >> (8 * (2 - channel))) & Pixels.Full, cells, cell + ColorAt + channel, share);
                    }
                }

                leftSmooth = smooth;
                leftSlope = slope;
                smooth = rightSmooth;
                slope = rightSlope;
            }
        }

        private void AddRow(ReadOnlyFloats cells, int row, float share, Floats pattern)
        {
            if (row < 0 || row >= Cells(spec.ImageHeight))
            {
                return;
            }

            int across = Cells(spec.ImageWidth),
                length = CellLength(spec);
            for (int cell = 0; cell < across; cell++)
            {
                int from = Sums * (cell + 1),
                    to = length * ((row * across) + cell);
                for (int end = from + Sums; from < end; from++, to++)
                {
                    pattern[to] = pattern[to] + (share * cells[from]);
                }
            }
        }

        /// <summary>
        /// Turns sums into means, and gives the known cells' mean gradient and grey. The others lose their weight.
        /// </summary>
        private void Average(Floats pattern, out float gradient, out float gray)
        {
            float leastWeight = KnownShare * spec.ImageWidth * spec.ImageHeight * CellLength(spec) / pattern.Length;
            int known = 0;
            gradient = gray = 0;
            for (int cell = 0; cell < pattern.Length; cell += CellLength(spec))
            {
                float weight = pattern[cell + WeightAt];
                if (weight < leastWeight)
                {
                    pattern[cell + WeightAt] = 0;
                    continue;
                }

                known++;
                for (int part = 0; part < WeightAt; part++)
                {
                    float mean = pattern[cell + part] = pattern[cell + part] / weight;
                    gradient += part < Directions ? mean : 0;
                    gray += part < Directions ? 0 : mean;
                }
            }

            gradient /= known > 0 ? known : 1;
            gray /= known > 0 ? 3 * known : 1;
        }

        /// <summary>
        /// The neurons hold the roots of the four unsigned directions, of the eight signed, and then the colour.
        /// </summary>
        private void ToNeurons(Floats pattern, int cell, float perGradient, float perGray)
        {
            if (pattern[cell + WeightAt] == 0)
            {
                Buffers.Clear(pattern, cell, CellLength(spec));
                return;
            }

            if (IsColored(spec))
            {
                float red = pattern[cell + ColorAt],
                    green = pattern[cell + ColorAt + 1],
                    blue = pattern[cell + ColorAt + 2];
                float gray = (red + green + blue) / 3;
                Lift(
                    perGray * (red - gray),
                    perGray * (green - gray),
                    perGray * (blue - gray),
                    pattern,
                    cell + (4 * EdgeNeurons)
                );
            }

            // The twelve values go to the end of the four neurons, so that each is read before a neuron covers it.
            int values = cell + EdgeNeurons;
            for (int direction = Directions - 1; direction >= 0; direction--)
            {
                pattern[values + 4 + direction] = perGradient * pattern[cell + direction];
            }

            for (int at = values; at < values + 4; at++)
            {
                pattern[at] = Root(pattern[at + 4] + pattern[at + 8]);
                pattern[at + 4] = SignedShare * Root(pattern[at + 4]);
                pattern[at + 8] = SignedShare * Root(pattern[at + 8]);
            }

            for (int to = cell; to < cell + (4 * EdgeNeurons); to += 4, values += 3)
            {
                Lift(pattern[values], pattern[values + 1], pattern[values + 2], pattern, to);
            }
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
    public static int Cells(int pixels) => pixels < CellSide ? 1 : (pixels + (CellSide / 2)) / CellSide;

    /// <summary>
    /// Where a pixel's centre lies among the cells' centres, which start at 1. It is shared by the two beside it.
    /// </summary>
#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
#endif
    private static float Place(int pixel, int cells, int pixels) => ((pixel + 0.5f) * ((float)cells / pixels)) + 0.5f;

    /// <summary>Three pixels' lumas, smoothed, and how they grow downwards. It is negative if one is unknown.</summary>
    private static int Column(ReadOnlyFloats canvas, int at, int up, int down, out int slope)
    {
        int above = (int)canvas[at + up],
            middle = (int)canvas[at],
            below = (int)canvas[at + down];
        int top = Pixels.FineLuma(above),
            bottom = Pixels.FineLuma(below);
        slope = bottom - top;
        return (above | middle | below) < 0 ? -1 : top + (2 * Pixels.FineLuma(middle)) + bottom;
    }

    /// <summary>A gradient is so much along its nearest axis, and so much along its nearest diagonal.</summary>
    private static void AddGradient(int x, int y, Floats cells, int cell, float share)
    {
        int across = x < 0 ? -x : x,
            down = y < 0 ? -y : y;
        int axis = across > down ? (x > 0 ? 0 : 4) : (y > 0 ? 2 : 6);
        int diagonal = y > 0 ? (x > 0 ? 1 : 3) : (x > 0 ? 7 : 5);
        int shorter = across < down ? across : down;
        Spread(PerLevel * (across + down - (2 * shorter)), cells, cell + axis, share);
        Spread(PerLevel * RootTwo * shorter, cells, cell + diagonal, share);
    }

    /// <summary>Gives a share of a value to the next cell, and the rest to this one.</summary>
    private static void Spread(float value, Floats cells, int at, float share)
    {
        cells[at] = cells[at] + (value * (1 - share));
        cells[at + Sums] = cells[at + Sums] + (value * share);
    }

    private static float Root(float value) => (float)Elementary.Sqrt(value);

    private static void Lift(float x, float y, float z, Floats pattern, int at)
    {
        float w = 1 / Root((x * x) + (y * y) + (z * z) + 1);
        pattern[at] = x * w;
        pattern[at + 1] = y * w;
        pattern[at + 2] = z * w;
        pattern[at + 3] = w;
    }
}
