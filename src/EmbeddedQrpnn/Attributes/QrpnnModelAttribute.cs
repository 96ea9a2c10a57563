using System;

namespace EmbeddedQrpnn;

/// <summary>Compiles a trained model into the partial type that carries this attribute.</summary>
/// <example><code>
/// [QrpnnModel("icons.qrpnn")]
/// static partial class Icons { }
/// </code></example>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class QrpnnModelAttribute : Attribute
{
    /// <summary>Names the model file.</summary>
    /// <param name="path">
    /// The file's name, with as many of its folders as tell it from the project's other models.
    /// </param>
    public QrpnnModelAttribute(string path) => Path = path;

    /// <summary>The model file.</summary>
    public string Path { get; }

    /// <summary>
    /// Set to false to leave out the int8 copy of the memories, which makes recall faster and the weights larger.
    /// </summary>
    public bool Screen { get; set; } = true;

    /// <summary>
    /// The most stack that recall may use as scratch. A model that needs more takes the caller's workspace.
    /// </summary>
    public int StackBytes { get; set; } = Limits.DefaultStackBytes;

    /// <summary>Fails the build if the weights take more bytes than this.</summary>
    public int MaxWeightBytes { get; set; } = int.MaxValue;

    /// <summary>Fails the build if recall needs more bytes of working memory than this.</summary>
    public int MaxWorkspaceBytes { get; set; } = int.MaxValue;
}
