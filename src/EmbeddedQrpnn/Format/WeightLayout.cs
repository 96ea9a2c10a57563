using System;
using EmbeddedQrpnn.Kernels;

namespace EmbeddedQrpnn.Format;

/// <summary>
/// Where a model's blocks lie in the one run of bytes that the vector kernels read. It is derived from the file and
/// not stored in it, so it can change between releases. Offsets are in bytes, and -1 for what a model does not have.
/// </summary>
internal sealed class WeightLayout
{
    /// <summary>Zeros after each kind of data, so that a whole vector can be loaded from anywhere inside it.</summary>
    private const int Padding = 64;

    private readonly ModelData _model;
    private int _end;

    public WeightLayout(ModelData model, bool allowScreen)
    {
        _model = model;
        bool screen = allowScreen && ScreenPays(model);
        Take(model.RowBytes + Padding);
        ScalesAt = Take(4 * model.ScalesLength);
        GainsAt = Take(4 * model.GainsLength);
        RadiiAt = Take(4 * model.RadiiLength);
        GramAt = Take(4 * model.GramLength);
        OutputAt = Take(4 * model.OutputLength);
        ScreenSumsAt = Take(screen ? 4 * model.Memories : 0);
        Take(_end > model.RowBytes + Padding + 7 ? Padding : 0);
        ScreenAt = !screen ? -1 : model.WeightType == WeightType.Int8 ? 0 : Take(((long)model.Memories * model.PatternLength) + Padding);
        WorkspaceLength = WorkspaceLayout.Vector(model.PatternLength, model.Memories, screen);
    }

    public int ScalesAt { get; }

    public int GainsAt { get; }

    public int RadiiAt { get; }

    public int GramAt { get; }

    public int OutputAt { get; }

    public int ScreenSumsAt { get; }

    public int ScreenAt { get; }

    public int WeightBytes => _end;

    public int WorkspaceLength { get; }

    /// <summary>The most that rounding to int8 moves a memory, per neuron. It takes a pass over the memories.</summary>
    public float MeasureScreenError() => ScreenAt > 0 ? WriteScreen(null, 0) : 0;

    /// <summary>Writes the weights into a zeroed array, from <paramref name="start"/>. Returns what <see cref="MeasureScreenError"/> would.</summary>
    public float Assemble(byte[] weights, int start)
    {
        Buffer.BlockCopy(_model.Rows, 0, weights, start, _model.Rows.Length);
        Place(_model.Scales, ScalesAt);
        Place(_model.Gains, GainsAt);
        Place(_model.Radii, RadiiAt);
        Place(_model.Gram, GramAt);
        Place(_model.OutputRows, OutputAt);
        return ScreenAt >= 0 ? WriteScreen(weights, start) : 0;

        void Place(float[] block, int at) => Buffer.BlockCopy(block, 0, weights, start + Math.Max(at, 0), 4 * block.Length);
    }

    /// <summary>For fewer or shorter memories, rounding the cue costs about what the narrower pass saves.</summary>
    private static bool ScreenPays(ModelData model) => model.GramLength > 0 && model.Memories >= 16 && model.PatternLength >= 128;

    private float WriteScreen(byte[]? weights, int start)
    {
        float[] row = new float[_model.PatternLength], sums = new float[_model.Memories];
        double levels = WeightTypes.ScreenLevelsPerWeight(_model.WeightType, _model.Components), worst = 0;
        for (int memory = 0; memory < sums.Length; memory++)
        {
            _model.ReadRow(memory, row);
            double squaredError = 0, sum = 0, scale = _model.Scales.Length > 0 ? _model.Scales[memory] : 1;
            for (int i = 0, at = start + ScreenAt + (memory * row.Length); i < row.Length; i++, at++)
            {
                double exact = row[i] * levels, rounded = Math.Round(exact);
                squaredError += (exact - rounded) * (exact - rounded);
                sum += rounded;
                weights?[at] = (byte)(int)rounded;
            }

            sums[memory] = (float)sum;
            worst = Math.Max(worst, Math.Sqrt(squaredError / _model.Neurons) * scale / levels);
        }

        if (weights != null)
        {
            Buffer.BlockCopy(sums, 0, weights, start + ScreenSumsAt, 4 * sums.Length);
        }

        return (float)worst;
    }

    private int Take(long bytes)
    {
        int at = _end;
        _end = (int)((at + bytes + 7) & ~7);
        return bytes > 0 ? at : -1;
    }
}
