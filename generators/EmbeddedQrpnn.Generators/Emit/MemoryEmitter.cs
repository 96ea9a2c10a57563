using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Kernels;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Writes the members of a learning memory, for either profile.</summary>
internal static class MemoryEmitter
{
    public static readonly string[] MemberNames =
        [.. RecallEmitter.MemberNames, "Capacity", "StorageLength", "StorageBytes", "ImageBytes", "Clear", "Count", "Contains", "Store", "Forget", "Certify", "Save", "Load"];

    public static string Emit(MemoryPlan plan)
    {
        var source = new SourceWriter(plan.Type, $"""
            /// <remarks>
            /// A projection network that learns up to {plan.Capacity:N0} patterns of {plan.Neurons:N0} {Names.Of(plan.Algebra)} neurons, with {Describe(plan.Excitation, plan.Sharpness)}.
            /// The caller owns its {4 * plan.StorageLength:N0} bytes of storage, and no method allocates. Store, Forget, Clear, Certify and Load
            /// change the storage and must run alone; the other methods only read it and may run together.
            /// </remarks>
            """);
        var recall = new RecallEmitter(source, plan.Profile, overStorage: true);
        recall.Constants(plan.Neurons, plan.Algebra, plan.WorkspaceLength);
        EmitOperations(source, plan);
        float sharpness = plan.Excitation == Excitation.Identity ? 0 : (float)plan.Sharpness;
        string create = $"new {Kernel}.LearningMemory(Neurons, Capacity, {Library}.Algebra.{plan.Algebra}, {Library}.Excitation.{plan.Excitation}, {Literal(sharpness)})";
        if (plan.Profile == Profile.Vector)
        {
            recall.Vector("QrpnnData.Memory.Recall(new QrpnnShape(Count(storage), QrpnnData.Memory.Horizon(storage)), storage, ", plan.Algebra, 4 * plan.WorkspaceLength <= plan.StackBytes);
            ShapeOf(plan).Emit(source);
            source.Open($"private static class QrpnnData");
            source.Lines($"public static {Kernel}.LearningMemory Memory => {create};");
        }
        else
        {
            recall.Portable("QrpnnData.Memory.Recall(QrpnnData.Network, storage, ");
            source.Open($"private static class QrpnnData");
            source.Lines($"""
                public static readonly {Kernel}.LearningMemory Memory = {create};
                public static readonly {Kernel}.PortableNetwork Network = Memory.CreateNetwork();
                """);
        }

        return source.Finish();
    }

    private static void EmitOperations(SourceWriter source, MemoryPlan plan)
    {
        Profile profile = plan.Profile;
        string writable = Writable("float", profile), readable = Readable("float", profile);
        source.Paragraph($"""
            /// <summary>The most patterns that can be stored at once.</summary>
            public const int Capacity = {plan.Capacity};

            /// <summary>The floats of storage. All zeros is an empty memory.</summary>
            public const int StorageLength = {plan.StorageLength};

            /// <summary>The same storage, in bytes.</summary>
            public const int StorageBytes = {4 * plan.StorageLength};

            /// <summary>The size of a saved image when the memory is full.</summary>
            public const int ImageBytes = {StorageLayout.ImageBytes(plan.PatternLength, plan.Capacity)};

            /// <summary>Forgets everything, whatever the storage held.</summary>
            public static void Clear({writable} storage) => QrpnnData.Memory.Clear(storage);

            /// <summary>The number of stored patterns.</summary>
            public static int Count({readable} storage) => QrpnnData.Memory.Count(storage);

            /// <summary>Whether a pattern is stored under an index.</summary>
            public static bool Contains({readable} storage, int index) => QrpnnData.Memory.Contains(storage, index);

            /// <summary>Forgets the pattern under an index; the others keep theirs. Returns false if there is none.</summary>
            public static bool Forget({writable} storage, int index) => QrpnnData.Memory.Forget(storage, index);

            /// <summary>Lets recall finish early until the next Store or Forget. It changes no answer, and costs far more than one Store.</summary>
            public static void Certify({writable} storage) => QrpnnData.Memory.Certify(storage);

            /// <summary>Writes the contents, with a checksum, to the start of an image. Returns the bytes written: at most <see cref="ImageBytes"/>.</summary>
            public static int Save({readable} storage, {Writable("byte", profile)} image) => QrpnnData.Memory.Save(storage, image);

            /// <summary>Replaces the contents with those of an image from Save or <c>qrpnn export</c>. A refused image changes nothing.</summary>
            public static {Library}.LoadStatus Load({writable} storage, {Readable("byte", profile)} image) => QrpnnData.Memory.Load(storage, image);
            """);
        foreach (string element in PatternElements(plan.Algebra, profile))
        {
            string floats = element == "float" ? "pattern" : $"{Marshal}.Cast<{element}, float>(pattern)";
            source.Paragraph($"""
                /// <summary>Stores a pattern under the lowest free index. A refused pattern changes nothing.</summary>
                public static {Library}.StoreStatus Store({writable} storage, {Readable(element, profile)} pattern, out int index) =>
                    QrpnnData.Memory.Store(storage, {floats}, out index);

                /// <summary>Copies out the pattern stored under an index.</summary>
                public static void CopyMemory({readable} storage, int index, {Writable(element, profile)} pattern) =>
                    QrpnnData.Memory.CopyMemory(storage, index, {floats});
                """);
        }
    }

    private static ShapeEmitter ShapeOf(MemoryPlan plan) =>
        new(plan.Neurons, plan.Algebra, plan.Capacity, plan.Excitation, plan.Sharpness, WeightType.Float32, OutputLayer.Inverse, 4 * plan.StorageLength)
        {
            GainsAt = 4 * StorageLayout.GainsAt(plan.PatternLength, plan.Capacity),
            RadiiAt = 4 * StorageLayout.RadiiAt(plan.PatternLength, plan.Capacity),
            GramAt = 4 * StorageLayout.GramAt(plan.PatternLength, plan.Capacity),
            OutputAt = 4 * StorageLayout.InverseAt(plan.PatternLength, plan.Capacity),
        };
}
