using EmbeddedQrpnn.Arithmetic;

namespace EmbeddedQrpnn.Kernels;

// The early finish; docs/proof.md has the argument.
public sealed partial class PortableNetwork
{
    /// <summary>Sums are taken in float64, so an overlap carries only the few roundings of its float32 factors.</summary>
    private const double OverlapError = 8.0 / (1 << 24);

    /// <summary>Whether the state, or the next one, is inside the radius of the nearest memory.</summary>
    private bool ProveByOverlaps(float[] weights, int count, int nearest, bool whole, float[] workspace, int overlapsAt)
    {
        double peak = workspace[overlapsAt + nearest], radius = weights[_radiiAt + nearest];
        if (whole && IsInsideRadius(weights, nearest, peak))
        {
            return true;
        }

        if (_gramAt < 0 || peak < Tolerances.LowestProvableOverlap)
        {
            return false;
        }

        double bound = 0, lowPeak = peak - OverlapError, highPeak = ExcitationRatio.Clamp(peak + OverlapError);
        for (int memory = 0; memory < count && bound < radius; memory++)
        {
            if (memory == nearest)
            {
                continue;
            }

            // A noisy cue usually excites the others more than the memory does, and then the lower end cannot matter.
            double overlap = workspace[overlapsAt + memory], atMemory = weights[_gramAt + (nearest * _stride) + memory];
            double highest = ExcitationRatio.Of(_excitation, _sharpness, ExcitationRatio.Clamp(overlap + OverlapError), lowPeak);
            double lowest = highest >= 2 * atMemory ? 0 : ExcitationRatio.Of(_excitation, _sharpness, ExcitationRatio.Clamp(overlap - OverlapError), highPeak);
            if (!ScalarMath.IsFinite(highest))
            {
                return false;
            }

            double deviation = highest - atMemory > atMemory - lowest ? highest - atMemory : atMemory - lowest;
            bound += weights[_gainsAt + memory] * (deviation + (1e-6 * atMemory));
        }

        return !double.IsNaN(bound) && bound < radius;
    }

    private bool IsInsideRadius(float[] weights, int memory, double overlap) =>
        2 * Tolerances.NeuronLength * (1 - overlap + OverlapError) < Square(weights[_radiiAt + memory]);
}
