#if NET || GENERATOR
using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

/// <summary>The parts of a model that recall needs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecallModel : IProofTables, IScreen;
#endif
