using System;
using System.Globalization;
using System.IO;
using System.Runtime.InteropServices;
using System.Text;

namespace EmbeddedQrpnn.Format;

/// <summary>Writes the model file that docs/formats.md describes.</summary>
internal sealed class ModelWriter(TextWriter text)
{
    private const int BytesPerLine = 90;

    private readonly LineChecksum _checksum = new();

    public static void Write(ModelData model, Stream stream)
    {
        using var text = new StreamWriter(stream, Encoding.ASCII, 1 << 16, leaveOpen: true) { NewLine = "\n" };
        new ModelWriter(text).Write(model);
    }

    private void Write(ModelData model)
    {
        Line($"{ModelData.Signature} {model.FormatVersion}");
        Line($"algebra: {Names.Of(model.Algebra)}");
        Line($"neurons: {model.Neurons}");
        Line($"memories: {model.Memories}");
        Line($"rule: {Names.Of(model.Rule)}");
        Line($"excitation: {Names.Of(model.Excitation)}");
        Line($"sharpness: {model.Sharpness}");
        Line($"rho: {model.Rho}");
        Line($"weights: {Names.Of(model.WeightType)}");
        Line($"output-layer: {Names.Of(model.Output)}");
        Line($"encoding: {model.Encoding.Write()}");
        Line($"condition: {model.Condition:G6}");
        Line($"rounding-error: {model.RoundingError:G6}");
        Line($"closest: {model.Closest.First} {model.Closest.Second} {model.Closest.Overlap:G9}");
        Line($"horizon: {model.Horizon}");
        SelfTestCase test = model.SelfTest;
        Line($"self-test: {test.Memory} {test.Stride} {test.Index} {(test.Recalled ? 1 : 0)} {test.Similarity}");
        foreach (string label in model.Labels)
        {
            Line($"label: {QuotedText.Quote(label)}");
        }

        Block("memories", model.Rows);
        foreach (FloatTable table in FloatTable.All)
        {
            Block(table.Name, table.Values(model));
        }

        Block(PictureBlock.Name, model.Pictures);
        Line($"checksum: {_checksum.ToString()}");
    }

    private void Block<T>(string name, T[] values)
        where T : unmanaged
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values.AsSpan());
        if (!bytes.IsEmpty)
        {
            Line($"block: {name} {bytes.Length}");
        }

        for (int at = 0; at < bytes.Length; at += BytesPerLine)
        {
            Append(Convert.ToBase64String(bytes.Slice(at, Math.Min(BytesPerLine, bytes.Length - at))));
        }
    }

    private void Line(FormattableString line) => Append(line.ToString(CultureInfo.InvariantCulture));

    private void Append(string line)
    {
        _checksum.Add(line);
        text.WriteLine(line);
    }
}
