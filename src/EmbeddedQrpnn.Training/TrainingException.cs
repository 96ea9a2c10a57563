namespace EmbeddedQrpnn.Training;

/// <summary>The patterns cannot be stored with these options. The message names the memories at fault and the remedy.</summary>
public sealed class TrainingException : Exception
{
    internal TrainingException(FormattableString message)
        : base(FormattableString.Invariant(message))
    {
    }
}
