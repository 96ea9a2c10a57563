using EmbeddedQrpnn.Contracts;

namespace EmbeddedQrpnn.Kernels;

/// <summary>Contract 1's portable learning memory. It stays here because .NET 10's has the same name.</summary>
public sealed class LearningMemory
{
    private readonly ModelSpec _spec;

    public LearningMemory(int neurons, int capacity, Algebra algebra, Excitation excitation, float sharpness)
    {
        _spec = new ModelSpec(1, neurons, algebra, capacity)
        {
            Excitation = excitation,
            Sharpness = sharpness,
            Learns = true,
            WorkspaceLength = (4 * capacity) + (neurons * (int)algebra),
            Rows = new Float32Rows(),
        };
    }

    public void Clear(float[] storage) => ArrayCalls.Clear(_spec, storage);

    public int Count(float[] storage) => ArrayCalls.Count(_spec, storage);

    public bool Contains(float[] storage, int index) => ArrayCalls.Contains(_spec, storage, index);

    public void CopyMemory(float[] storage, int index, float[] pattern) =>
        ArrayCalls.CopyMemory(_spec, storage, index, pattern);

    public StoreStatus Store(float[] storage, float[] pattern, out int index) =>
        ArrayCalls.Store(_spec, storage, pattern, out index);

    public bool Forget(float[] storage, int index) => ArrayCalls.Forget(_spec, storage, index);

    public void Certify(float[] storage) => ArrayCalls.Certify(_spec, storage);

    public int Save(float[] storage, byte[] image) => ArrayCalls.Save(_spec, storage, image);

    public LoadStatus Load(float[] storage, byte[] image) => ArrayCalls.Load(_spec, storage, image);

    public PortableNetwork CreateNetwork() => new(_spec);

    public RecallStatus Recall(
        PortableNetwork network,
        float[] storage,
        float[] cue,
        float[] result,
        float[] workspace,
        float tolerance,
        int maxIterations,
        float minSimilarity,
        bool plainIteration,
        out int index,
        out float similarity,
        out int iterations
    ) =>
        ArrayCalls.Recall(
            _spec,
            storage,
            cue,
            result,
            workspace,
            tolerance,
            maxIterations,
            minSimilarity,
            plainIteration,
            out index,
            out similarity,
            out iterations
        );
}
