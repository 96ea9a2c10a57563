using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Emit;
using EmbeddedQrpnn.Generators.Plans;

namespace EmbeddedQrpnn.Generators.Targets;

/// <summary>
/// Everything that differs between the runtimes that code is generated for. The members are written once, over this.
/// </summary>
internal abstract class Target
{
    public static Target Vector { get; } = new VectorTarget();

    public static Target Portable { get; } = new PortableTarget();

    public static Target NanoFramework { get; } = new NanoFrameworkTarget();

    /// <summary>The library's class that generated members call.</summary>
    public abstract string Calls { get; }

    /// <summary>The expression that describes the model to the library.</summary>
    public abstract string Model { get; }

    /// <summary>Whether methods take spans, return structs and may keep their scratch on the stack.</summary>
    public abstract bool HasSpans { get; }

    public virtual bool HasGenerics => true;

    /// <summary>The most weights that all the models of an assembly may have together.</summary>
    public virtual long AssemblyWeightBytes => long.MaxValue;

    public abstract string Readable(string element);

    public abstract string Writable(string element);

    public abstract WeightLayout Lay(ModelData model, bool screen, bool sketch);

    public abstract int WorkspaceLength(int patternLength, int memories);

    /// <summary>
    /// Writes the private members that describe a model and give its weights; for a learning memory, the model is null.
    /// </summary>
    public abstract void EmitData(SourceWriter source, ModelSpec spec, ModelData? model);

    /// <summary>Writes the weights themselves, inside the class QrpnnData.</summary>
    public abstract void EmitWeights(SourceWriter source, ModelPlan plan);
}
