using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Gestures;
using EmbeddedQrpnn.Learning;
using EmbeddedQrpnn.Pictures;
using static EmbeddedQrpnn.Tool.CExport.CSyntax;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>The part of the source file that is written from the model: its settings and its constant data.</summary>
internal sealed class ModelTables(ModelData model)
{
    private readonly bool _hasGrayRows = Features.HasGrayRows(model);

    /// <summary>The values in a row, which the loops take four at a time.</summary>
    public static int RowLength(ModelData model, bool hasGrayRows) =>
        ((hasGrayRows ? model.PatternLength / 2 : model.PatternLength) + 3) / 4 * 4;

    public IEnumerable<string> Lines() =>
        Settings()
            .Append("")
            .Concat(Labels())
            .Concat(Rows())
            .Concat(Floats("scales", model.Scales))
            .Concat(Floats("radii", model.Radii))
            .Concat(Floats("gains", model.Gains))
            .Concat(Floats("thresholds", model.OwnThresholds))
            .Concat(Floats("take_travels", Travels()))
            .Concat(Floats("gram", model.Gram, model.Memories))
            .Concat(Floats("output", model.OutputRows, model.OutputRows.Length / model.Memories))
            .Concat(Projection("score", model.Scores))
            .Concat(Projection("value", model.Values))
            .Concat(Pictures());

    private static IEnumerable<string> Floats(string name, float[] values) =>
        values.Length == 0 ? [] : List("IN_FLASH float " + name, values.Select(Float));

    private static IEnumerable<string> Floats(string name, float[] values, int width) =>
        values.Length == 0
            ? []
            : Table("IN_FLASH float " + name, width, values.Chunk(width).Select(row => row.Select(Float)));

    private static IEnumerable<string> Integers(IEnumerable<int> values) => values.Select(value => $"{value}");

    private IEnumerable<string> Settings()
    {
        SelfTestCase test = model.SelfTest;
        yield return Define("COMPONENTS", model.Components);
        yield return Define("SHARPNESS", (float)model.Sharpness);
        yield return Define("HORIZON", model.Horizon);
        yield return Define("TEST_MEMORY", test.Memory);
        yield return Define("TEST_STRIDE", test.Stride);
        yield return Define("TEST_INDEX", test.Index);
        yield return Define("TEST_RECALLED", test.Recalled ? "true" : "false");
        yield return Define("TEST_SIMILARITY", test.Similarity);
        if (model.LeastScore is [float least])
        {
            yield return Define("LEAST_SCORE", least);
        }

        if (model.Warps)
        {
            foreach (string line in Pace())
            {
                yield return line;
            }
        }

        if (model.Encoding is ImagePatterns)
        {
            yield return Define("BACKGROUND", $"UINT32_C(0x{Canvas.Background(model.Describe().Background):X6})");
        }
    }

    private string[] Pace()
    {
        ModelSpec spec = model.Describe();
        return
        [
            Define("MOVING_SPEED", Segmenter.Speed(spec.View)),
            Define("MOVING_JOLT", spec.MovingJolt),
            Define("SHORTEST_PAUSE", Segmenter.PauseAfter(spec.View, float.MaxValue)),
            Define("LONGEST_PAUSE", Segmenter.PauseAfter(spec.View, 0)),
            Define("LEARNT_PAUSE", spec.Pause),
        ];
    }

    /// <summary>A spotter compares each of these with every window, and a division is slow without an FPU.</summary>
    private float[] Travels()
    {
        float[] row = new float[model.PatternLength];
        float Travel(int memory)
        {
            model.ReadRow(memory, row);
            return Takes.TravelOf(row[^4], row[^1])
                * (model.Encoding is AccelerationPatterns ? AccelerationEncoding.SecondsUnit : 1);
        }

        return model.Warps ? [.. Enumerable.Range(0, model.Memories).Select(Travel)] : [];
    }

    private IEnumerable<string> Labels()
    {
        string[] names = model.LabelNames;
        IEnumerable<string> lines = List("char *const label_names", names.Select(Text));
        return names.Length < model.Memories
            ? lines.Concat(List("IN_FLASH int16_t label_numbers", Integers(model.LabelNumbers())))
            : lines;
    }

    private IEnumerable<string> Rows()
    {
        if (model.WeightType == WeightType.Bit)
        {
            int rowBytes = model.RowLength / 8;
            return Table(
                "IN_FLASH uint8_t rows",
                rowBytes,
                model.Rows.Chunk(rowBytes).Select(row => row.Select(bits => $"{bits}"))
            );
        }

        string type = model.Codec.IsNarrow ? $"int{model.Codec.Bits}_t" : "float";
        return Table(
            $"IN_FLASH WORD_ALIGNED {type} rows",
            RowLength(model, _hasGrayRows),
            Enumerable.Range(0, model.Memories).Select(Row)
        );
    }

    private IEnumerable<string> Row(int memory)
    {
        float[] row = new float[model.PatternLength];
        model.ReadRow(memory, row);
        IEnumerable<float> kept = _hasGrayRows ? row.Chunk(4).SelectMany(neuron => neuron[2..]) : row;
        return model.Codec.IsNarrow ? Integers(kept.Select(value => (int)value)) : kept.Select(Float);
    }

    /// <summary>Such a table holds its sharpness, and then its weights.</summary>
    private IEnumerable<string> Projection(string name, float[] table) =>
        table.Length == 0
            ? []
            : Floats(name + "_weights", table[1..], model.Memories)
                .Prepend(Define(name.ToUpperInvariant() + "_SHARPNESS", table[0]));

    private IEnumerable<string> Pictures()
    {
        if (model.Pictures.Length == 0)
        {
            return [];
        }

        ModelSpec spec = model.Describe();
        int start = model.Memories * StoredPictures.EntryBytes;
        IEnumerable<string> Entry(int memory) =>
            Integers([
                Words.Read(model.Pictures, memory * StoredPictures.EntryBytes) - start,
                StoredPictures.Width(spec.View, model.Pictures, memory),
                StoredPictures.Height(spec.View, model.Pictures, memory),
            ]);

        return Table("IN_FLASH uint32_t picture_entries", 3, Enumerable.Range(0, model.Memories).Select(Entry))
            .Prepend("/* Where each picture starts, its width and its height. */")
            .Concat(List("IN_FLASH uint8_t picture_bytes", model.Pictures.Skip(start).Select(value => $"{value}")));
    }
}
