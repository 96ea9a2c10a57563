using System;
using System.ComponentModel;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Contract 1's portable model. Its callers pass the count and the horizon, which never change for a compiled model.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PortableNetwork
{
#pragma warning disable IDE0044 // A struct on every target but nanoFramework, and its horizon is set late.
    private ModelSpec _spec;
#pragma warning restore IDE0044

    [CLSCompliant(false)]
    public PortableNetwork(
        int neurons,
        Algebra algebra,
        int capacity,
        Excitation excitation,
        double sharpness,
        OutputLayer output,
        int scalesAt,
        int gainsAt,
        int radiiAt,
        int gramAt,
        int outputAt,
        short[]? int16Memories,
        sbyte[]? int8Memories
    )
    {
        _spec = new ModelSpec(1, neurons, algebra, capacity)
        {
            Excitation = excitation,
            Sharpness = sharpness,
            Output = output,
            ScalesAt = scalesAt,
            GainsAt = gainsAt,
            RadiiAt = radiiAt,
            GramAt = gramAt,
            OutputAt = outputAt,
            WorkspaceLength = (4 * capacity) + (neurons * (int)algebra),
            Rows =
                int16Memories != null ? new Int16Rows(int16Memories)
                : int8Memories != null ? new Int8Rows(int8Memories)
                : new Float32Rows(),
        };
    }

    public PortableNetwork(ModelSpec spec) => _spec = spec;

    public RecallStatus Recall(
        float[] weights,
        int count,
        int horizon,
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
    )
    {
        _spec.Horizon = horizon;
        return ArrayCalls.Recall(
            _spec,
            weights,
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

    public void CopyMemory(float[] weights, int index, float[] pattern) =>
        ArrayCalls.CopyMemory(_spec, weights, index, pattern);

    public bool SelfTest(
        float[] weights,
        int horizon,
        int memory,
        int stride,
        int index,
        bool recalled,
        float similarity
    )
    {
        _spec.Horizon = horizon;
        return ArrayCalls.SelfTest(_spec, weights, memory, stride, index, recalled, similarity);
    }
}
