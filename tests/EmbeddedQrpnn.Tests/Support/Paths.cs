extern alias portable;

using System.Runtime.Intrinsics;
using LoadedRecall = EmbeddedQrpnn.Recall.VectorRecall<
    EmbeddedQrpnn.Contracts.SpecView,
    EmbeddedQrpnn.Recall.ShapeExcitation<EmbeddedQrpnn.Contracts.SpecView>
>;
using PortableStatus = portable::EmbeddedQrpnn.RecallStatus;

namespace EmbeddedQrpnn.Tests.Support;

internal delegate RecallResult RecallPath(ReadOnlySpan<float> cue, Span<float> result, RecallOptions options);

/// <summary>Every way to recall with a model, behind one signature.</summary>
internal static class Paths
{
    private delegate PortableStatus PortableRecall(
        float[] cue,
        float[] result,
        float[] workspace,
        float tolerance,
        int maxIterations,
        float minSimilarity,
        bool plain,
        out int index,
        out float similarity,
        out int iterations
    );

    /// <summary>The loaded model at each width that this CPU has.</summary>
    public static IEnumerable<(string Name, RecallPath Recall)> Widths(QrpnnModel model) =>
        new (bool Runs, string Name, RecallPath Recall)[]
        {
            (true, "scalar", AtWidth<ScalarLanes>(model)),
            (Vector128.IsHardwareAccelerated, "128 bits", AtWidth<Lanes128>(model)),
            (Vector256.IsHardwareAccelerated, "256 bits", AtWidth<Lanes256>(model)),
            (Vector512.IsHardwareAccelerated, "512 bits", AtWidth<Lanes512>(model)),
        }
            .Where(path => path.Runs)
            .Select(path => (path.Name, path.Recall));

    /// <summary>For each model: generated for both profiles, and loaded at each width.</summary>
    public static (string Name, RecallPath Recall)[][] All(params TrainedModel[] models)
    {
        Type[] vector = Compiler.Types(Target.Vector, models),
            portable = Compiler.Types(Target.Portable, models);
        return
        [
            .. models.Select(
                (model, i) =>
                    ((string, RecallPath)[])
                        [
                            ("generated", Generated(vector[i])),
                            ("portable", Portable(portable[i])),
                            .. Widths(Parse(model.Text()).ToRuntimeModel()),
                        ]
            ),
        ];
    }

    /// <summary>The portable profile's loops, without generating code.</summary>
    public static RecallPath Scalar(PortableModel model) =>
        (cue, result, options) =>
        {
            float[] state = cue.ToArray();
            RecallStatus status = Contracts.ArrayCalls.Recall(
                model.Spec,
                model.Weights,
                state,
                state,
                Dirty(model.Spec.WorkspaceLength),
                options.Tolerance ?? -1,
                options.MaxIterations,
                options.MinSimilarity ?? -1,
                options.PlainIteration,
                out int index,
                out float similarity,
                out int iterations
            );
            state.CopyTo(result);
            return new(status, index, iterations, similarity);
        };

    public static RecallPath Generated(Type type) =>
        type.GetMethod("Recall", [typeof(ReadOnlySpan<float>), typeof(Span<float>), typeof(RecallOptions)])!
            .CreateDelegate<RecallPath>();

    public static RecallPath Portable(Type type)
    {
        PortableRecall recall = type.GetMethods()
            .Single(method => method.Name == "Recall" && method.GetParameters().Length == 10)
            .CreateDelegate<PortableRecall>();
        return (cue, result, options) =>
        {
            float[] state = result.ToArray(),
                workspace = Dirty(type.Constant("WorkspaceLength"));
            PortableStatus status = recall(
                cue == result ? state : cue.ToArray(),
                state,
                workspace,
                options.Tolerance ?? -1,
                options.MaxIterations,
                options.MinSimilarity ?? -1,
                options.PlainIteration,
                out int index,
                out float similarity,
                out int iterations
            );
            state.CopyTo(result);
            return new((RecallStatus)status, index, iterations, similarity);
        };
    }

    public static int Constant(this Type type, string name) => (int)type.GetField(name)!.GetRawConstantValue()!;

    public static object? Call(this Type type, string method, params object[] arguments) =>
        type.GetMethod(method)!.Invoke(null, arguments);

    public static (RecallResult Result, float[] State) Run(
        this RecallPath recall,
        float[] cue,
        RecallOptions options = default
    )
    {
        // NaN on both sides shows any read past the ends, and stays unless there is a write.
        float[] source = [float.NaN, .. cue, .. Dirty(16)],
            target = Dirty(cue.Length + 17);
        RecallResult result = recall(source.AsSpan(1, cue.Length), target.AsSpan(1, cue.Length), options);
        Assert.True(float.IsNaN(target[0]) && target[^16..].All(float.IsNaN));
        return (result, target[1..^16]);
    }

    private static float[] Dirty(int length) => [.. Enumerable.Repeat(float.NaN, length)];

    private static RecallPath AtWidth<T>(QrpnnModel model)
        where T : struct, IVector<T> =>
        (cue, result, options) =>
        {
            float[] workspace = Dirty(model.WorkspaceLength + 32);
            Span<float> scratch = LoadedRecall.Check(
                model.Shape,
                model.Weights,
                cue,
                result,
                workspace.AsSpan(0, model.WorkspaceLength)
            );
            var call = new LoadedRecall.Call(model.Shape, model.Weights, cue, result, scratch, options);
            RecallResult outcome = Dispatch.AtWidth<LoadedRecall.Call, RecallResult, T>(
                model.Shape.WeightType,
                ref call
            );
            Assert.True(workspace[^32..].All(float.IsNaN));
            return outcome;
        };
}
