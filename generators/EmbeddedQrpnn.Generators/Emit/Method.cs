namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>Which targets get a method, and with which overloads.</summary>
internal enum Form
{
    /// <summary>Every target. With spans, it also gets overloads for Quaternion and for scratch on the stack.</summary>
    Common,

    /// <summary>Only targets with spans, and with those overloads. It may take and return structs.</summary>
    Spans,

    /// <summary>Every target, without further overloads: the form with out values in place of a struct.</summary>
    OutValues,

    /// <summary>Only targets without spans.</summary>
    Arrays,
}

/// <summary>A generated method, which is one call down into the library.</summary>
internal sealed record Method(Form Form, string Returns, string Name, string Summary, params Argument[] Arguments)
{
    /// <summary>The library's method, where its name is another.</summary>
    public string Calls { get; init; } = Name;

    /// <summary>The library's class, where that is not the target's own.</summary>
    public string? Class { get; init; }
}
