using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>How a frame becomes a pattern. The width is zero unless the patterns are pictures.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPictures : IRecognition
{
    int ImageWidth { get; }

    int ImageHeight { get; }

    ColorMapping Mapping { get; }

    /// <summary>The colour behind the memories' transparent pixels, as 0xRRGGBB, where the model records one.</summary>
    int Background { get; }

    /// <summary>Whether the memories are grey, so that only a frame's luma is read.</summary>
    bool IsGray { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public int ImageWidth;
    public int ImageHeight;
    public ColorMapping Mapping;
    public int Background = Absent;
    public bool IsGray;
}

#if NET
internal readonly ref partial struct SpecView : IPictures
{
    public int ImageWidth => _spec.ImageWidth;
    public int ImageHeight => _spec.ImageHeight;
    public ColorMapping Mapping => _spec.Mapping;
    public int Background => _spec.Background;
    public bool IsGray => _spec.IsGray;
}
#endif
