using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>
/// All the parts of a model. Generated code implements them with constants. Do not implement them by hand.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModel : IPictures, IGestures, IRecallModel
{
    InputEncoding Encoding { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public InputEncoding Encoding;
}

#if NET
internal readonly ref partial struct SpecView : IModel
{
    public InputEncoding Encoding => _spec.Encoding;
}
#endif
