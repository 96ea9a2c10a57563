using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>What every compiled model has, and a learning memory does not.</summary>
internal static class ModelMembers
{
    public static void Emit(MemberWriter members, ModelPlan plan)
    {
        ModelData model = plan.Model;
        SelfTestCase test = model.SelfTest;
        members.Constant("Memories", model.Memories, "The number of stored patterns.");
        members.Constant("WeightBytes", (int)plan.Layout.WeightBytes, "The size of the weights.");
        members.Add(
            Form.Common,
            "bool",
            "SelfTest",
            "Recalls a known cue and checks the answer against the one computed in training. It allocates its buffers.",
            Spec,
            members.Weights,
            Fixed("memory: " + Literal(test.Memory)),
            Fixed("stride: " + Literal(test.Stride)),
            Fixed("index: " + Literal(test.Index)),
            Fixed("recalled: " + Literal(test.Recalled)),
            Fixed("similarity: " + Literal(test.Similarity))
        );

        const string NoSuchMemory = "No memory has this index. Check the status of a recall before using its index.";
        members.Source.Summary("The label of a memory.");
        members.Source.Switch(
            "public static string Label(int index)",
            "index",
            model.Labels.Select((label, index) => (Literal(index), Literal(label))),
            $"throw new global::System.ArgumentException({Literal(NoSuchMemory)}, nameof(index))"
        );
    }
}
