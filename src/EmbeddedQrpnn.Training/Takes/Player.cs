using System.Numerics;

namespace EmbeddedQrpnn.Training;

/// <summary>One row of a log: an orientation or rates, any acceleration, and the seconds before it.</summary>
internal readonly record struct Reading(Vector4 Turning, bool IsRates, Vector3? Acceleration, float Seconds);

/// <summary>Pushes readings to a spotter, and passes on what it finds and, if anyone listens, what it turns away.</summary>
internal sealed class Player
{
    private readonly float[] _spotter = new float[Spotter.Length];
    private readonly QrpnnModel _model;
    private readonly Action<SpottedGesture> _onGesture;
    private readonly Action<RejectedMotion>? _onRejection;

    public Player(
        QrpnnModel model,
        SpotMode mode,
        float minSimilarity,
        Action<SpottedGesture> onGesture,
        Action<RejectedMotion>? onRejection
    )
    {
        (_model, _onGesture, _onRejection) = (model, onGesture, onRejection);
        Spotter.Start(_spotter, mode, minSimilarity);
    }

    public void Push(Reading reading)
    {
        SpottedGesture gesture;
        Vector3 rates = reading.Turning.AsVector3();
        bool found = (reading.Acceleration, reading.IsRates) switch
        {
            (Vector3 acceleration, true) => _model.Push(_spotter, acceleration, rates, reading.Seconds, out gesture),
            (Vector3 acceleration, false) => _model.PushAcceleration(
                _spotter,
                acceleration,
                reading.Seconds,
                out gesture
            ),
            (null, true) => _model.Push(_spotter, rates, reading.Seconds, out gesture),
            (null, false) => _model.Push(_spotter, reading.Turning.AsQuaternion(), reading.Seconds, out gesture),
        };
        Report(found, gesture);
    }

    public void Finish()
    {
        for (bool found = true; found; )
        {
            found = _model.Flush(_spotter, out SpottedGesture gesture);
            Report(found, gesture);
        }
    }

    private void Report(bool found, SpottedGesture gesture)
    {
        if (found)
        {
            _onGesture(gesture);
        }

        if (_onRejection != null && _model.Explain(_spotter, out RejectedMotion motion))
        {
            _onRejection(motion);
        }
    }
}
