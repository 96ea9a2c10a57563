using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// The gestures that a spotter has found and not yet reported, oldest first. Until one is settled, a stretch that
/// overlaps it and explains the movement better takes its place. That is how each gesture is reported once.
/// </summary>
internal static class Candidates
{
    /// <summary>Two gestures in a row may share this much of the shorter one.</summary>
    private const float Shared = 0.2f;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>
        /// Compares the encoded stretch between two points with the takes whose travel is within a ratio of its own. If
        /// the nearest accepts it, it competes with those that wait.
        /// </summary>
        public void Offer(ReadOnlyFloats weights, Floats spotter, int first, int last, float among)
        {
            float start = spotter[Travels + first],
                end = spotter[Travels + last],
                travel = end - start;
            int nearest = Nearest(spec, weights, spotter, travel, among, out float similarity);
            if (nearest < 0 || !Takes.SizeFits(spec, weights, nearest, spotter, WarpingScratch))
            {
                return;
            }

            float threshold = Threshold(spec, weights, spotter, nearest);
            if (similarity < threshold)
            {
                return;
            }

            // A perfect fit counts for twice its length, and one at the threshold for once. Outrunning the take gains
            // nothing.
            float explained = (float)ScalarMath.Min(travel, Takes.Travel(spec, weights, nearest));
            float merit = explained * (threshold < 1 ? 2 - ((1 - similarity) / (1 - threshold)) : 2);
            int place = FindPlace(spotter, start, travel, merit);
            if (place < 0)
            {
                return;
            }

            int at = At(place);
            spotter[at + Label] = MemoryLabels.LabelAt(spec, weights, nearest);
            spotter[at + Score] = similarity;
            spotter[at + Merit] = merit;
            spotter[at + StartTravel] = start;
            spotter[at + EndTravel] = end;
            spotter[at + StartStamp] = spotter[Stamps + first];
            spotter[at + EndStamp] = spotter[Stamps + last];
            spotter[WaitingCount] = place + 1;
            spotter[MotionFound] = 1;
        }

        public float Threshold(ReadOnlyFloats weights, ReadOnlyFloats spotter, int position) =>
            float.IsNaN(spotter[MinSimilarity])
                ? Recognition.Thresholds.Of(spec, weights, position)
                : spotter[MinSimilarity];

        /// <summary>The position of the most similar take, or -1. One that is under every threshold is abandoned.</summary>
        private int Nearest(ReadOnlyFloats weights, Floats spotter, float travel, float among, out float best)
        {
            int count = Memories.Count(spec, weights),
                nearest = -1;
            best = 1;
            for (int position = 0; position < count; position++)
            {
                best = (float)ScalarMath.Min(best, Threshold(spec, weights, spotter, position));
            }

            for (int position = 0; position < count; position++)
            {
                if (!Takes.AreWithin(travel, Takes.Travel(spec, weights, position), among))
                {
                    continue;
                }

                float similarity = Warping.Similarity(spec, weights, position, best, spotter, WarpingScratch);
                if (similarity > best || (nearest < 0 && similarity == best))
                {
                    best = similarity;
                    nearest = position;
                }
            }

            return nearest;
        }
    }

    public static void SettleAll(Floats spotter)
    {
        while (spotter[SettledCount] < spotter[WaitingCount])
        {
            SettleNext(spotter);
        }
    }

    /// <summary>
    /// Settles the oldest once no window reaches back to its start any more, or if there is no more room.
    /// </summary>
    public static void SettleOld(Floats spotter, float travelled, float reach)
    {
        int settled = (int)spotter[SettledCount],
            count = (int)spotter[WaitingCount],
            at = At(settled);
        if (settled == count)
        {
            return;
        }

        float start = spotter[at + StartTravel],
            end = spotter[at + EndTravel];
        if (count == MostWaiting || (travelled - start > reach && travelled - end > Shared * (end - start)))
        {
            SettleNext(spotter);
        }
    }

    /// <summary>Follows the trail when its travel comes to be measured from a later point.</summary>
    public static void MoveBack(Floats spotter, float travel)
    {
        spotter[SettledEnd] = (float)ScalarMath.Max(0, spotter[SettledEnd] - travel);
        for (int at = Waiting; at < At((int)spotter[WaitingCount]); at += WaitingLength)
        {
            spotter[at + StartTravel] = spotter[at + StartTravel] - travel;
            spotter[at + EndTravel] = spotter[at + EndTravel] - travel;
        }
    }

    /// <summary>Reports the oldest settled gesture, if there is one.</summary>
    public static bool Take(Floats spotter, out int label, out float score, out long start, out long end)
    {
        bool found = spotter[SettledCount] > 0;
        label = found ? (int)spotter[Waiting + Label] : -1;
        score = found ? spotter[Waiting + Score] : 0;
        start = found ? Readings.Number(spotter, spotter[Waiting + StartStamp]) : -1;
        end = found ? Readings.Number(spotter, spotter[Waiting + EndStamp]) : -1;
        if (found)
        {
            Buffers.Copy(spotter, At(1), spotter, Waiting, (MostWaiting - 1) * WaitingLength);
            spotter[SettledCount] = spotter[SettledCount] - 1;
            spotter[WaitingCount] = spotter[WaitingCount] - 1;
        }

        return found;
    }

    private static int At(int place) => Waiting + (place * WaitingLength);

    /// <summary>
    /// Where a stretch goes, in place of all that it overlaps; or -1 if together they have more merit.
    /// </summary>
    private static int FindPlace(ReadOnlyFloats spotter, float start, float travel, float merit)
    {
        if (spotter[SettledEnd] - start > Shared * travel)
        {
            return -1;
        }

        int place = (int)spotter[WaitingCount];
        for (; place > spotter[SettledCount]; place--)
        {
            int at = At(place - 1);
            float end = spotter[at + EndTravel];
            if (end - start <= Shared * ScalarMath.Min(travel, end - spotter[at + StartTravel]))
            {
                break;
            }

            merit -= spotter[at + Merit];
        }

        return merit > 0 && place < MostWaiting ? place : -1;
    }

    private static void SettleNext(Floats spotter)
    {
        int settled = (int)spotter[SettledCount];
        spotter[SettledEnd] = spotter[At(settled) + EndTravel];
        spotter[SettledCount] = settled + 1;
    }
}
