namespace EmbeddedQrpnn.Training;

internal static class Jobs
{
    /// <summary>Runs numbered jobs on every core, with progress, and returns their results in order.</summary>
    public static T[] InParallel<T>(this IProgress<string> progress, string title, int count, Func<int, T> job)
    {
        var outcomes = new T[count];
        int done = 0;
        Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
        {
            outcomes[index] = job(index);
            progress.Report($"{title}: {Interlocked.Increment(ref done)} of {count}");
        });
        return outcomes;
    }
}
