using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// Continuous spotting: after each stride, offers the stretches of path that end here and are as long as some take.
/// </summary>
internal static class Windows
{
    /// <summary>
    /// Each window is this much longer than the last, and is compared with the takes within the second ratio of it.
    /// </summary>
    private const float Growth = 1.15f,
        NearRatio = 1.3f;

    /// <summary>The shortest take is this many strides long, and this many of the trail's spacings.</summary>
    private const float Strides = 32,
        Spacings = 48;

    /// <summary>
    /// Takes that are this many times shorter than the longest are not looked for, which bounds the windows at 30.
    /// </summary>
    private const float WidestRange = 40;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Returns false, having done nothing, if there is no take to look for.</summary>
        public bool TryFollow(ReadOnlyFloats weights, Floats spotter)
        {
            float shortest = float.MaxValue,
                longest = 0;
            for (int position = Memories.Count(spec, weights) - 1; position >= 0; position--)
            {
                float travel = Takes.Travel(spec, weights, position);
                shortest = travel < shortest ? travel : shortest;
                longest = travel > longest ? travel : longest;
            }

            if (longest <= 0)
            {
                return false;
            }

            shortest = (float)ScalarMath.Max(shortest, longest / WidestRange);
            double spacing = ScalarMath.Max(shortest / Spacings, longest * NearRatio / Trail.KeptPoints(spec));
            if (Trail.Extend(spec, spotter, (float)ScalarMath.Max(spacing, Trail.FinestSpacing(spec))))
            {
                Candidates.MoveBack(spotter, Trail.Slide(spec, spotter));
            }

            float travelled = spotter[Travels + Trail.Last(spotter)];
            if (travelled - spotter[LastTried] >= shortest / Strides)
            {
                spotter[LastTried] = travelled;
                OfferEach(spec, weights, spotter, shortest / Growth, longest * NearRatio);
                Candidates.SettleOld(spotter, travelled, reach: longest * Growth);
            }

            return true;
        }

        private void OfferEach(ReadOnlyFloats weights, Floats spotter, float length, float longest)
        {
            int last = Trail.Last(spotter),
                first = last;
            for (float end = spotter[Travels + last]; length < longest && first > 0; length *= Growth)
            {
                int earlier = first;
                while (first > 0 && end - spotter[Travels + first - 1] <= length)
                {
                    first--;
                }

                if (first < earlier && HasNearTake(spec, weights, end - spotter[Travels + first]))
                {
                    Trail.Encode(spec, spotter, first, last);
                    Candidates.Offer(spec, weights, spotter, first, last, among: NearRatio);
                }
            }
        }

        private bool HasNearTake(ReadOnlyFloats weights, float travel)
        {
            int position = Memories.Count(spec, weights) - 1;
            while (position >= 0 && !Takes.AreWithin(travel, Takes.Travel(spec, weights, position), NearRatio))
            {
                position--;
            }

            return position >= 0;
        }
    }
}
