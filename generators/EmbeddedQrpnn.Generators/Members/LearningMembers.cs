using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;
using EmbeddedQrpnn.Learning;
using static EmbeddedQrpnn.Generators.Emit.Argument;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Members;

/// <summary>The members of a learning memory.</summary>
internal static class LearningMembers
{
    private static readonly Argument Changed = Writable("float", "storage"),
        Index = Of("int", "index");

    public static void Emit(MemberWriter members, MemoryPlan plan)
    {
        members.Constant("Capacity", plan.Capacity, "The most patterns that can be stored at once.");
        members.Constant(
            "StorageLength",
            members.Spec.WeightLength,
            "The floats of storage. All zeros is an empty memory."
        );
        members.Constant("StorageBytes", (int)plan.StorageBytes, "The same storage, in bytes.");
        members.Constant(
            "ImageBytes",
            (int)StorageLayout.ImageBytes(plan.PatternLength, plan.Capacity),
            "The size of a saved image when the memory is full."
        );
        EmitChanges(members);
        EmitQuestions(members);
    }

    private static void EmitChanges(MemberWriter members)
    {
        members.Add(Form.Common, "void", "Clear", "Forgets everything, whatever the storage held.", Spec, Changed);
        members.Add(
            Form.Common,
            Library + ".StoreStatus",
            "Store",
            "Stores a pattern under the lowest free index. A refused pattern changes nothing.",
            Spec,
            Changed,
            ReadablePattern("pattern"),
            Out("int", "index")
        );
        members.Add(
            Form.Common,
            Library + ".StoreStatus",
            "Store",
            "Stores a pattern with the number of its label, from 0 to 16,383.",
            Spec,
            Changed,
            ReadablePattern("pattern"),
            Of("int", "label"),
            Out("int", "index")
        );
        members.Add(
            Form.Common,
            "bool",
            "Forget",
            "Forgets the pattern under an index; the others keep theirs. Returns false if there is none.",
            Spec,
            Changed,
            Index
        );
        members.Add(
            Form.Common,
            "void",
            "Certify",
            "Lets recall finish early until the next Store or Forget. "
                + "It changes no answer, and costs far more than one Store.",
            Spec,
            Changed
        );
        members.Add(
            Form.Common,
            Library + ".LoadStatus",
            "Load",
            "Replaces the contents with those of an image from Save or <c>qrpnn export</c>. "
                + "A refused image changes nothing.",
            Spec,
            Changed,
            Readable("byte", "image")
        );
    }

    private static void EmitQuestions(MemberWriter members)
    {
        Argument storage = members.Weights;
        members.Add(Form.Common, "int", "Count", "The number of stored patterns.", Spec, storage);
        members.Add(
            Form.Common,
            "bool",
            "Contains",
            "Whether a pattern is stored under an index.",
            Spec,
            storage,
            Index
        );
        members.Add(
            Form.Common,
            "float",
            "Radius",
            "After Certify, the distance per neuron within which every cue is recalled as this pattern. "
                + "Zero promises nothing.",
            Spec,
            storage,
            Index
        );
        members.Add(
            Form.Common,
            "int",
            "FindFragile",
            "The index of a pattern that does not come back from 1% noise, or -1 if all do. "
                + "The pattern passed in is overwritten.",
            Spec,
            storage,
            WritablePattern("pattern"),
            members.Workspace
        );
        members.Add(
            Form.Common,
            "int",
            "Save",
            "Writes the contents, with a checksum, to the start of an image. Returns the bytes written: "
                + "at most ImageBytes.",
            Spec,
            storage,
            Writable("byte", "image")
        );
        members.Add(
            Form.Common,
            "int",
            "Save",
            "Writes the contents with a sequence number, which tells the newer of two images.",
            Spec,
            storage,
            Writable("byte", "image"),
            Of("int", "sequence")
        );
        members.Add(
            Form.Common,
            "int",
            "Sequence",
            "The sequence number that an image was saved with, or -1 if it would not load.",
            Spec,
            Readable("byte", "image")
        );
    }
}
