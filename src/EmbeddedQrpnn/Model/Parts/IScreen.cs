using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>The smaller copies of the memories, which rule most of them out.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IScreen : IWeights
{
    /// <summary>The most that rounding to int8 moves a memory, per neuron.</summary>
    float ScreenError { get; }

    /// <summary>The int8 copies of the memories.</summary>
    int ScreenAt { get; }

    /// <summary>The sum of each.</summary>
    int ScreenSumsAt { get; }

    /// <summary>A smaller copy still.</summary>
    int SketchAt { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public float ScreenError;
    public int ScreenAt = Absent;
    public int ScreenSumsAt = Absent;
    public int SketchAt = Absent;
}

#if NET
internal readonly ref partial struct SpecView : IScreen
{
    public float ScreenError => _spec.ScreenError;
    public int ScreenAt => _spec.ScreenAt;
    public int ScreenSumsAt => _spec.ScreenSumsAt;
    public int SketchAt => _spec.SketchAt;
}
#endif
