using System;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Threading;

namespace EmbeddedQrpnn.Format;

/// <summary>The one reader of model files, compiled into both the library and the generator.</summary>
internal static class ModelReader
{
    /// <summary>Reads a model, or throws <see cref="ModelFormatException"/>.</summary>
    /// <param name="text">The file.</param>
    /// <param name="length">
    /// At least the file's length in characters: a header that claims more is refused before allocating.
    /// </param>
    /// <param name="cancellation">Checked at each line.</param>
    public static ModelData Read(TextReader text, long length, CancellationToken cancellation = default)
    {
        var lines = new ModelLines(text, cancellation);
        long version = ReadSignature(lines);
        ModelData header = ReadHeader(lines);
        if (header.BlockBytes > Limits.FileWeightBytes || (long)header.Memories * header.RowLength > int.MaxValue)
        {
            throw lines.Fail(
                ModelFault.OverLimits,
                "the weights are over the limit of 1 GiB. Train with fewer or smaller patterns, or narrower --weights."
            );
        }

        if (header.FormatVersion > version)
        {
            throw lines.Damaged("the header describes what its format version cannot hold");
        }

        if (header.BlockBytes > length)
        {
            throw lines.Damaged("the file is too short for the weights that its header describes");
        }

        ModelData model = header with
        {
            Labels = ReadLabels(lines, header.Memories),
            Rows = ReadBlock<byte>(lines, "memories", header.RowBytes, 1),
        };
        foreach (FloatTable table in FloatTable.Fixed)
        {
            model = table.With(model, ReadBlock<float>(lines, table.Name, table.Length(header), sizeof(float)));
        }

        model = version > 1 ? ReadLaterBlocks(lines, model, length) : model;
        model = model with { Hash = lines.Checksum };
        if (lines.Field("checksum") != model.Hash)
        {
            throw lines.Damaged("the checksum does not match");
        }

        string? fault = lines.TryNext() != null ? "text follows the checksum" : ModelConsistency.FindFault(model);
        return fault is null ? model : throw lines.Damaged(fault);
    }

    /// <summary>
    /// Format 2's blocks may come in any order. A reader may pass over an optional one that it does not know.
    /// </summary>
    private static ModelData ReadLaterBlocks(ModelLines lines, ModelData model, long length)
    {
        const string Required = "block",
            Optional = "optional-block";
        HashSet<string> seen = [];
        while (lines.NextField is Required or Optional)
        {
            string kind = lines.NextField;
            string[] words = lines.Words(kind, 2);
            string name = words[0];
            int bytes = (int)lines.Integer(words[1], 1, Math.Min(length, Limits.FileWeightBytes - model.BlockBytes));
            FloatTable? table = Array.Find(FloatTable.Optional, table => table.Name == name);
            if (!seen.Add(name) || (table != null && bytes % sizeof(float) != 0))
            {
                throw lines.Damaged("a block is repeated, or has a size that it cannot have");
            }

            if (table != null)
            {
                model = table.With(model, ReadValues<float>(lines, name, bytes, sizeof(float)));
            }
            else if (name == PictureBlock.Name)
            {
                model = model with { Pictures = ReadValues<byte>(lines, name, bytes, 1) };
            }
            else if (kind == Optional)
            {
                ReadValues<byte>(lines, name, bytes, 1);
            }
            else
            {
                throw lines.Fail(
                    ModelFault.NewerFormat,
                    $"the model has a block {QuotedText.Quote(name)} that this release does not know. "
                        + "Update the EmbeddedQrpnn packages."
                );
            }
        }

        return model;
    }

    private static long ReadSignature(ModelLines lines)
    {
        string line = lines.TryNext() ?? "",
            prefix = ModelData.Signature + " ";
        if (!line.StartsWith(prefix, StringComparison.Ordinal))
        {
            throw lines.Damaged($"expected '{ModelData.Signature}' and a format version");
        }

        long version = lines.Integer(line.Remove(0, prefix.Length), 1, long.MaxValue);
        if (version > ModelData.NewestFormat)
        {
            throw lines.Fail(
                ModelFault.NewerFormat,
                FormattableString.Invariant($"the model has format version {version}, ")
                    + $"and this release reads up to {ModelData.NewestFormat}. Update the EmbeddedQrpnn packages."
            );
        }

        return version;
    }

    private static ModelData ReadHeader(ModelLines lines)
    {
        var model = new ModelData
        {
            Algebra = lines.Choice<Algebra>(lines.Field("algebra")),
            Neurons = ReadSize(lines, "neurons", Limits.Neurons),
            Memories = ReadSize(lines, "memories", Limits.Memories),
            Rule = lines.Choice<Rule>(lines.Field("rule")),
            Excitation = lines.Choice<Excitation>(lines.Field("excitation")),
            Sharpness = lines.Real(lines.Field("sharpness")),
        };
        if (!Limits.IsValidSharpness(model.Excitation, model.Sharpness))
        {
            throw lines.Damaged("the sharpness is out of range");
        }

        return model with
        {
            Rho = lines.Real(lines.Field("rho")),
            WeightType = lines.Choice<WeightType>(lines.Field("weights")),
            Output = lines.Choice<OutputLayer>(lines.Field("output-layer")),
            Encoding = ReadEncoding(lines, model),
            Condition = lines.Real(lines.Field("condition")),
            RoundingError = lines.Real(lines.Field("rounding-error")),
            Closest = ReadClosest(lines, model.Memories),
            Horizon = (int)lines.Integer(lines.Field("horizon"), 0, Tolerances.DefaultIterations),
            SelfTest = ReadSelfTest(lines, model.Memories),
        };
    }

    private static int ReadSize(ModelLines lines, string name, int limit)
    {
        long size = lines.Integer(lines.Field(name), 1, long.MaxValue);
        return size <= limit
            ? (int)size
            : throw lines.Fail(
                ModelFault.OverLimits,
                string.Format(
                    CultureInfo.InvariantCulture,
                    "{0:N0} {1} are over the limit of {2:N0}. Train a smaller model.",
                    size,
                    name,
                    limit
                )
            );
    }

    private static PatternEncoding ReadEncoding(ModelLines lines, ModelData model)
    {
        PatternEncoding? encoding = PatternEncoding.Read(lines.Field("encoding").Split(' '), lines);
        return encoding != null && encoding.Fits(model.Algebra, model.Neurons)
            ? encoding
            : throw lines.Damaged("the encoding does not fit the neurons");
    }

    private static ClosestPair ReadClosest(ModelLines lines, int memories)
    {
        string[] words = lines.Words("closest", 3);
        int lowest = memories > 1 ? 0 : -1;
        return new(
            (int)lines.Integer(words[0], lowest, memories - 1),
            (int)lines.Integer(words[1], lowest, memories - 1),
            lines.Real(words[2])
        );
    }

    private static SelfTestCase ReadSelfTest(ModelLines lines, int memories)
    {
        string[] words = lines.Words("self-test", 5);
        return new(
            (int)lines.Integer(words[0], 0, memories - 1),
            (int)lines.Integer(words[1], 0, Limits.Neurons),
            (int)lines.Integer(words[2], 0, memories - 1),
            lines.Integer(words[3], 0, 1) == 1,
            (float)Math.Max(-1, Math.Min(1, lines.Real(words[4])))
        );
    }

    private static string[] ReadLabels(ModelLines lines, int count)
    {
        string[] labels = new string[count];
        for (int i = 0; i < count; i++)
        {
            labels[i] = QuotedText.Unquote(lines.Field("label"))
                ?? throw lines.Damaged("the label is not quoted properly");
        }

        return labels;
    }

    private static T[] ReadBlock<T>(ModelLines lines, string name, long count, int size)
        where T : unmanaged
    {
        int bytes = (int)count * size;
        if (bytes > 0 && lines.Field("block") != name + " " + bytes.ToString(CultureInfo.InvariantCulture))
        {
            throw lines.Damaged($"expected the block '{name}', of the size that the header implies");
        }

        return ReadValues<T>(lines, name, bytes, size);
    }

    private static T[] ReadValues<T>(ModelLines lines, string name, int bytes, int size)
        where T : unmanaged
    {
        var values = new T[bytes / size];
        for (int at = 0; at < bytes; )
        {
            byte[] part = DecodeBase64(lines, lines.Next());
            if (part.Length > bytes - at)
            {
                throw lines.Damaged($"the block '{name}' is too long");
            }

            Buffer.BlockCopy(part, 0, values, at, part.Length);
            at += part.Length;
        }

        return values;
    }

    private static byte[] DecodeBase64(ModelLines lines, string line)
    {
        try
        {
            return Convert.FromBase64String(line);
        }
        catch (FormatException)
        {
            throw lines.Damaged("expected base64");
        }
    }
}
