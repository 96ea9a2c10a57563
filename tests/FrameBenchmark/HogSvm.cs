using OpenCvSharp;
using OpenCvSharp.ML;

namespace FrameBenchmark;

/// <summary>OpenCV on one thread: a resize by areas, HOG in cells of 4 pixels, and an SVM.</summary>
internal sealed class HogSvm : IDisposable
{
    private readonly Job _job;
    private readonly Size _size;
    private readonly HOGDescriptor _hog;
    private readonly SVM _svm = SVM.Create();
    private readonly Mat _small = new(),
        _gray = new();

    public HogSvm(Subject subject, Job job, SVM.KernelTypes kernel)
    {
        Cv2.SetNumThreads(1);
        (_job, _size) = (job, new(subject.Side, subject.Side));
        _hog = new(_size, blockSize: new(8, 8), blockStride: new(4, 4), cellSize: new(4, 4));

        float[] features = [.. subject.Stored.SelectMany(picture => Features(picture.Rgb, subject.Side, subject.Side))];
        int count = subject.Stored.Length,
            length = features.Length / count;
        using var rows = Mat.FromPixelData(count, length, MatType.CV_32F, features);
        using var labels = Mat.FromPixelData(
            count,
            1,
            MatType.CV_32S,
            Array.ConvertAll(subject.Stored, picture => picture.Label)
        );

        // Gamma is scikit-learn's default: one over the features' total variance.
        double mean = features.Average(),
            variance = features.Average(value => (value - mean) * (value - mean));
        (_svm.KernelType, _svm.C, _svm.Gamma) = (kernel, 10, 1 / (length * variance));
        _svm.Train(rows, SampleTypes.RowSample, labels);
    }

    public int Name(byte[] frame)
    {
        float[] features = Features(frame, _job.Width, _job.Height);
        using var row = Mat.FromPixelData(1, features.Length, MatType.CV_32F, features);
        return (int)_svm.Predict(row);
    }

    public void Dispose()
    {
        _hog.Dispose();
        _svm.Dispose();
        _small.Dispose();
        _gray.Dispose();
    }

    private float[] Features(byte[] rgb, int width, int height)
    {
        using var pixels = Mat.FromPixelData(height, width, MatType.CV_8UC3, rgb);
        Cv2.Resize(pixels, _small, _size, interpolation: InterpolationFlags.Area);
        Cv2.CvtColor(_small, _gray, ColorConversionCodes.RGB2GRAY);
        return _hog.Compute(_gray);
    }
}
