using EmbeddedQrpnn.Tool.Outputs;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace EmbeddedQrpnn.Tool.Plots;

/// <summary>One line of a plot. Related curves share a colour and differ in their dashes.</summary>
internal sealed record Curve(string Name, double[] Values, bool Dashed = false, int Color = 0, bool Dotted = false);

/// <summary>Draws SVG plots, with the legend beside the curves and never over them.</summary>
internal static class Plot
{
    // Okabe and Ito's colours, which stay distinct with colour blindness.
    private static readonly OxyColor[] Colors =
    [
        .. "#0072B2 #D55E00 #009E73 #CC79A7 #444444 #E69F00".Split(' ').Select(OxyColor.Parse),
    ];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];
    private static readonly OxyColor Grid = OxyColor.FromRgb(230, 230, 230);

    public static string Probability(
        string title,
        string xTitle,
        double[] xs,
        IEnumerable<Curve> curves,
        bool logarithmicX = false
    ) =>
        Lines(
            title,
            logarithmicX ? new LogarithmicAxis { Title = xTitle, Base = 2 } : new LinearAxis { Title = xTitle },
            new LinearAxis
            {
                Title = "recall probability (0 to 1)",
                Minimum = -0.03,
                Maximum = 1.03,
            },
            xs,
            curves
        );

    public static string Shares(string title, string xTitle, double[] xs, IEnumerable<Curve> curves) =>
        Lines(
            title,
            new LinearAxis { Title = xTitle },
            new LinearAxis
            {
                Title = "share of all cues (0 to 1)",
                Minimum = -0.03,
                Maximum = 1.03,
            },
            xs,
            curves
        );

    /// <summary>Errors on a logarithmic axis, which starts at float64's precision.</summary>
    public static string Errors(string title, string xTitle, double[] xs, IEnumerable<Curve> curves) =>
        Lines(
            title,
            new LinearAxis { Title = xTitle },
            new LinearAxis
            {
                Title = "mean error (Euclidean distance)",
                MajorStep = 3,
                MinorStep = 1,
                MinimumPadding = 0.03,
                MaximumPadding = 0.03,
                LabelFormatter = exponent => $"1e{exponent:F0}",
            },
            xs,
            curves.Select(curve =>
                curve with
                {
                    Values = [.. curve.Values.Select(value => Math.Log10(Math.Max(value, 1e-16)))],
                }
            )
        );

    /// <summary>Histograms over the same bins, each with a dotted line at its mark.</summary>
    public static string Histograms(
        string title,
        string xTitle,
        double binWidth,
        IEnumerable<(Curve Shares, double Mark)> histograms
    )
    {
        PlotModel plot = Frame(
            title,
            new LinearAxis { Title = xTitle },
            new LinearAxis
            {
                Title = "share in each bin (0 to 1)",
                Minimum = 0,
                MaximumPadding = 0.05,
            }
        );
        foreach ((Curve shares, double mark) in histograms)
        {
            var bars = new HistogramSeries
            {
                Title = LegendEntry(shares),
                FillColor = OxyColor.FromAColor(170, Colors[shares.Color]),
                StrokeThickness = 0,
            };
            bars.Items.AddRange(
                shares.Values.Select(
                    (share, bin) => new HistogramItem(bin * binWidth, (bin + 1) * binWidth, share * binWidth, 0)
                )
            );
            plot.Series.Add(bars);
            plot.Annotations.Add(
                new OxyPlot.Annotations.LineAnnotation
                {
                    Type = OxyPlot.Annotations.LineAnnotationType.Vertical,
                    X = mark,
                    Color = OxyColors.Black,
                    LineStyle = LineStyle.Dot,
                }
            );
        }

        return Render(plot);
    }

    private static string Lines(string title, Axis x, Axis y, double[] xs, IEnumerable<Curve> curves)
    {
        PlotModel plot = Frame(title, x, y);
        foreach (Curve curve in curves)
        {
            OxyColor color = Color(curve.Color);
            var line = new LineSeries
            {
                Title = LegendEntry(curve),
                Color = color,
                LineStyle =
                    curve.Dotted ? LineStyle.Dot
                    : curve.Dashed ? LineStyle.Dash
                    : LineStyle.Solid,
                MarkerType = curve.Dotted ? MarkerType.Cross : Markers[curve.Color % Markers.Length],
                MarkerSize = curve.Dotted ? 5 : 3,
                MarkerFill = curve.Dashed ? OxyColors.White : color,
                MarkerStroke = color,
            };
            line.Points.AddRange(xs.Zip(curve.Values, (first, second) => new DataPoint(first, second)));
            plot.Series.Add(line);
        }

        return Render(plot);
    }

    public static OxyColor Color(int number) => Colors[number % Colors.Length];

    /// <summary>OxyPlot reads ^{ and _{ as markup, so a zero-width space goes before each brace.</summary>
    public static string Text(string text) =>
        PlainText.ForTerminal(text).Replace("{", "\u200B{", StringComparison.Ordinal);

    public static PlotModel Frame(string title, Axis x, Axis y)
    {
        var plot = new PlotModel
        {
            Title = Text(title),
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 14,
            TitleFontSize = 16,
        };
        plot.Padding = new(12, 8, 8, 8);
        (x.Position, y.Position) = (AxisPosition.Bottom, AxisPosition.Left);
        foreach (Axis axis in new[] { x, y })
        {
            (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.AxisTitleDistance) = (
                LineStyle.Solid,
                Grid,
                axis == y ? 20 : 12
            );
            plot.Axes.Add(axis);
        }

        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.RightTop,
                LegendSymbolLength = 40,
                LegendFontSize = 13,
                LegendLineSpacing = 6,
                LegendPadding = 16,
            }
        );
        return plot;
    }

    /// <summary>
    /// Without a font at hand, OxyPlot takes text to be narrower than it is and clips the legend. Spaces make up the
    /// difference.
    /// </summary>
    private static string LegendEntry(Curve curve) => curve.Name + new string(' ', 6 + (curve.Name.Length / 2));

    public static string Render(PlotModel plot) =>
        new SvgExporter
        {
            Width = 960,
            Height = 440,
            UseVerticalTextAlignmentWorkaround = true,
        }.ExportToString(plot);
}
