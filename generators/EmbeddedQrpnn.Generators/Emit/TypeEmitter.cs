using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Members;
using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>
/// Writes the files of one type: which groups of members it gets, and then its target's private data.
/// </summary>
internal static class TypeEmitter
{
    public static string Members(ModelPlan plan, CancellationToken cancellation)
    {
        ModelData model = plan.Model;
        WeightLayout layout = plan.Layout;
        var source = new SourceWriter(
            plan.Type,
            cancellation,
            $"""
            /// <remarks>
            /// Compiled from {DocText(plan.FileName)}, hash {model.Hash}: a {Names.Of(
                model.Rule
            )} network of {model.Memories:N0} memories and
            /// {model.Neurons:N0} {Names.Of(model.Algebra)} neurons, with {Describe(
                model.Excitation,
                model.Sharpness
            )}.
            /// Its {Names.Of(
                model.WeightType
            )} weights take {layout.WeightBytes:N0} bytes, and a recall needs {layout.WorkspaceBytes:N0} bytes of scratch.
            /// It keeps no state, so any number of threads may call it, and only SelfTest allocates.
            /// </remarks>
            """
        );
        var members = new MemberWriter(source, plan, layout.Measure());
        RecallMembers.Emit(members);
        ModelMembers.Emit(members, plan);
        BitMembers.Emit(members);
        RecognitionMembers.Emit(members);
        LabelMembers.Emit(members, model.LabelNames);
        EncodingPlan.For(model.Encoding, model.Pictures.Length > 0).Emit(members);
        plan.Target.EmitData(source, members.Spec, model);
        return source.Finish();
    }

    public static string Weights(ModelPlan plan, CancellationToken cancellation)
    {
        var source = new SourceWriter(plan.Type, cancellation);
        source.Open($"private static partial class QrpnnData");
        plan.Target.EmitWeights(source, plan);
        return source.Finish();
    }

    public static string Members(MemoryPlan plan, CancellationToken cancellation)
    {
        var source = new SourceWriter(
            plan.Type,
            cancellation,
            $"""
            /// <remarks>
            /// A projection network that learns up to {plan.Capacity:N0} patterns of {plan.Neurons:N0} {Names.Of(
                plan.Algebra
            )} neurons,
            /// with {Describe(plan.Excitation, plan.Sharpness)}.
            /// The caller owns its {plan.StorageBytes:N0} bytes of storage, and no method allocates.
            /// Store, Forget, Clear, Certify and Load change the storage and must run alone;
            /// the other methods only read it and may run together.
            /// </remarks>
            """
        );
        var members = new MemberWriter(source, plan, plan.Spec);
        RecallMembers.Emit(members);
        LearningMembers.Emit(members, plan);
        RecognitionMembers.Emit(members);
        EncodingPlan.For(plan.Encoding).Emit(members);
        plan.Target.EmitData(source, members.Spec, model: null);
        return source.Finish();
    }
}
