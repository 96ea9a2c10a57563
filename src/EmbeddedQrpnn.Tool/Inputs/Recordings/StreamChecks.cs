namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

/// <summary>Tells the user what was assumed of recordings' rate, and where their unit looks wrong.</summary>
internal static class StreamChecks
{
    public static void Tell(
        IReadOnlyList<(string Name, Recording Recording)> streams,
        InputSettings settings,
        Terminal terminal
    )
    {
        if (
            streams
                .FirstOrDefault(stream => stream.Recording.Steps is null && (settings.Accel || settings.NeedsRate))
                .Name
            is string untimed
        )
        {
            terminal.Notice(
                $"{untimed} has no times, so it is taken to have {Recording.AssumedRate} readings a second. Give --rate if not."
            );
        }

        if (settings.Model?.Encoding is AccelerationPatterns takes)
        {
            string[] doubts =
            [
                .. streams
                    .Select(stream =>
                        Gravity.Doubt(stream.Recording, takes) is string doubt ? $"{stream.Name}: {doubt}" : null
                    )
                    .OfType<string>(),
            ];
            if (doubts.Length > 0)
            {
                terminal.Warning(
                    doubts[0] + (doubts.Length > 1 ? $" The same goes for {doubts.Length - 1} more." : "")
                );
            }
        }
    }
}
