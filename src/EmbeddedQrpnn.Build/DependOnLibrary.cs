using System.Text.RegularExpressions;
using Microsoft.Build.Framework;

namespace EmbeddedQrpnn.Build;

/// <summary>
/// Copies a project's restored assets with EmbeddedQrpnn in place of EmbeddedQrpnn.Build among its own dependencies.
/// A task cannot count on a JSON library in every host, and NuGet writes these entries flat.
/// </summary>
public sealed class DependOnLibrary : Microsoft.Build.Utilities.Task
{
    /// <summary>The dependencies of one target framework: names, each with an object of texts.</summary>
    private static readonly Regex Dependencies = new(
        """
        "dependencies":\s*\{(?:[^{}]*\{[^{}]*\})+\s*\}
        """
    );

    private static readonly Regex Build = new(
        """
        "EmbeddedQrpnn\.Build":\s*\{[^{}]*(?<version>"version":\s*"[^"]*")[^{}]*\}
        """,
        RegexOptions.IgnoreCase
    );

    private static readonly Regex Library = new(
        """
        "EmbeddedQrpnn":\s*\{
        """,
        RegexOptions.IgnoreCase
    );

    /// <summary>The project.assets.json.</summary>
    [Required]
    public string Assets { get; set; } = "";

    /// <summary>Where to write the copy.</summary>
    [Required]
    public string Copy { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Copy));
        File.WriteAllText(Copy, Dependencies.Replace(File.ReadAllText(Assets), framework => Replace(framework.Value)));
        return true;
    }

    private static string Replace(string dependencies) =>
        Build.Replace(
            dependencies,
            Library.IsMatch(dependencies)
                ? """
                "EmbeddedQrpnn.Build": { "suppressParent": "All", "target": "Package", ${version} }
                """
                : """
                "EmbeddedQrpnn": { "target": "Package", ${version} }
                """
        );
}
