using EmbeddedQrpnn;

// Learns three glyphs, recalls one from a smudged copy, saves to a stand-in for flash, and carries on after a restart.
(string Name, string Pixels)[] glyphs =
[
    ("T", "##### ..#.. ..#.. ..#.. ..#.."),
    ("L", "#.... #.... #.... #.... #####"),
    ("X", "#...# .#.#. ..#.. .#.#. #...#"),
];
const string SmudgedL = "#..#. #???? ..... #...# ##.##";

Span<float> storage = stackalloc float[Glyphs.StorageLength];
Glyphs.Clear(storage);
foreach ((string name, string pixels) in glyphs)
{
    Console.WriteLine($"Enrol {name}: {Glyphs.Store(storage, Neurons(pixels), out int index)} as {index}");
}

Console.WriteLine($"Enrol T again: {Glyphs.Store(storage, Neurons(glyphs[0].Pixels), out int twin)} of {twin}");
Glyphs.Certify(storage);
Recall(storage);

Span<byte> flash = stackalloc byte[Glyphs.ImageBytes];
int saved = Glyphs.Save(storage, flash);
Console.WriteLine($"Saved {saved} bytes. Restarting.");
Glyphs.Clear(storage);
Console.WriteLine($"Load half of it: {Glyphs.Load(storage, flash[..(saved / 2)])}");
Console.WriteLine($"Load all of it: {Glyphs.Load(storage, flash)}");
Console.WriteLine($"Forget T: {Glyphs.Forget(storage, 0)}, which leaves {Glyphs.Count(storage)}");
return Recall(storage) == "L" ? 0 : 1;

string Recall(ReadOnlySpan<float> storage)
{
    float[] state = Neurons(SmudgedL);
    RecallResult result = Glyphs.Recall(storage, state, state);
    string name = result.Status == RecallStatus.Recalled ? glyphs[result.Index].Name : "nothing";
    IEnumerable<string> rows = state.Select(neuron => neuron > 0 ? '#' : '.').Chunk(5).Select(row => new string(row));
    Console.WriteLine($"Recall {SmudgedL}: {name}, {string.Join(' ', rows)}");
    return name;
}

// A zero neuron is unknown.
static float[] Neurons(string pixels) =>
    [
        .. pixels
            .Where(pixel => pixel != ' ')
            .Select(pixel =>
                pixel == '#' ? 1f
                : pixel == '.' ? -1f
                : 0f
            ),
    ];

[QrpnnMemory(neurons: 25, capacity: 8, Algebra = Algebra.Bipolar, Sharpness = 20)]
internal static partial class Glyphs;
