using System.ComponentModel;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// What generated code calls in the portable profile. Each call is documented on the generated member of its name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class ArrayCalls
{
    public static RecallStatus Recall(
        in ModelSpec spec,
        float[] weights,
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
        ScalarRecall.Run(
            spec.View,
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

    public static RecallStatus RecallPacked(
        in ModelSpec spec,
        float[] weights,
        byte[] cue,
        byte[] result,
        float[] state,
        float[] workspace,
        out int index,
        out float similarity
    )
    {
        UnitNeurons.RequireLength(state, spec.Neurons, nameof(state));
        if (PackedRecall.TryFinish(spec.View, weights, cue, result, mayProve: true, out index, out similarity))
        {
            return RecallStatus.Recalled;
        }

        PackedBits.Unpack(cue, state);
        RecallStatus status = ScalarRecall.Run(
            spec.View,
            weights,
            state,
            state,
            workspace,
            tolerance: -1,
            Tolerances.DefaultIterations,
            minSimilarity: -1,
            plainIteration: false,
            out index,
            out similarity,
            out _
        );
        PackedBits.Pack(state, result);
        return status;
    }

    public static void CopyMemory(in ModelSpec spec, float[] weights, int index, float[] pattern) =>
        MemoryReader.Copy(spec.View, weights, index, pattern);

    public static bool SelfTest(
        in ModelSpec spec,
        float[] weights,
        int memory,
        int stride,
        int index,
        bool recalled,
        float similarity
    )
    {
        float[] state = new float[spec.PatternLength],
            workspace = new float[spec.WorkspaceLength];
        bool passed = true;
        for (int pass = 0; pass < 2; pass++)
        {
            MemoryReader.Copy(spec.View, weights, memory, state);
            ProbeCues.Negate(state, spec.Components, stride);
            passed &=
                ScalarRecall.Probe(
                    spec.View,
                    weights,
                    state,
                    workspace,
                    plain: pass == 1,
                    out int found,
                    out float measured
                ) == recalled;
            passed &= found == index && ProbeCues.SimilarityAgrees(measured, similarity);
        }

        return passed;
    }

    public static int FindFragile(in ModelSpec spec, float[] storage, float[] pattern, float[] workspace)
    {
        for (int position = 0; position < Memories.Count(spec.View, storage); position++)
        {
            int index = Memories.IndexAt(spec.View, storage, position);
            MemoryReader.Copy(spec.View, storage, index, pattern);
            ProbeCues.AddSlightNoise(pattern, spec.Components);
            if (
                !ScalarRecall.Probe(spec.View, storage, pattern, workspace, plain: false, out int found, out _)
                || found != index
            )
            {
                return index;
            }
        }

        return -1;
    }

    public static void Clear(in ModelSpec spec, float[] storage) => PatternStore.Clear(spec.View, storage);

    public static int Count(in ModelSpec spec, float[] storage) => Memories.Count(spec.View, storage);

    public static bool Contains(in ModelSpec spec, float[] storage, int index) =>
        Memories.PositionOf(spec.View, storage, index) >= 0;

    public static StoreStatus Store(in ModelSpec spec, float[] storage, float[] pattern, out int index) =>
        PatternStore.Store(spec.View, storage, pattern, out index);

    public static StoreStatus Store(in ModelSpec spec, float[] storage, float[] pattern, int label, out int index) =>
        PatternStore.Store(spec.View, storage, pattern, label, out index);

    public static bool Forget(in ModelSpec spec, float[] storage, int index) =>
        PatternStore.Forget(spec.View, storage, index);

    public static void Certify(in ModelSpec spec, float[] storage) => Certification.Certify(spec.View, storage);

    public static float Radius(in ModelSpec spec, float[] storage, int index) =>
        Certification.Radius(spec.View, storage, index);

    public static int Save(in ModelSpec spec, float[] storage, byte[] image) =>
        DeviceImage.Save(spec.View, storage, image);

    public static int Save(in ModelSpec spec, float[] storage, byte[] image, int sequence) =>
        DeviceImage.Save(spec.View, storage, image, sequence);

    public static int Sequence(in ModelSpec spec, byte[] image) => DeviceImage.Sequence(spec.View, image);

    public static LoadStatus Load(in ModelSpec spec, float[] storage, byte[] image) =>
        DeviceImage.Load(spec.View, storage, image);
}
