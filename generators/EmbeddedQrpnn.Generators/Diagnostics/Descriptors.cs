namespace EmbeddedQrpnn.Generators.Diagnostics;

/// <summary>Every diagnostic. docs/diagnostics.md has a row for each.</summary>
internal static class Descriptors
{
    public static readonly Descriptor Missing = new(
        "QRPNN001",
        "Model file not found",
        "No model file matches {0}. The project has: {1}. Put the file in the project's folder, or add it as an "
            + "AdditionalFiles item."
    );

    public static readonly Descriptor Ambiguous = new(
        "QRPNN002",
        "Model file is ambiguous",
        "{0} matches several model files: {1}. Add enough folders to the name to tell them apart."
    );

    public static readonly Descriptor Damaged = new("QRPNN003", "Model file is damaged", "{0}, {1}");

    public static readonly Descriptor NewerFormat = new("QRPNN004", "Model file has a newer format", "{0}, {1}");

    public static readonly Descriptor NotPartial = new(
        "QRPNN005",
        "Type is not partial",
        "'{0}' is not partial. Add 'partial' to the marked type and to every type around it."
    );

    public static readonly Descriptor OverLimits = new("QRPNN006", "Model is over the limits", "{0}, {1}");

    public static readonly Descriptor Large = new(
        "QRPNN007",
        "Model is slow to compile",
        "{0} has {1} bytes of weights, and more than 8 MiB slows the build. "
            + "Train with --weights int16, or load it at run time with QrpnnModel.Load.",
        IsWarning: true
    );

    public static readonly Descriptor Hopfield = new(
        "QRPNN008",
        "Hopfield networks cannot be compiled in",
        "{0} holds a Hopfield network, a float64 baseline that only the qrpnn tool and EmbeddedQrpnn.Training run. "
            + "Train with --rule projection."
    );

    public static readonly Descriptor NanoFrameworkLimit = new(
        "QRPNN009",
        "Weights are over nanoFramework's limit",
        "This assembly's models have {0} bytes of weights together, and a nanoFramework assembly can hold {1}. "
            + "Train with --weights int16 or int8 or with fewer patterns, or move a model to another assembly."
    );

    public static readonly Descriptor OverBudget = new(
        "QRPNN010",
        "Model is over its budget",
        "'{0}' needs {1} bytes, and {2} allows {3}. Use fewer or smaller patterns{4}, or raise the budget."
    );

    public static readonly Descriptor BadArgument = new(
        "QRPNN011",
        "Attribute argument is out of range",
        "{0} must be {1}"
    );

    public static readonly Descriptor UnsuitableType = new(
        "QRPNN012",
        "Type cannot take the generated members",
        "'{0}' {1}"
    );

    public static readonly Descriptor OlderLibrary = new(
        "QRPNN013",
        "Library is older than the generator",
        "The generator needs EmbeddedQrpnn 0.3 or later, and the project references an earlier library. Update it."
    );
}
