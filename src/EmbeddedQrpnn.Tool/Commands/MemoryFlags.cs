extern alias generator;

using System.CommandLine;
using EmbeddedQrpnn.Format;
using MemoryShape = generator::EmbeddedQrpnn.Generators.MemoryShape;

namespace EmbeddedQrpnn.Tool.Commands;

/// <summary>The options of 'qrpnn generate' that stand for the arguments of [QrpnnMemory].</summary>
internal sealed class MemoryFlags
{
    private readonly Option<int?> _capacity = Flags.Whole(
        "--capacity",
        "Writes a learning memory for this many patterns. A model, if given, sets the rest of its shape.",
        1,
        Limits.Memories
    );
    private readonly Option<InputEncoding?> _encoding = Flags.Choice<InputEncoding>(
        "--encoding",
        "What the learning memory's patterns stand for."
    );
    private readonly Option<(int Width, int Height)?> _size = Flags.Size("The size of its pictures.");
    private readonly Option<int?> _neurons = Flags.Whole(
        "--neurons",
        "The neurons in a raw pattern.",
        1,
        Limits.Neurons
    );
    private readonly Option<Algebra?> _algebra = Flags.Choice(
        "--algebra",
        "Their kind.",
        Algebra.Quaternion,
        Algebra.Complex,
        Algebra.Bipolar
    );
    private readonly Option<Excitation?> _excitation = Flags.Choice<Excitation>("--excitation", "Its excitation.");
    private readonly Option<double?> _sharpness = Flags.Real(
        "--sharpness",
        "Its sharpness, which raw patterns need.",
        "a number above 0",
        value => value > 0
    );

    public IEnumerable<Option> Options => [_capacity, .. ShapeOptions];

    private Option[] ShapeOptions => [_encoding, _size, _neurons, _algebra, _excitation, _sharpness];

    /// <summary>The learning memory that is asked for, or null for the model itself.</summary>
    public MemoryShape? Read(ParseResult args, ModelData? model)
    {
        Option? given = ShapeOptions.FirstOrDefault(option => args.GetResult(option) != null);
        if (given != null && model != null)
        {
            throw new UserError($"{given.Name} describes a learning memory that has no model. Leave one of them out.");
        }

        return (args.GetValue(_capacity), model) switch
        {
            (null, null) => throw new UserError("Give a model, or --capacity N for a learning memory."),
            (null, _) => null,
            (int capacity, null) => FromFlags(args, capacity),
            (int capacity, _) => Like(model, capacity),
        };
    }

    private static MemoryShape Like(ModelData model, int capacity)
    {
        Contracts.ModelSpec spec = DeviceExport.Describe(model);
        return new(capacity, spec.Neurons, (int)model.Algebra, (int)model.Excitation, model.Sharpness)
        {
            Encoding = (int)spec.Encoding,
            Size = (spec.ImageWidth, spec.ImageHeight),
        };
    }

    private MemoryShape FromFlags(ParseResult args, int capacity)
    {
        InputEncoding encoding = args.GetValue(_encoding) ?? InputEncoding.Raw;
        Excitation excitation = args.GetValue(_excitation) ?? Excitation.Exponential;
        bool raw = encoding == InputEncoding.Raw;
        bool pictures = PatternEncoding.Of(encoding, 1, 1) is ImagePatterns;
        bool hasDefaultSharpness = excitation == Excitation.Identity || (!raw && excitation == Excitation.Exponential);
        string? fault =
            raw != (args.GetValue(_neurons) != null) ? "Give either --encoding or --neurons."
            : pictures != (args.GetValue(_size) != null)
                ? "Give --size WxH with an encoding of pictures, and only then."
            : !hasDefaultSharpness && args.GetValue(_sharpness) is null
                ? "Give --sharpness. 'qrpnn train' on typical patterns prints a good value."
            : null;
        return fault != null
            ? throw new UserError(fault)
            : new(
                capacity,
                args.GetValue(_neurons) ?? 0,
                (int)(args.GetValue(_algebra) ?? Algebra.Quaternion),
                (int)excitation,
                args.GetValue(_sharpness) ?? 0
            )
            {
                Encoding = (int)encoding,
                Size = args.GetValue(_size) ?? default,
            };
    }
}
