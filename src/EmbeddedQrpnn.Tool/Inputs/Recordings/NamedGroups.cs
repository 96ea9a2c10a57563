using System.Text.RegularExpressions;

namespace EmbeddedQrpnn.Tool.Inputs.Recordings;

internal static class NamedGroups
{
    extension(Regex alternatives)
    {
        /// <summary>The name of the group that is found first in a text; or null.</summary>
        public string? NameFoundIn(string text) =>
            alternatives.Match(text).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name;
    }
}
