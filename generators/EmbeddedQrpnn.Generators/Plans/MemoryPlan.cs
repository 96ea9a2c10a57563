using EmbeddedQrpnn.Generators.Diagnostics;
using EmbeddedQrpnn.Generators.Targets;
using EmbeddedQrpnn.Learning;

namespace EmbeddedQrpnn.Generators.Plans;

/// <summary>The shape of a learning memory.</summary>
internal sealed record MemoryPlan(TargetType Type, Target Target, int Neurons, int Capacity) : Plan(Type, Target)
{
    public Algebra Algebra { get; init; }

    public Excitation Excitation { get; init; }

    public double Sharpness { get; init; }

    public int MaxStorageBytes { get; init; } = int.MaxValue;

    public int PatternLength => Neurons * (int)Algebra;

    public long StorageBytes => sizeof(float) * StorageLayout.Length(PatternLength, Capacity);

    /// <summary>A device image records the sharpness as float32, so that is what the memory computes with.</summary>
    public ModelSpec Spec =>
        new(Contract.Newest, Neurons, Algebra, Capacity)
        {
            Excitation = Excitation,
            Sharpness = Excitation == Excitation.Identity ? 0 : (float)Sharpness,
            WorkspaceLength = Target.WorkspaceLength(PatternLength, Capacity),
            Learns = true,
        };

    public override Fault? Check() =>
        CheckShape()
        ?? CheckBudget(StorageBytes, nameof(MaxStorageBytes), MaxStorageBytes)
        ?? CheckBudget(sizeof(float) * Spec.WorkspaceLength, nameof(MaxWorkspaceBytes), MaxWorkspaceBytes);

    private Fault? CheckShape()
    {
        if (Neurons is < 1 or > Limits.Neurons)
        {
            return Descriptors.BadArgument.With("The neurons", "from 1 to 1,048,576");
        }

        if (Capacity is < 1 or > Limits.Memories)
        {
            return Descriptors.BadArgument.With("The capacity", "from 1 to 8,192");
        }

        if (!Enum.IsDefined(typeof(Algebra), Algebra) || !Enum.IsDefined(typeof(Excitation), Excitation))
        {
            return Descriptors.BadArgument.With("Algebra and Excitation", "named values of their types");
        }

        if (!Limits.IsValidSharpness(Excitation, Sharpness))
        {
            return Descriptors.BadArgument.With(
                "Sharpness",
                $"set, and {Limits.SharpnessRange(Excitation)}. 'qrpnn train' on typical patterns prints a good value."
            );
        }

        return StorageBytes > Limits.FileWeightBytes
            ? Descriptors.OverLimits.With(
                $"'{Type.Name}'",
                "the storage is over 1 GiB. Lower the neurons or the capacity."
            )
            : null;
    }
}
