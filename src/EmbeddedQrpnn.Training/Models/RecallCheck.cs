using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>
/// Recalls each memory from itself, in the arithmetic of each profile, to find those that a device would lose.
/// </summary>
internal sealed class RecallCheck(ModelData model)
{
    /// <summary>A lost memory can take a hundred updates, so the check ends once it has found this many.</summary>
    public const int MostReported = 8;

    /// <summary>
    /// A memory whose radius is this large needs no trial: its overlap with itself is inside the radius by many times
    /// the rounding allowed for, so every profile proves it at once.
    /// </summary>
    private const float SafeRadius = 0.02f;

    /// <summary>Nor does a memory of a correlation network, if all the others together weigh at most this.</summary>
    private const double SafeCrosstalk = 1e-5;

    private readonly Lazy<QrpnnModel> _vector = new(() => new(model));
    private readonly Lazy<PortableModel> _portable = new(() => new(model));

    /// <summary>The first memories that are lost, in order.</summary>
    public static int[] FindLost(ModelData model)
    {
        if (model.IsHopfield || HasNegligibleCrosstalk(model))
        {
            return [];
        }

        var check = new RecallCheck(model);
        List<int> lost = [];
        IEnumerable<int> doubtful = Enumerable
            .Range(0, model.Memories)
            .Where(memory => model.Radii.ElementAtOrDefault(memory) < SafeRadius);
        foreach (int[] batch in doubtful.Chunk(MostReported).TakeWhile(_ => lost.Count < MostReported))
        {
            lost.AddRange(batch.AsParallel().AsOrdered().Where(memory => !check.ComesBack(memory)));
        }

        return [.. lost.Take(MostReported)];
    }

    private static bool HasNegligibleCrosstalk(ModelData model)
    {
        double strongest = ExcitationRatio.Of(
            model.Excitation,
            model.Sharpness,
            ExcitationRatio.Clamp(model.Closest.Overlap),
            1
        );
        bool wellApart = model.Closest.Overlap < 1 - (SafeRadius * SafeRadius);
        return model is { Rule: Rule.Correlation, Excitation: not Excitation.Identity }
            && wellApart
            && strongest * model.Memories <= SafeCrosstalk;
    }

    private bool ComesBack(int memory)
    {
        float[] state = new float[model.PatternLength];
        _vector.Value.CopyMemory(memory, state);
        RecallResult result = _vector.Value.Recall(
            state,
            state,
            new RecallOptions { MaxIterations = ProbeCues.MaxIterations }
        );
        if (result.Status != RecallStatus.Recalled || !IsSame(result.Index, memory))
        {
            return false;
        }

        PortableModel portable = _portable.Value;
        float[] workspace = new float[portable.Spec.WorkspaceLength];
        MemoryReader.Copy(portable.Spec.View, portable.Weights, memory, state);
        return ScalarRecall.Probe(
                portable.Spec.View,
                portable.Weights,
                state,
                workspace,
                plain: false,
                out int index,
                out _
            ) && IsSame(index, memory);
    }

    /// <summary>A duplicate has a warning of its own, and either copy is a right answer.</summary>
    private bool IsSame(int first, int second)
    {
        int bytes = (int)(model.RowBytes / model.Memories);
        return model.Rows.AsSpan(first * bytes, bytes).SequenceEqual(model.Rows.AsSpan(second * bytes, bytes));
    }
}
