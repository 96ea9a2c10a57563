using static EmbeddedQrpnn.Gestures.AccelerationEncoding;
using static EmbeddedQrpnn.Gestures.SpotterLayout;

namespace EmbeddedQrpnn.Gestures;

/// <summary>
/// The <see cref="Trail"/> of an accelerometer. Its travel is time, and each point is a slot: the mean of the readings since
/// the point before. The first slot only marks the start.
/// </summary>
internal static class Slots
{
    public const int Most = MostPoints / 2,
        Kept = 96;

    /// <summary>In seconds: readings at up to 66 Hz keep a slot each.</summary>
    public const float FinestSpacing = 0.015f;

    /// <summary>
    /// Adds the latest reading to the last slot, or to a new one if that has its time. Returns whether they are then
    /// full.
    /// </summary>
    public static bool Extend(Floats spotter, float spacing)
    {
        int last = Trail.Last(spotter);
        if (last == 0 || spotter[At(last) + SecondsAt] >= spacing)
        {
            Buffers.Clear(spotter, At(last + 1), SlotLength);
            spotter[Travels + last + 1] = spotter[Travels + last];
            spotter[PointCount] = ++last + 1;
        }

        Merge(spotter, Latest, At(last));
        spotter[Travels + last] = spotter[Travels + last] + spotter[Latest + SecondsAt];
        spotter[Stamps + last] = spotter[Stamp];
        return last + 1 == Most;
    }

    /// <summary>Makes room by joining each two slots.</summary>
    public static void Thin(Floats spotter)
    {
        for (int slot = 1; slot <= Most / 2; slot++)
        {
            int later = 2 * slot < Most ? 2 * slot : Most - 1;
            Buffers.Copy(spotter, At((2 * slot) - 1), spotter, At(slot), SlotLength);
            if (later == 2 * slot)
            {
                Merge(spotter, At(later), At(slot));
            }

            spotter[Travels + slot] = spotter[Travels + later];
            spotter[Stamps + slot] = spotter[Stamps + later];
        }

        spotter[PointCount] = (Most / 2) + 1;
        spotter[MovedCount] = ((int)spotter[MovedCount] / 2) + 1;
        spotter[Spacing] = spotter[Travels + (Most / 2)] / ((Most / 2) + 1);
    }

    /// <summary>The oldest slots that a motion which began now would not reach back to.</summary>
    public static int BeforeTheLead(ReadOnlyFloats spotter)
    {
        int last = Trail.Last(spotter),
            first = 0;
        while (first < last && spotter[Travels + last] - spotter[Travels + first + 1] >= Jolts.LeadSeconds)
        {
            first++;
        }

        return first;
    }

    public static int At(int slot) => Points + (slot * SlotLength);

    private static void Merge(Floats spotter, int from, int into)
    {
        float seconds = spotter[into + SecondsAt] + spotter[from + SecondsAt],
            share = spotter[from + SecondsAt] / seconds;
        for (int part = 0; part < SecondsAt; part++)
        {
            spotter[into + part] = spotter[into + part] + (share * (spotter[from + part] - spotter[into + part]));
        }

        spotter[into + SecondsAt] = seconds;
    }
}
