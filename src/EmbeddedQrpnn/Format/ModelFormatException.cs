using System;

namespace EmbeddedQrpnn;

/// <summary>A model file cannot be used. The message names the line, the cause and the remedy.</summary>
public sealed class ModelFormatException : FormatException
{
    internal ModelFormatException(string message, ModelFault fault)
        : base(message) => Fault = fault;

    internal ModelFault Fault { get; }
}

internal enum ModelFault
{
    Damaged,
    NewerFormat,
    OverLimits,
}
