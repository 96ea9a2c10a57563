namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// The memories that can still matter to an answer, as a scan goes through them. A memory that is sure to fall below
/// the floor is abandoned, which changes no answer. The similarities start the workspace, and all start as hopeless.
/// </summary>
internal static class Contenders
{
    /// <summary>As the number wanted: the best memory, and the best of any other label.</summary>
    public const int TwoLabels = 0;

    /// <summary>As the number wanted: every similarity.</summary>
    public const int All = int.MaxValue;

    public static void Begin(Floats similarities, int count)
    {
        for (int position = 0; position < count; position++)
        {
            similarities[position] = Scanning.Hopeless;
        }
    }

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, ILabels, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The floor for one memory. One of the leading label matters only if it takes the lead.</summary>
        public float FloorFor(
            ReadOnlyFloats weights,
            ReadOnlyFloats similarities,
            int position,
            int wanted,
            int best,
            float floor
        ) =>
            wanted == TwoLabels && best >= 0 && ShareALabel(spec, weights, position, best) ? similarities[best] : floor;

        /// <summary>Takes account of a similarity that has just been written.</summary>
        public void Admit(
            ReadOnlyFloats weights,
            ReadOnlyFloats similarities,
            int position,
            int wanted,
            ref int best,
            ref float floor
        )
        {
            float similarity = similarities[position];
            if (similarity <= floor || wanted >= spec.Capacity)
            {
                return;
            }

            if (wanted != TwoLabels)
            {
                floor = LowestWanted(similarities, Memories.Count(spec, weights), wanted, floor);
                return;
            }

            if (best >= 0 && !ShareALabel(spec, weights, position, best))
            {
                floor = similarity < similarities[best] ? similarity : similarities[best];
            }

            best = best < 0 || similarity > similarities[best] ? position : best;
        }

        private bool ShareALabel(ReadOnlyFloats weights, int first, int second) =>
            MemoryLabels.LabelAt(spec, weights, first) == MemoryLabels.LabelAt(spec, weights, second);
    }

    /// <summary>The lowest of the wanted similarities so far, given what that was before the last was added.</summary>
    private static float LowestWanted(ReadOnlyFloats similarities, int count, int wanted, float floor)
    {
        int above = 0;
        float lowestAbove = 1;
        for (int position = 0; position < count; position++)
        {
            if (similarities[position] > floor)
            {
                above++;
                lowestAbove = similarities[position] < lowestAbove ? similarities[position] : lowestAbove;
            }
        }

        return above >= wanted ? lowestAbove : floor;
    }
}
