using EmbeddedQrpnn.Format;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Writes a compiled model's public members. The two profiles add how they recall and how they hold weights.</summary>
internal static class ModelEmitter
{
    public static readonly string[] MemberNames =
        [.. RecallEmitter.MemberNames, "Memories", "WeightBytes", "Label", "SelfTest", "ImageWidth", "ImageHeight", "Encode", "Decode"];

    public static string EmitMembers(ModelPlan plan)
    {
        ModelData model = plan.Model;
        var source = new SourceWriter(plan.Type, $"""
            /// <remarks>
            /// Compiled from {DocText(plan.FileName)}, hash {model.Hash}: a {Names.Of(model.Rule)} network of {model.Memories:N0} memories and
            /// {model.Neurons:N0} {Names.Of(model.Algebra)} neurons, with {Describe(model.Excitation, model.Sharpness)}.
            /// Its {Names.Of(model.WeightType)} weights take {plan.WeightBytes:N0} bytes, and a recall needs {4 * plan.WorkspaceLength:N0} bytes of scratch.
            /// Recall keeps no state, so any number of threads may call it.
            /// </remarks>
            """);
        source.Paragraph($"""
            /// <summary>The number of stored patterns.</summary>
            public const int Memories = {model.Memories};

            /// <summary>The size of the weights.</summary>
            public const int WeightBytes = {plan.WeightBytes};
            """);
        var recall = new RecallEmitter(source, plan.Profile, overStorage: false);
        recall.Constants(model.Neurons, model.Algebra, plan.WorkspaceLength);
        EmitEncoding(source, plan);
        SelfTestCase test = model.SelfTest;
        string selfTest = FormattableString.Invariant(
            $"memory: {test.Memory}, stride: {test.Stride}, index: {test.Index}, recalled: {Literal(test.Recalled)}, similarity: {Literal(test.Similarity)}");
        if (plan.Profile == Profile.Vector)
        {
            VectorModelEmitter.EmitMembers(source, recall, plan, selfTest);
        }
        else
        {
            PortableModelEmitter.EmitMembers(source, recall, plan, selfTest);
        }

        return source.Finish();
    }

    public static string EmitWeights(ModelPlan plan)
    {
        var source = new SourceWriter(plan.Type);
        source.Open($"private static partial class QrpnnData");
        if (plan.Profile == Profile.Vector)
        {
            VectorModelEmitter.EmitWeights(source, plan);
        }
        else
        {
            PortableModelEmitter.EmitWeights(source, plan.Model);
        }

        return source.Finish();
    }

    private static void EmitEncoding(SourceWriter source, ModelPlan plan)
    {
        Profile profile = plan.Profile;
        string neuron = profile == Profile.Vector ? Quaternion : "float";
        if (plan.Model.Encoding is ImagePatterns image)
        {
            source.Paragraph($"""
                /// <summary>The pixels across an image.</summary>
                public const int ImageWidth = {image.Width};

                /// <summary>The pixels down an image.</summary>
                public const int ImageHeight = {image.Height};

                /// <summary>Encodes an image, row by row and three bytes to a pixel, as the model's were.</summary>
                public static void Encode({Readable("byte", profile)} rgb, {Writable(neuron, profile)} pattern) =>
                    {Library}.ColorEncoding.Encode(rgb, pattern, {Library}.ColorMapping.{image.Mapping});

                /// <summary>Decodes a pattern as an image.</summary>
                public static void Decode({Readable(neuron, profile)} pattern, {Writable("byte", profile)} rgb) =>
                    {Library}.ColorEncoding.Decode(pattern, rgb, {Library}.ColorMapping.{image.Mapping});
                """);
        }
        else if (plan.Model.Encoding is OrientationPatterns motion)
        {
            (string countParameter, string count) = profile == Profile.Vector ? ("", "") : ("int count, ", "count, ");
            source.Paragraph($"""
                /// <summary>Encodes a recording of orientations as the model's were. Returns false if no reading is usable.</summary>
                public static bool Encode({Readable(neuron, profile)} readings, {countParameter}{Writable(neuron, profile)} pattern) =>
                    {Library}.OrientationEncoding.Encode(readings, {count}pattern, {Library}.Resampling.{motion.Resampling}, {Library}.OrientationFrame.{motion.Frame});
                """);
        }
    }
}
