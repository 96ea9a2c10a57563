using System.Runtime.CompilerServices;
using EmbeddedQrpnn;
using FrameBenchmark;

// Prints the first table of docs/performance.md. Arguments choose the rows that hold them, as "float32 from 96" does.

// A camera's frame has just been written, so the frames together are kept small enough to stay in the cache.
const int MostFrameBytes = 8 << 20;

Console.WriteLine("| Model | Frame | Search | µs | Correlation | OpenCV | × the faster | Right: ours, theirs |");
Console.WriteLine("| --- | --- | --: | --: | --: | --: | --: | --- |");
long allocated = 0;
foreach (Subject subject in Subjects.All)
{
    foreach (Job job in subject.Jobs.Where(job => Chosen($"{subject.Name} from {job.Width}")))
    {
        Labelled[] frames =
        [
            .. subject
                .Cues.Take(MostFrameBytes / (3 * job.Width * job.Height))
                .Select(cue => cue with { Rgb = subject.Enlarge(cue, job) }),
        ];
        Result[] results = Time(subject, job, frames);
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

Console.WriteLine($"The models allocated {allocated} bytes.");
return allocated == 0 ? 0 : 1;

bool Chosen(string row) => args.Length == 0 || args.Any(row.Contains);

static Result[] Time(Subject subject, Job job, Labelled[] frames)
{
    Func<byte[], int> ours = frame => subject.Model(new(frame, job.Width, job.Height, PixelFormat.Rgb24), job.Search);
    Func<byte[], int> correlation = new Correlation(subject, job).Name;

    // OpenCV picks its instructions at run time, so it is not built the same way as a NativeAOT binary.
    if (RuntimeFeature.IsDynamicCodeSupported && OpenCvCorrelation.IsAvailable)
    {
        using var openCv = new OpenCvCorrelation(subject, job);
        return Race.Run([ours, correlation, openCv.Name], frames);
    }

    return Race.Run([ours, correlation], frames);
}

static string Figure(double? value) => value < 100 ? $"{value:G3}" : $"{value:N0}";
