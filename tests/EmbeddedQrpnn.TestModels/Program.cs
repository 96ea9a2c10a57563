using EmbeddedQrpnn.TestModels;

// Run by TestModels.targets: writes the models that the benchmarks or the conformance check compile in.
string folder = Directory.CreateDirectory(args[1]).FullName;
Array.ForEach(Directory.GetFiles(folder), File.Delete);
if (args[0] == "benchmarks")
{
    foreach (
        Workload workload in Workload
            .Available.Where(workload => workload.IsCompiledIn)
            .DistinctBy(workload => workload.ModelName)
    )
    {
        using FileStream file = File.Create(Path.Combine(folder, workload.ModelName + ".qrpnn"));
        workload.Train().Save(file);
    }
}
else if (args[0] == "frames")
{
    new FrameSubjects(folder).Write();
}
else
{
    new ConformanceCases(folder).Write(small: args[0] == "conformance-small");
}
