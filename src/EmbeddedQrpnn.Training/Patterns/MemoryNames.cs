namespace EmbeddedQrpnn.Training;

/// <summary>How messages name memories: by index too, since labels can repeat.</summary>
internal static class MemoryNames
{
    public static string Of(IReadOnlyList<string> labels, int index) =>
        FormattableString.Invariant($"{index} '{labels[index]}'");

    public static string Of(IReadOnlyList<string> labels, IReadOnlyList<int> indices)
    {
        const int Shown = 8;
        string names = string.Join(", ", indices.TakeLast(Shown).Select(index => Of(labels, index)));
        return indices.Count > Shown
            ? FormattableString.Invariant($"{names} and {indices.Count - Shown} others")
            : names;
    }
}
