using System.Numerics;
using EmbeddedQrpnn;

namespace GestureRecall;

[QrpnnModel("gestures.qrpnn")]
internal static partial class Gestures;

/// <summary>
/// Cuts a 100 Hz stream of orientations into motions, at its pauses, and recalls each. It allocates only when
/// constructed.
/// </summary>
internal sealed class Recognizer
{
    /// <summary>
    /// The sensor is at rest once it has stayed this close to one orientation (about 3°) for this many readings.
    /// </summary>
    private const float RestDistance = 0.025f;
    private const int RestReadings = 30;

    private static readonly RecallOptions Options = new() { MinSimilarity = 0.985f };

    private readonly Quaternion[] _motion = new Quaternion[500];
    private Quaternion _anchor;
    private int _count,
        _resting;

    /// <summary>Takes the next reading. Returns a result when it ends a motion.</summary>
    public RecallResult? Add(Quaternion reading)
    {
        // q and -q are the same orientation. Only readings that moved are kept, so that jitter at rest adds no path.
        if (Math.Min((reading - _anchor).Length(), (reading + _anchor).Length()) > RestDistance)
        {
            (_anchor, _resting) = (reading, 0);
            _motion[Math.Min(_count, _motion.Length - 1)] = reading;
            _count = Math.Min(_count + 1, _motion.Length);
            return null;
        }

        if (++_resting != RestReadings)
        {
            return null;
        }

        // A handful of readings is a twitch, not a gesture.
        Span<Quaternion> state = stackalloc Quaternion[Gestures.Neurons];
        bool moved = _count >= 10 && Gestures.Encode(_motion.AsSpan(0, _count), state);
        _count = 0;
        return moved ? Gestures.Recall(state, state, Options) : null;
    }
}
