using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn.Tests.Support;

/// <summary>Paths in the checkout, and the optional public data beside it.</summary>
internal static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string Configuration => BuildValue("Configuration");

    public static string Cifar => Data("cifar10/first-2000.bin");

    public static string BuildValue(string key) =>
        typeof(Repository)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == key)
            .Value!;

    public static string File(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public static string Fixture(string name) => File($"tests/EmbeddedQrpnn.Tests/Fixtures/{name}");

    /// <summary>Skips the test if the data set is absent.</summary>
    public static string Data(string path)
    {
        string full = Path.Combine(Environment.GetEnvironmentVariable("QRPNN_DATA") ?? File("../shared/data"), path);
        Assert.SkipUnless(Path.Exists(full), $"The public data {path} is absent. See docs/development.md.");
        return full;
    }

    /// <summary>An effort that an environment variable can raise.</summary>
    public static int Effort(string variable, int quick) =>
        Environment.GetEnvironmentVariable(variable) is string text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : quick;

    /// <summary>The tool runs in the invariant culture. Tests of other cultures set their own.</summary>
    [ModuleInitializer]
    internal static void UseInvariantCulture() =>
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

    private static string FindRoot(string folder) =>
        System.IO.File.Exists(Path.Combine(folder, "EmbeddedQrpnn.sln"))
            ? folder
            : FindRoot(Path.GetDirectoryName(folder)!);
}
