using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Kernels;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Which library the generated code calls. nanoFramework gets the portable code, under stricter limits.</summary>
internal enum Profile
{
    Vector,
    Portable,
    NanoFramework,
}

/// <summary>The type that receives generated members.</summary>
/// <param name="Namespace">Empty for the global namespace.</param>
/// <param name="Declarations">A line for the type and each type around it, outermost first.</param>
/// <param name="Name">The type's own name.</param>
internal sealed record TargetType(string Namespace, string Declarations, string Name)
{
    /// <summary>The hash tells apart types of one name in different places, even where file names ignore case.</summary>
    public string FileName(string part)
    {
        var hash = new LineChecksum();
        hash.Add(QuotedText.Quote(Namespace + "\n" + Declarations));
        return $"{new string([.. Name.Select(c => c < 128 ? c : '_')])}.{hash.ToString().Remove(8)}{part}.g.cs";
    }
}

/// <summary>Everything that the source of a compiled model depends on.</summary>
internal sealed record ModelPlan(TargetType Type, Profile Profile, string FileName, ModelData Model, bool Screen, int StackBytes)
{
    public const string TooLargeToCompile =
        "the weights are over the 64 MiB that can be compiled in. Train with --weights int16 or int8, or load the model at run time with QrpnnModel.Load.";

    public WeightLayout Layout => new(Model, Screen);

    public long WeightBytes => Profile == Profile.Vector ? Layout.WeightBytes : Model.BlockBytes;

    public int WorkspaceLength => Profile == Profile.Vector ? Layout.WorkspaceLength : WorkspaceLayout.Portable(Model.PatternLength, Model.Memories);
}

/// <summary>Everything that the source of a learning memory depends on.</summary>
internal sealed record MemoryPlan(TargetType Type, Profile Profile, int Neurons, int Capacity, Algebra Algebra, Excitation Excitation, double Sharpness, int StackBytes)
{
    public int PatternLength => Neurons * (int)Algebra;

    public long StorageLength => StorageLayout.Length(PatternLength, Capacity);

    public int WorkspaceLength => Profile == Profile.Vector ? WorkspaceLayout.Vector(PatternLength, Capacity, screen: false) : WorkspaceLayout.Portable(PatternLength, Capacity);
}
