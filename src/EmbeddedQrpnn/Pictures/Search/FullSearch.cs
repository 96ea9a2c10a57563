using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Pictures;

/// <summary>Encodes every offset and measures it exactly: for edges, small pictures and transparent pixels.</summary>
internal static class FullSearch
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Returns the best overlap, and gives its offset. Of equals, it keeps the smallest offset.</summary>
        public float Find(
            ReadOnlyFloats weights,
            Floats cue,
            Floats workspace,
            int search,
            out int bestX,
            out int bestY
        )
        {
            int count = Memories.Count(spec, weights);
            float best = Scanning.Hopeless;
            bestX = bestY = 0;

            // The middle comes first, since it is the likeliest, and a memory below the best so far is abandoned.
            int side = (2 * search) + 1;
            for (int step = 0; step < side * side && count > 0; step++)
            {
                int place = Scanning.InTurn(step, side * side / 2),
                    x = (place % side) - search,
                    y = (place / side) - search;
                FrameLayout.EncodeAt(spec, cue, workspace, search, x, y);
                if (Overlaps.Measure(spec, weights, cue, workspace, wanted: 1, floor: best) == 0)
                {
                    continue;
                }

                float overlap = workspace[Scanning.Largest(workspace, count)];
                if (overlap > best || (overlap == best && IsNearer(x, y, bestX, bestY)))
                {
                    best = overlap;
                    bestX = x;
                    bestY = y;
                }
            }

            return best;
        }
    }

    public static bool IsNearer(int x, int y, int otherX, int otherY) =>
        (x * x) + (y * y) < (otherX * otherX) + (otherY * otherY);
}
