using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Tool.Plots;

namespace EmbeddedQrpnn.Tool.Experiments;

/// <summary>The paper's experiments on random patterns, and the capacity curve.</summary>
internal sealed class RandomExperiments(Bench bench)
{
    private const int Neurons = 100,
        Memories = 36;

    private static readonly string[] Columns =
    [
        "algebra",
        "neurons",
        "memories",
        "rule",
        "excitation",
        "sharpness",
        "noise",
        "recall",
    ];
    private static readonly Contender[] QuaternionNetworks = Contender.Ten(q: 20, l: 3, alpha: 15);

    public static double[] Levels(Algebra algebra) =>
        algebra == Algebra.Bipolar ? Noise.Levels(0.5, 10) : Noise.Levels(1, 20);

    public void Bipolar(ReportPage page) =>
        Curves(page, "bipolar", "Bipolar recall", Algebra.Bipolar, Memories, Contender.Ten(q: 5, l: 3, alpha: 4));

    public void Kernel(ReportPage page)
    {
        Rule[] rules = [Rule.Correlation, Rule.Projection, Rule.Kernel];
        Contender[] contenders =
        [
            .. rules.Select(rule => new Contender(rule, Excitation.Exponential, 1)),
            .. rules.Select(rule => new Contender(rule, Excitation.Exponential, 3)),
        ];
        Curves(page, "kernel", "RCNN, RPNN and RKAM", Algebra.Bipolar, Memories, contenders, color: index =>
            index / rules.Length
        );

        const double BinWidth = 0.01;
        var patterns = new PatternSet(
            Algebra.Bipolar,
            Noise.Patterns(Algebra.Bipolar, Neurons, Memories, Noise.Seeded(bench.Seed, 0))
        );
        double[][] shares =
        [
            .. Enumerable
                .Range(1, 3)
                .Select(alpha =>
                {
                    var network = (TwoLayerNetwork)
                        Network.Train(patterns, new() { Rule = Rule.Kernel, Sharpness = alpha });
                    int[] bins =
                    [
                        .. Enumerable
                            .Range(0, Memories)
                            .SelectMany(network.Multipliers)
                            .Select(beta => (int)(beta / BinWidth)),
                    ];
                    return Enumerable
                        .Range(0, bins.Max() + 1)
                        .Select(bin => bins.Average(other => other == bin ? 1 : 0))
                        .ToArray();
                }),
        ];
        const string Title = "Multipliers of an RKAM (dotted: exp(−α))";
        page.AddPlot(
            "multipliers",
            Title,
            Plot.Histograms(
                Title,
                "multiplier β (no unit)",
                BinWidth,
                shares.Select((share, i) => (new Curve($"α = {i + 1}", share, Color: i), Math.Exp(-i - 1)))
            ),
            ["sharpness", "from", "to", "share"],
            shares.SelectMany(
                (share, i) =>
                    share.Select(
                        (value, bin) =>
                            new object?[]
                            {
                                i + 1,
                                Math.Round(bin * BinWidth, 6),
                                Math.Round((bin + 1) * BinWidth, 6),
                                value,
                            }
                    )
            )
        );
    }

    /// <summary>The paper's text has 36 memories; the authors' plot was made with 32.</summary>
    public void Quaternion(ReportPage page)
    {
        Curves(page, "quaternion-36", "Quaternion recall", Algebra.Quaternion, Memories, QuaternionNetworks);
        Curves(page, "quaternion-32", "Quaternion recall", Algebra.Quaternion, 32, QuaternionNetworks);
    }

    /// <summary>
    /// Fewer neurons than in the other parts, so that p can go well past the 4n that bounds the linear networks.
    /// </summary>
    public void Capacity(ReportPage page)
    {
        const int Few = 25;
        const double Level = 0.2;
        double[] counts = [2, 4, 8, 16, 32, 64, 128, 256, 512];
        double[][][] byCount =
        [
            .. counts.Select(count =>
                bench.RecallCurves(
                    $"capacity, p = {count}",
                    Algebra.Quaternion,
                    Few,
                    (int)count,
                    QuaternionNetworks,
                    [Level]
                )
            ),
        ];
        double[][] curves =
        [
            .. QuaternionNetworks.Select((_, network) => byCount.Select(table => table[network][0]).ToArray()),
        ];
        string title = $"Capacity: n = {Few}, 20% of neurons replaced";
        page.AddPlot(
            "capacity",
            title,
            Plot.Probability(
                title,
                "memories p (count)",
                counts,
                QuaternionNetworks.Select((network, i) => network.ToCurve(curves[i])),
                logarithmicX: true
            ),
            Columns,
            QuaternionNetworks.SelectMany(
                (network, i) =>
                    counts.Select(
                        (count, j) => (object?[])["quaternion", Few, count, .. network.Cells, Level, curves[i][j]]
                    )
            )
        );
    }

    private void Curves(
        ReportPage page,
        string name,
        string title,
        Algebra algebra,
        int count,
        Contender[] contenders,
        Func<int, int>? color = null
    )
    {
        double[] levels = Levels(algebra);
        double[][] curves = bench.RecallCurves(name, algebra, Neurons, count, contenders, levels);
        title += $": n = {Neurons}, p = {count}";
        page.AddPlot(
            name,
            title,
            Plot.Probability(
                title,
                Noise.Axis(algebra),
                levels,
                contenders.Select((network, i) => network.ToCurve(curves[i], color?.Invoke(i)))
            ),
            Columns,
            contenders.SelectMany(
                (network, i) =>
                    levels.Select(
                        (level, j) =>
                            (object?[])[Names.Of(algebra), Neurons, count, .. network.Cells, level, curves[i][j]]
                    )
            )
        );
    }
}
