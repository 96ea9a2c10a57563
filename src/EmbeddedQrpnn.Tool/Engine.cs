using System.Numerics.Tensors;

namespace EmbeddedQrpnn.Tool;

/// <summary>
/// Recalls with the float32 kernels or, on request and for a Hopfield model, with the float64 network.
/// </summary>
internal sealed class Engine(TrainedModel model, bool reference)
{
    private readonly Network? _network = reference || model.Data.IsHopfield ? model.ToNetwork() : null;
    private readonly QrpnnModel? _fast = reference || model.Data.IsHopfield ? null : model.ToRuntimeModel();

    private readonly QrpnnModel? _aligner = model.Data.Warps ? new(model.Data, screen: false) : null;

    public bool IsFloat64 => _network != null;

    public NetworkResult Recall(double[] cue, IterationOptions options, bool plain = false)
    {
        cue = Aligned(cue);
        if (_network != null)
        {
            return _network.Recall(cue, options);
        }

        if (!TensorPrimitives.IsFiniteAll<double>(cue))
        {
            return new(cue, RecallStatus.InvalidCue, -1, 0, 0);
        }

        // Normalised first, since a float64 cue can be out of float32's range.
        double[] wide = new double[cue.Length];
        float[] state = new float[cue.Length];
        Activation.Apply(cue, wide, model.Data.Components);
        TensorPrimitives.ConvertTruncating<double, float>(wide, state);
        RecallResult result = _fast!.Recall(
            state,
            state,
            new RecallOptions
            {
                Tolerance = (float?)options.Tolerance,
                MaxIterations = options.MaxIterations,
                MinSimilarity = (float?)options.MinSimilarity,
                PlainIteration = plain,
            }
        );
        TensorPrimitives.ConvertChecked<float, double>(state, wide);
        return new(wide, result.Status, result.Index, result.Iterations, result.Similarity) { Known = result.Known };
    }

    /// <summary>A motion is first warped onto its nearest take.</summary>
    private double[] Aligned(double[] cue)
    {
        float[] pattern = _aligner is null ? [] : Array.ConvertAll(cue, value => (float)value);
        return _aligner?.Align(pattern, pattern) >= 0 ? Array.ConvertAll(pattern, value => (double)value) : cue;
    }
}
