namespace EmbeddedQrpnn.Pictures;

/// <summary>The offsets with the best estimates so far, best first, each with the memory that gave it its estimate.</summary>
internal static class Finalists
{
    /// <summary>The places in one entry.</summary>
    public const int Estimate = 0,
        X = 1,
        Y = 2,
        Memory = 3,
        Entry = 4;

    public const int Count = 4,
        Length = Count * Entry;

    public static void Clear(Floats workspace, int at)
    {
        Buffers.Clear(workspace, at, Length);
        for (int end = at + Length; at < end; at += Entry)
        {
            workspace[at + Estimate] = Scanning.Hopeless;
        }
    }

    /// <summary>An offset is listed once. Of equal estimates, the smaller offset comes first.</summary>
    public static void Add(Floats workspace, int at, float estimate, int x, int y, int memory)
    {
        int place = at,
            last = at + Length - Entry;
        if (estimate < workspace[last + Estimate])
        {
            return;
        }

        while (
            place < last
            && !(
                workspace[place + X] == x
                && workspace[place + Y] == y
                && workspace[place + Estimate] > Scanning.Hopeless
            )
        )
        {
            place += Entry;
        }

        if (!Beats(workspace, place, estimate, x, y))
        {
            return;
        }

        for (; place > at && Beats(workspace, place - Entry, estimate, x, y); place -= Entry)
        {
            Buffers.Copy(workspace, place - Entry, workspace, place, Entry);
        }

        workspace[place + Estimate] = estimate;
        workspace[place + X] = x;
        workspace[place + Y] = y;
        workspace[place + Memory] = memory;
    }

    private static bool Beats(ReadOnlyFloats workspace, int place, float estimate, int x, int y) =>
        estimate > workspace[place + Estimate]
        || (
            estimate == workspace[place + Estimate]
            && FullSearch.IsNearer(x, y, (int)workspace[place + X], (int)workspace[place + Y])
        );
}
