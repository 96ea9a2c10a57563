#if NET || GENERATOR
using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>The sizes that the loops over patterns are compiled for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPatternShape
{
    int Neurons { get; }
    int Components { get; }
    int Memories { get; }
}
#endif
