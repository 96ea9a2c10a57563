using OpenCvSharp;

namespace FrameBenchmark;

/// <summary>OpenCV on one thread: a resize by areas, then one product of every offset with prepared templates.</summary>
internal sealed class OpenCvCorrelation : IDisposable
{
    private readonly Subject _subject;
    private readonly Job _job;
    private readonly Mat _small = new(),
        _floats = new(),
        _padded = new(),
        _scores = new(),
        _none = new(),
        _templates,
        _offsets;
    private readonly (Mat Window, Mat Row)[] _views;

    public OpenCvCorrelation(Subject subject, Job job)
    {
        Cv2.SetNumThreads(1);
        (_subject, _job) = (subject, job);
        int side = subject.Side,
            across = (2 * job.Search) + 1;
        float[] templates = [.. Correlation.Templates(subject).SelectMany(row => row)];
        _templates = Mat.FromPixelData(subject.Stored.Length, 3 * side * side, MatType.CV_32F, templates);
        _offsets = new(across * across, 3 * side * side, MatType.CV_32F);
        _padded.Create(side + across - 1, side + across - 1, MatType.CV_32FC3);
        _views =
        [
            .. Enumerable
                .Range(0, across * across)
                .Select(at =>
                    (
                        new Mat(_padded, new Rect(at % across, at / across, side, side)),
                        Mat.FromPixelData(side, side, MatType.CV_32FC3, _offsets.Ptr(at))
                    )
                ),
        ];
    }

    /// <summary>Whether OpenCV's native part is there, and loads.</summary>
    public static bool IsAvailable { get; } = TryLoad();

    public int Name(byte[] frame)
    {
        using var pixels = Mat.FromPixelData(_job.Height, _job.Width, MatType.CV_8UC3, frame);
        Cv2.Resize(pixels, _small, new(_subject.Side, _subject.Side), interpolation: InterpolationFlags.Area);
        _small.ConvertTo(_floats, MatType.CV_32FC3);
        Cv2.CopyMakeBorder(_floats, _padded, _job.Search, _job.Search, _job.Search, _job.Search, BorderTypes.Replicate);
        foreach ((Mat window, Mat row) in _views)
        {
            // The templates have no mean, so the window's own does not matter.
            Scalar sums = Cv2.Sum(window);
            double sum = sums.Val0 + sums.Val1 + sums.Val2;
            double squares = Cv2.Norm(window, NormTypes.L2SQR) - (sum * sum / _offsets.Cols);
            window.ConvertTo(row, MatType.CV_32FC3, 1 / Math.Sqrt(squares + 1e-9));
        }

        Cv2.Gemm(_offsets, _templates, 1, _none, 0, _scores, GemmFlags.B_T);
        _scores.MinMaxLoc(out _, out Point best);
        return _subject.Stored[best.X].Label;
    }

    public void Dispose()
    {
        Mat[] all =
        [
            _small,
            _floats,
            _padded,
            _scores,
            _none,
            _templates,
            _offsets,
            .. _views.SelectMany(view => new[] { view.Window, view.Row }),
        ];
        Array.ForEach(all, matrix => matrix.Dispose());
    }

    private static bool TryLoad()
    {
        try
        {
            return Cv2.GetNumThreads() > 0;
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException)
        {
            return false;
        }
    }
}
