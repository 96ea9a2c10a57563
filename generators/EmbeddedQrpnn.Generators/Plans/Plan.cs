using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Targets;

namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>
/// Everything that one type's generated source depends on. It compares by value, so that the source can be cached.
/// </summary>
internal abstract record Plan(TargetType Type, Target Target)
{
    public int StackBytes { get; init; } = Limits.DefaultStackBytes;

    public int MaxWorkspaceBytes { get; init; } = int.MaxValue;

    /// <summary>The error that prevents the source, or else a warning, or null.</summary>
    public abstract Fault? Check();

    protected Fault? CheckBudget(long bytes, string budget, int limit, string otherRemedy = "") =>
        bytes > limit ? Descriptors.OverBudget.With(Type.Name, bytes, budget, limit, otherRemedy) : null;
}
