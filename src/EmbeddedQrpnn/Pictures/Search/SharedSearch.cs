using EmbeddedQrpnn.Recognition;

namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// Finds the best offset of an opaque canvas without encoding each one. An encoding serves the offsets above and below it
/// too, as <see cref="Slides"/>. A sample of every memory rules most of them out, the rest are read whole, and only
/// offsets that nearly tie are measured exactly.
/// </summary>
internal static class SharedSearch
{
    /// <summary>A smaller picture has too few rows to spare, and costs little to search in full.</summary>
    private const int FewestNeurons = 192,
        ShortestSide = 8;

    /// <summary>
    /// A memory is read whole unless its sample is below the best estimate by this share of what that lacks of 1. The more
    /// damaged a cue is, the more its samples err.
    /// </summary>
    private const float SampleSlack = 0.3f;

    /// <summary>Estimates this close to the best are settled exactly.</summary>
    private const float NearTie = 0.03f;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public bool Pays() =>
            !PictureEncodings.Pools(spec)
            && spec.Neurons >= FewestNeurons
            && spec.ImageWidth >= ShortestSide
            && spec.ImageHeight >= ShortestSide;

        /// <summary>Leaves the cue encoded at the best offset.</summary>
        public void Encode(ReadOnlyFloats weights, Floats cue, Floats workspace, int search, out int x, out int y)
        {
            int best = FrameLayout.FinalistsAt(spec),
                step = Slides.SamplingStep(spec);
            Finalists.Clear(workspace, best);
            if (Overlaps.Check(spec, weights, cue, workspace) > 0)
            {
                Estimate(spec, weights, cue, workspace, search, step);

                // Samples can miss a memory whose cue is mostly covered, so a cue is not turned away on them alone.
                float threshold = Thresholds.Of(spec, weights, (int)workspace[best + Finalists.Memory]);
                if (step > 1 && workspace[best + Finalists.Estimate] < threshold)
                {
                    Estimate(spec, weights, cue, workspace, search, step: 1);
                }
            }

            Settle(spec, weights, cue, workspace, search, out x, out y);
        }

        private void Estimate(ReadOnlyFloats weights, Floats cue, Floats workspace, int search, int step)
        {
            int reach = Slides.Reach(spec, search);

            // The middle column comes first, since a good estimate rules out more of what follows.
            for (int turn = 0; turn <= 2 * search; turn++)
            {
                int x = Scanning.InTurn(turn, search) - search;
                for (int top = -search; top <= search; top += (2 * reach) + 1)
                {
                    int y = top + reach < search - reach ? top + reach : search - reach;
                    FrameLayout.EncodeAt(spec, cue, workspace, search, x, y);
#if NET
                    ByteSlides<TModel>.Prepare(spec, cue, workspace);
#endif
                    Slides.Measure(spec, weights, cue, workspace, reach, step, Slides.EveryMemory);
                    ReadShortlist(spec, weights, cue, workspace, reach, step > 1 ? SampleSlack : 0, x, y);
                }
            }
        }

        private void ReadShortlist(
            ReadOnlyFloats weights,
            Floats cue,
            Floats workspace,
            int reach,
            float slack,
            int x,
            int y
        )
        {
            int finalists = FrameLayout.FinalistsAt(spec),
                count = Memories.Count(spec, weights);
            for (int turn = 0, likeliest = Scanning.Largest(workspace, count); turn < count; turn++)
            {
                int memory = Scanning.InTurn(turn, likeliest);
                float best = workspace[finalists + Finalists.Estimate];
                if (workspace[memory] < best - NearTie - (slack * (1 - best)))
                {
                    continue;
                }

                Slides.Measure(spec, weights, cue, workspace, reach, step: 1, memory);

                for (int slide = -reach, middle = Slides.MiddleAt(spec); slide <= reach; slide++)
                {
                    Finalists.Add(workspace, finalists, workspace[middle + slide], x, y + slide, memory);
                }
            }
        }

        /// <summary>The best estimate is encoded last, since it most often wins and then need not be encoded again.</summary>
        private void Settle(
            ReadOnlyFloats weights,
            Floats cue,
            Floats workspace,
            int search,
            out int bestX,
            out int bestY
        )
        {
            int first = FrameLayout.FinalistsAt(spec),
                last = first;
            float least = workspace[first + Finalists.Estimate] - NearTie;
            while (
                last + Finalists.Entry < first + Finalists.Length
                && workspace[last + Finalists.Entry] > least
                && least > Scanning.Hopeless
            )
            {
                last += Finalists.Entry;
            }

            double best = double.MinValue;
            bool inCue = false;
            bestX = bestY = 0;
            for (int place = last; place >= first; place -= Finalists.Entry)
            {
                int x = (int)workspace[place + Finalists.X],
                    y = (int)workspace[place + Finalists.Y];
                FrameLayout.EncodeAt(spec, cue, workspace, search, x, y);
                double overlap =
                    last == first ? 0 : Slides.Exact(spec, weights, cue, (int)workspace[place + Finalists.Memory]);
                inCue = overlap > best || (overlap == best && FullSearch.IsNearer(x, y, bestX, bestY));
                if (inCue)
                {
                    best = overlap;
                    bestX = x;
                    bestY = y;
                }
            }

            if (!inCue)
            {
                FrameLayout.EncodeAt(spec, cue, workspace, search, bestX, bestY);
            }
        }
    }
}
