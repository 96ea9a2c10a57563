using OpenCvSharp;

namespace EmbeddedQrpnn.Benchmarks.Peers;

/// <summary>OpenCV's normalised cross-correlation of each square picture with a frame, on one thread.</summary>
internal sealed class TemplatePeer : IDisposable
{
    private readonly Mat[] _templates;
    private readonly Mat _frame,
        _padded = new(),
        _scores = new();

    public TemplatePeer(byte[][] pictures, int side)
    {
        Cv2.SetNumThreads(1);
        _templates = [.. pictures.Select(picture => Mat.FromPixelData(side, side, MatType.CV_8UC3, picture))];
        _frame = new(side, side, MatType.CV_8UC3);
    }

    public int Find(byte[] rgb, int search)
    {
        System.Runtime.InteropServices.Marshal.Copy(rgb, 0, _frame.Data, rgb.Length);
        Cv2.CopyMakeBorder(_frame, _padded, search, search, search, search, BorderTypes.Replicate);
        return _templates.Index().MaxBy(template => BestScore(template.Item)).Index;
    }

    public void Dispose() => Array.ForEach([.. _templates, _frame, _padded, _scores], matrix => matrix.Dispose());

    private double BestScore(Mat template)
    {
        Cv2.MatchTemplate(_padded, template, _scores, TemplateMatchModes.CCoeffNormed);
        _scores.MinMaxLoc(out _, out double highest);
        return highest;
    }
}
