using System.CommandLine;
using EmbeddedQrpnn.Tool.Experiments;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tool.Commands;

internal sealed class DrawCommand : ToolCommand
{
    private readonly Option<string> _output = Flags.Output("FOLDER", "Where to put the PNG files.");
    private readonly Option<int?> _count = Flags.Whole(
        "--count",
        "How many pictures (default 16).",
        1,
        Limits.Memories
    );
    private readonly Option<(int, int)?> _size = Flags.Size("Their size (default 32x32).");
    private readonly Option<Damage?> _damage = Flags.Parsed(
        "--damage",
        DamageNames,
        "Damages them as 'qrpnn evaluate' does, to have cues to try.",
        DamageNames,
        text => Array.Find(Damage.All, damage => damage.Name == text)
    );

    public DrawCommand(Terminal terminal)
        : base(
            terminal,
            "draw",
            "Draws the project's own pictures, to have something to train on.",
            "draw -o pictures --count 24"
        )
    {
        AddAll(_output, _count, _size, _damage);
    }

    private static string DamageNames => string.Join('|', Damage.All.Select(damage => damage.Name));

    protected override void Run(ParseResult args)
    {
        string folder = OutputFiles.Folder(args.GetRequiredValue(_output));
        int count = args.GetValue(_count) ?? 16;
        (int width, int height) = args.GetValue(_size) ?? (32, 32);
        using var files = new OutputFiles([], Terminal);
        for (int index = 0; index < count; index++)
        {
            Terminal.Report($"drawing {index + 1} of {count}");
            Picture picture = Gallery.Draw(index, width, height);
            picture = args.GetValue(_damage)?.Apply(picture, Noise.Seeded(1, index)) ?? picture;
            files.Add(Path.Combine(folder, Gallery.Name(index) + ".png"), stream =>
                PictureFile.WritePng(picture, stream)
            );
        }

        files.Commit();
        Terminal.Result($"{folder}: {count} picture{(count == 1 ? "" : "s")} of {width}x{height}.");
    }
}
