using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Targets;

namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>A trained model to compile in.</summary>
internal sealed record ModelPlan(TargetType Type, Target Target, string FileName, ModelData Model) : Plan(Type, Target)
{
    public bool Screen { get; init; } = true;

    public int MaxWeightBytes { get; init; } = int.MaxValue;

    /// <summary>The sketch only adds speed, so it is left out where it alone would pass a limit.</summary>
    public WeightLayout Layout
    {
        get
        {
            WeightLayout without = Target.Lay(Model, Screen, sketch: false),
                with = Target.Lay(Model, Screen, sketch: true);
            long[] limits = [MaxWeightBytes, Limits.CompiledWeightBytesWarning, Limits.CompiledWeightBytes];
            return limits.Any(limit => without.WeightBytes <= limit && with.WeightBytes > limit) ? without : with;
        }
    }

    public override Fault? Check()
    {
        string name = QuotedText.Quote(FileName);
        if (Model.IsHopfield)
        {
            return Descriptors.Hopfield.With(name);
        }

        long bytes = Layout.WeightBytes;
        if (bytes > Limits.CompiledWeightBytes)
        {
            return Descriptors.OverLimits.With(
                name,
                "the weights are over the 64 MiB that can be compiled in. "
                    + "Train with --weights int16 or int8, or load the model at run time with QrpnnModel.Load."
            );
        }

        return CheckBudget(bytes, nameof(MaxWeightBytes), MaxWeightBytes, ", narrower --weights or Screen = false")
            ?? CheckBudget(Layout.WorkspaceBytes, nameof(MaxWorkspaceBytes), MaxWorkspaceBytes)
            ?? (bytes > Limits.CompiledWeightBytesWarning ? Descriptors.Large.With(name, bytes) : null);
    }

    /// <summary>A target may limit all the weights of an assembly together.</summary>
    public static Fault? CheckAssembly(IReadOnlyList<ModelPlan> plans)
    {
        long bytes = plans.Sum(plan => plan.Layout.WeightBytes);
        long limit = plans.Count > 0 ? plans[0].Target.AssemblyWeightBytes : 0;
        return bytes > limit ? Descriptors.NanoFrameworkLimit.With(bytes, limit) : null;
    }
}
