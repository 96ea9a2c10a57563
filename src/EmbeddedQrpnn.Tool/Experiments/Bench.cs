namespace EmbeddedQrpnn.Tool.Experiments;

/// <summary>Runs seeded trials on every core. Within a trial, every network gets the same memories and cues.</summary>
internal sealed record Bench(int Trials, int Seed, Terminal Terminal)
{
    /// <summary>The mean over trials of a table of measurements.</summary>
    public double[][] Mean(string title, Func<Random, double[][]> trial)
    {
        double[][][] tables = Terminal.InParallel(title, Trials, index => trial(Noise.Seeded(Seed, index)));
        return [.. tables[0].Select((row, i) => row.Select((_, j) => tables.Average(table => table[i][j])).ToArray())];
    }

    /// <summary>
    /// For each network and noise level, the probability of recalling the first of a fresh set of random memories.
    /// Measuring <paramref name="only"/> some of the levels gives the same values for them, sooner.
    /// </summary>
    public double[][] RecallCurves(
        string title,
        Algebra algebra,
        int neurons,
        int count,
        Contender[] contenders,
        double[] levels,
        double[]? only = null
    ) => Mean(title, random =>
        {
            double[][] patterns = Noise.Patterns(algebra, neurons, count, random),
                drawn = [.. levels.Select(level => Noise.Corrupt(patterns[0], algebra, level, random))];
            double[][] cues = [.. (only ?? levels).Select(level => drawn[Array.IndexOf(levels, level)])];
            var memories = StoredMemories.Exact(new(algebra, patterns));
            return
            [
                .. contenders
                    .Select(contender => contender.TryTrain(memories))
                    .Select(network =>
                        cues.Select(cue =>
                                network != null
                                && Contender.Recall(network, cue, patterns[0]).Error <= Contender.Success
                                    ? 1.0
                                    : 0
                            )
                            .ToArray()
                    ),
            ];
        });
}
