using System.Runtime.CompilerServices;
using EmbeddedQrpnn;
using FrameBenchmark;
using OpenCvSharp.ML;

// Prints the first tables of docs/performance.md. Arguments choose the rows that hold them, as "float32 from 96" does.

// A camera's frame has just been written, so the frames together are kept small enough to stay in the cache.
const int MostFrameBytes = 8 << 20;

// OpenCV picks its instructions at run time, so it is not built the same way as a NativeAOT binary.
bool hasOpenCv = RuntimeFeature.IsDynamicCodeSupported && OpenCvCorrelation.IsAvailable;
long allocated = 0;
PrintTable(Subjects.All.Where(subject => !subject.IsOfEdges), "Correlation | OpenCV", RaceCorrelation);
PrintTable(Subjects.All.Where(subject => subject.IsOfEdges && hasOpenCv), "HOG, linear SVM | HOG, RBF SVM", RaceHog);
Console.WriteLine($"The models allocated {allocated} bytes.");
return allocated == 0 ? 0 : 1;

void PrintTable(IEnumerable<Subject> subjects, string peerNames, Func<Subject, Job, Labelled[], Result[]> race)
{
    Console.WriteLine($"| Model | Frame | Search | µs | {peerNames} | × the faster | Right: ours, theirs |");
    Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: | --- |");
    foreach (Subject subject in subjects)
    {
        foreach (Job job in subject.Jobs.Where(job => Chosen($"{subject.Name} from {job.Width}")))
        {
            Labelled[] frames =
            [
                .. subject
                    .Cues.Take(MostFrameBytes / (3 * job.Width * job.Height))
                    .Select(cue => cue with { Rgb = subject.Enlarge(cue, job) }),
            ];
            Result[] results = race(subject, job, frames);
            (Result ours, Result[] peers) = (results[0], results[1..]);
            allocated += ours.Allocated;
            Console.WriteLine(
                $"| {subject.Name} | {job.Width}×{job.Height} | {job.Search} | {Figure(ours.Microseconds)} "
                    + $"| {Figure(peers[0].Microseconds)} | {Figure(peers.ElementAtOrDefault(1)?.Microseconds)} "
                    + $"| {Figure(peers.Min(peer => peer.Microseconds) / ours.Microseconds)} "
                    + $"| {ours.Right}, {peers.Max(peer => peer.Right)} of {frames.Length} |"
            );
        }
    }

    Console.WriteLine();
}

bool Chosen(string row) => args.Length == 0 || args.Any(row.Contains);

Result[] RaceCorrelation(Subject subject, Job job, Labelled[] frames)
{
    using OpenCvCorrelation? openCv = hasOpenCv ? new(subject, job) : null;
    Func<byte[], int>[] methods = [Ours(subject, job), new Correlation(subject, job).Name];
    return Race.Run(openCv is null ? methods : [.. methods, openCv.Name], frames);
}

static Result[] RaceHog(Subject subject, Job job, Labelled[] frames)
{
    using HogSvm linear = new(subject, job, SVM.KernelTypes.Linear),
        radial = new(subject, job, SVM.KernelTypes.Rbf);
    return Race.Run([Ours(subject, job), linear.Name, radial.Name], frames);
}

static Func<byte[], int> Ours(Subject subject, Job job) =>
    frame => subject.Model(new(frame, job.Width, job.Height, PixelFormat.Rgb24), job.Search);

static string Figure(double? value) => value < 100 ? $"{value:G3}" : $"{value:N0}";
