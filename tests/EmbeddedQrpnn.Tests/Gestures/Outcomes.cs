namespace EmbeddedQrpnn.Tests.Gestures;

/// <summary>The shares of cues that were named rightly, and that were accepted with a right and a wrong name.</summary>
internal sealed record Outcomes(double Right, double AcceptedRight, double AcceptedWrong)
{
    public static Outcomes Of(QrpnnModel model, IEnumerable<Sample> cues) =>
        Mean(
            cues.Select(cue =>
            {
                Classification found = model.Classify(cue.Floats);
                double right = model.Labels[found.Label] == cue.Label ? 1 : 0;
                return found.Accepted ? new Outcomes(right, right, 1 - right) : new(right, 0, 0);
            })
        );

    public static Outcomes Mean(IEnumerable<Outcomes> several)
    {
        Outcomes[] all = [.. several];
        return new(
            all.Average(each => each.Right),
            all.Average(each => each.AcceptedRight),
            all.Average(each => each.AcceptedWrong)
        );
    }
}
