using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// The recent path of a spotter's sensor. Its points are spaced by travel, so its size does not depend on the rate. An
/// accelerometer's points are <see cref="Slots"/>.
/// </summary>
internal static class Trail
{
    /// <summary>Above the encoding's jitter, so that it keeps every point.</summary>
    private const float FinestTravel = (float)(1.2 * MotionEncoding.Jitter);

    /// <summary>When a path is full and slides on, it keeps this many points.</summary>
    private const int KeptOfPath = 192;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IGestures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        public float FinestSpacing() => spec.Axes > 0 ? Slots.FinestSpacing : FinestTravel;

        public int KeptPoints() => spec.Axes > 0 ? Slots.Kept : KeptOfPath;

        /// <summary>Starts again from the latest orientation, or from the lead before it. No gesture may be unsettled.</summary>
        public void Restart(Floats spotter)
        {
            if (spec.Axes > 0 && spotter[PointCount] > 0)
            {
                Drop(spec, spotter, Slots.BeforeTheLead(spotter));
            }
            else
            {
                Write(spotter, 0, travel: 0);
            }

            spotter[Spacing] = FinestSpacing(spec);
            spotter[LastTried] = 0;
            spotter[SettledEnd] = 0;
            spotter[MotionCut] = 0;
        }

        /// <summary>Adds the latest reading. Returns whether the trail is then full.</summary>
        public bool Extend(Floats spotter, float spacing) =>
            spec.Axes > 0 ? Slots.Extend(spotter, spacing) : ExtendPath(spotter, spacing);

        /// <summary>Makes room by halving the points of the whole trail.</summary>
        public void Thin(Floats spotter)
        {
            if (spec.Axes > 0)
            {
                Slots.Thin(spotter);
            }
            else
            {
                ThinPath(spotter);
            }
        }

        /// <summary>Makes room by dropping the oldest points. Returns how much less the travel then is.</summary>
        public float Slide(Floats spotter)
        {
            spotter[MotionCut] = 1;
            return Drop(spec, spotter, (int)spotter[PointCount] - KeptPoints(spec));
        }

        /// <summary>Encodes the trail between two points, and makes that the cue.</summary>
        public void Encode(Floats spotter, int first, int last)
        {
            const int PatternAt = WarpingScratch + Warping.TakeAt;
            if (spec.Axes > 0)
            {
                AccelerationEncoding.EncodeSlots(
                    spec,
                    spotter,
                    Slots.At(first + 1),
                    Slots.At(last + 1),
                    WarpingScratch + Warping.CostsAt,
                    PatternAt
                );
            }
            else
            {
                float travel = spotter[Travels + last] - spotter[Travels + first];
                MotionEncoding.Encode(
                    spotter,
                    Points + (4 * first),
                    Points + (4 * (last + 1)),
                    travel,
                    spotter,
                    PatternAt
                );
            }

            Warping.SetCue(spec, spotter, PatternAt, spotter, WarpingScratch);
        }

        /// <summary>Travel is then measured from the new first point.</summary>
        private float Drop(Floats spotter, int dropped)
        {
            int kept = (int)spotter[PointCount] - dropped,
                length = spec.Axes > 0 ? AccelerationEncoding.SlotLength : 4;
            float origin = spotter[Travels + dropped];
            Buffers.Copy(spotter, Points + (length * dropped), spotter, Points, length * kept);
            Buffers.Copy(spotter, Stamps + dropped, spotter, Stamps, kept);
            for (int point = 0; point < kept; point++)
            {
                spotter[Travels + point] = spotter[Travels + dropped + point] - origin;
            }

            spotter[PointCount] = kept;
            spotter[LastTried] = spotter[LastTried] - origin;
            return origin;
        }
    }

    public static int Last(ReadOnlyFloats spotter) => (int)spotter[PointCount] - 1;

    /// <summary>
    /// Adds the latest orientation, if it is far enough from the last point. Returns whether the trail is then full.
    /// </summary>
    private static bool ExtendPath(Floats spotter, float spacing)
    {
        int last = Last(spotter);
        float step = (float)Rotations.Distance(spotter, Points + (4 * last), Orientation);
        if (step > spacing)
        {
            Write(spotter, last + 1, spotter[Travels + last] + step);
        }

        return spotter[PointCount] == MostPoints;
    }

    /// <summary>Makes room by keeping every second point of the whole path.</summary>
    private static void ThinPath(Floats spotter)
    {
        for (int point = 1; point < MostPoints / 2; point++)
        {
            int at = Points + (4 * point);
            Buffers.Copy(spotter, Points + (8 * point), spotter, at, 4);
            spotter[Travels + point] = spotter[Travels + point - 1] + (float)Rotations.Distance(spotter, at - 4, at);
            spotter[Stamps + point] = spotter[Stamps + (2 * point)];
        }

        spotter[PointCount] = MostPoints / 2;
        spotter[MovedCount] = ((int)spotter[MovedCount] + 1) / 2;
        spotter[Spacing] = 2 * spotter[Spacing];
    }

    private static void Write(Floats spotter, int point, float travel)
    {
        Buffers.Copy(spotter, Orientation, spotter, Points + (4 * point), 4);
        spotter[Travels + point] = travel;
        spotter[Stamps + point] = spotter[Stamp];
        spotter[PointCount] = point + 1;
    }
}
