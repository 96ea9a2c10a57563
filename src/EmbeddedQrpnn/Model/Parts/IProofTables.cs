using System.ComponentModel;

namespace EmbeddedQrpnn.Contracts;

#if NET || GENERATOR
/// <summary>What recall needs to finish early.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IProofTables : INetwork
{
    /// <summary>
    /// The updates that take any state inside a certified radius to its memory; zero if there are no radii.
    /// </summary>
    int Horizon { get; }

    /// <summary>2‖v‖/√n for each column of V.</summary>
    int GainsAt { get; }

    /// <summary>The certified radii.</summary>
    int RadiiAt { get; }

    /// <summary>C.</summary>
    int GramAt { get; }
}
#endif

#if NANOFRAMEWORK
public sealed partial class ModelSpec
#else
public partial struct ModelSpec
#endif
{
    public int Horizon;
    public int GainsAt = Absent;
    public int RadiiAt = Absent;
    public int GramAt = Absent;
}

#if NET
internal readonly ref partial struct SpecView : IProofTables
{
    public int Horizon => _spec.Horizon;
    public int GainsAt => _spec.GainsAt;
    public int RadiiAt => _spec.RadiiAt;
    public int GramAt => _spec.GramAt;
}
#endif
