namespace EmbeddedQrpnn.Tool;

/// <summary>Something the user can fix. The message names the file, the place and the remedy.</summary>
internal class UserError(string message) : Exception(message);
