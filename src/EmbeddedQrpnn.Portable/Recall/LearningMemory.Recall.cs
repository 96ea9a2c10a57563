namespace EmbeddedQrpnn.Kernels;

public sealed partial class LearningMemory
{
    /// <summary>Makes the network that recalls from this shape's storage.</summary>
    public PortableNetwork CreateNetwork() => new(
        _neurons, (Algebra)_components, _capacity, _excitation, _sharpness, OutputLayer.Inverse, -1, _gainsAt, _radiiAt, _gramAt, _inverseAt, null, null);

    /// <summary>Recalls as a compiled model does. An empty memory rejects every valid cue.</summary>
    public RecallStatus Recall(
        PortableNetwork network, float[] storage, float[] cue, float[] result, float[] workspace,
        float tolerance, int maxIterations, float minSimilarity, bool plainIteration, out int index, out float similarity, out int iterations)
    {
        RecallStatus status = network.Recall(
            storage, Count(storage), (int)storage[_horizonAt], cue, result, workspace, tolerance, maxIterations, minSimilarity, plainIteration, out index, out similarity, out iterations);
        index = index < 0 ? index : IndexAt(storage, index);
        return status;
    }
}
