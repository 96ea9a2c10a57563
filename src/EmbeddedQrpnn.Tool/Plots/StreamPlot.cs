using EmbeddedQrpnn.Tool.Inputs.Recordings;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace EmbeddedQrpnn.Tool.Plots;

/// <summary>Draws how fast a sensor turned or how it was jolted, with a band over each gesture that was found.</summary>
internal static class StreamPlot
{
    /// <summary>
    /// Speed is taken over at least this many seconds, and over more where the plot would have too many points.
    /// </summary>
    private const double ShortestSpan = 0.04;

    private const int MostPoints = 3000;

    public static string Draw(
        string title,
        Recording recording,
        List<SpottedGesture> gestures,
        IReadOnlyList<string> labels
    )
    {
        double[] times = new double[recording.Readings.Length];
        for (int reading = 1; reading < times.Length; reading++)
        {
            times[reading] = times[reading - 1] + recording.Step(reading);
        }

        PlotModel plot = Plot.Frame(
            title,
            new LinearAxis { Title = "time (s)" },
            new LinearAxis
            {
                Title = recording.Accelerations is null
                    ? "angular speed (rad/s)"
                    : "jolt (in the unit of acceleration)",
                Minimum = 0,
                MaximumPadding = 0.4,
            }
        );
        var speed = new LineSeries { Color = OxyColors.Black, StrokeThickness = 1 };
        speed.Points.AddRange(
            recording.Accelerations is null ? Speeds(recording.Orientations(), times) : Jolts(recording, times)
        );
        plot.Series.Add(speed);
        foreach (SpottedGesture gesture in gestures)
        {
            plot.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = times[gesture.Start],
                    MaximumX = times[gesture.End],
                    Fill = OxyColor.FromAColor(70, Plot.Color(gesture.Label)),
                    Layer = AnnotationLayer.BelowSeries,
                    Text = Plot.Text($"{labels[gesture.Label]} {gesture.Score:F2}"),
                    TextRotation = -90,
                    TextPosition = new(
                        (times[gesture.Start] + times[gesture.End]) / 2,
                        1.05 * speed.Points.Select(point => point.Y).DefaultIfEmpty().Max()
                    ),
                    TextHorizontalAlignment = HorizontalAlignment.Left,
                }
            );
        }

        return Plot.Render(plot);
    }

    private static IEnumerable<DataPoint> Jolts(Recording recording, double[] times) =>
        times
            .Zip(new Activity(recording).Values, (time, value) => new DataPoint(time, value.Y))
            .Chunk(1 + (times.Length / MostPoints))
            .Select(points => points.MaxBy(point => point.Y));

    private static List<DataPoint> Speeds(ReadOnlySpan<float> orientations, double[] times)
    {
        List<DataPoint> points = [];
        float[] pair = new float[8];
        double span = Math.Max(ShortestSpan, times.LastOrDefault() / MostPoints),
            since = double.NaN;
        for (
            int at = 0;
            (at = Rotations.NextUsable(orientations, at, orientations.Length)) < orientations.Length;
            at += 4
        )
        {
            double time = times[at / 4];
            if (time - since < span)
            {
                continue;
            }

            Array.Copy(pair, 4, pair, 0, 4);
            Rotations.WriteUnit(
                orientations[at],
                orientations[at + 1],
                orientations[at + 2],
                orientations[at + 3],
                pair,
                4
            );
            points.Add(
                new(time, double.IsNaN(since) ? 0 : 2 * Math.Asin(Rotations.Distance(pair, 0, 4)) / (time - since))
            );
            since = time;
        }

        return points;
    }
}
