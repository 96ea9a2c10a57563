using System;

namespace EmbeddedQrpnn;

/// <summary>The exceptions for a caller's bugs. Bad data gives a status instead.</summary>
internal static class Misuse
{
    public static ArgumentException WrongLength(string name, int expected, int actual) =>
        new(
            "Expected "
                + Number(expected)
                + " values but got "
                + Number(actual)
                + ". Size the buffer from the model's constants.",
            name
        );

    public static ArgumentException TooShort(string name, int expected, int actual) =>
        new(
            "Expected at least "
                + Number(expected)
                + " values but got "
                + Number(actual)
                + ". Size the buffer from the model's constants.",
            name
        );

    public static void RequireAtLeast(string name, int expected, int actual)
    {
        if (actual < expected)
        {
            throw TooShort(name, expected, actual);
        }
    }

    public static ArgumentException NotAMemory(string name) =>
        new("The storage does not hold a memory. Call Clear or Load first.", name);

    public static ArgumentException Overlapping(string name) =>
        new("The buffers overlap. Only a cue and its result may share memory, and then all of it.", name);

    public static ArgumentException NoSuchMemory(string name, int index) =>
        new(
            "No memory has the index " + Number(index) + ". Check the status of a recall before using its index.",
            name
        );

#if NANOFRAMEWORK
    private static string Number(int value) => value.ToString();
#else
    private static string Number(int value) => value.ToString(System.Globalization.CultureInfo.InvariantCulture);
#endif
}
