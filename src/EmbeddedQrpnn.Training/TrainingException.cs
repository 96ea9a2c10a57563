namespace EmbeddedQrpnn.Training;

/// <summary>
/// The patterns cannot be stored with these options. The message names the memories at fault and the remedy.
/// </summary>
public sealed class TrainingException : Exception
{
    internal TrainingException(params FormattableString[] sentences)
        : base(string.Concat(sentences.Select(FormattableString.Invariant))) { }
}
