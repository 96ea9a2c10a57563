using System;
using EmbeddedQrpnn.Encodings;

namespace EmbeddedQrpnn.Format;

/// <summary>
/// Lays a model's blocks out as one run of floats, and describes the result. It is derived from the file and not stored
/// in it. The portable profile's has no padding and no screen, and keeps narrow memories in an array of their own.
/// </summary>
internal sealed class WeightLayout
{
    /// <summary>
    /// Zero bytes after each kind of data, so that a whole vector can be loaded from anywhere inside it.
    /// </summary>
    private const int VectorPadding = 64;

    private readonly ModelData _model;
    private readonly int _alignment;
    private readonly bool _holdsRows;
    private readonly ModelSpec _spec;
    private readonly int[] _tablesAt;
    private long _end;

    private WeightLayout(ModelData model, bool vector, bool screen, bool sketch)
    {
        _model = model = Thinning.Apply(model);
        _alignment = vector ? sizeof(ulong) : sizeof(float);
        _holdsRows = vector || !model.Codec.IsNarrow;
        _spec = model.Describe();

        int padding = vector ? VectorPadding : 0;
        Take(_holdsRows ? model.RowBytes + padding : 0);
        long rowsEnd = _end;
        _tablesAt = Array.ConvertAll(FloatTable.Placed, table => Take(sizeof(float) * table.Length(model)));
        for (int table = 0; table < _tablesAt.Length; table++)
        {
            FloatTable.Placed[table].Place!(ref _spec, _tablesAt[table]);
        }

        _spec.ScreenSumsAt = Take(screen ? sizeof(float) * model.Memories : 0);
        Take(_end > rowsEnd ? padding : 0);
        if (screen)
        {
            // Int8 memories are their own screen.
            _spec.ScreenAt = model.Codec.Bits == 8 ? 0 : Take(((long)model.Memories * model.PatternLength) + padding);
        }

        _spec.SketchAt = Take(screen && sketch && Sketch.Pays(model) ? Sketch.Bytes(model) + padding : 0);

        // Like the labels' text, their numbers are not counted among the weights.
        WeightBytes = _end + (_holdsRows ? 0 : model.RowBytes) + model.Pictures.Length;
        _spec.LabelsAt = Take(_spec.LabelCount < model.Memories ? sizeof(float) * model.Memories : 0);
        _spec.WeightLength = (int)(_end / sizeof(float));
        _spec.WorkspaceLength = vector
            ? WorkspaceLayout.Vector(model.PatternLength, model.Memories, screen)
            : WorkspaceLayout.Portable(model.PatternLength, model.Memories);
        _spec.WorkspaceLength = Comparison.WorkspaceLength(_spec.View, _spec.WorkspaceLength);
    }

    /// <summary>
    /// The description, without what takes a pass over the memories: the screen's error and the threshold.
    /// </summary>
    public ModelSpec Spec => _spec;

    /// <summary>The size of the weights, with any memories and pictures that are kept beside them.</summary>
    public long WeightBytes { get; }

    public int WorkspaceBytes => sizeof(float) * _spec.WorkspaceLength;

    public static WeightLayout Vector(ModelData model, bool allowScreen = true, bool allowSketch = true) =>
        new(model, vector: true, allowScreen && Screen.Pays(model), allowSketch);

    public static WeightLayout Portable(ModelData model) => new(model, vector: false, screen: false, sketch: false);

    /// <summary>The whole description, for code that holds the weights elsewhere.</summary>
    public ModelSpec Measure() =>
        _spec with
        {
            ScreenError = _spec.ScreenAt > 0 ? Screen.Write(_model, _spec, null, 0) : 0,
            MinSimilarity = Threshold.Of(_model),
        };

    /// <summary>
    /// Writes the weights into a zeroed array, from the float <paramref name="start"/>. Returns the whole description.
    /// </summary>
    public ModelSpec Assemble(float[] weights, int start)
    {
        Buffer.BlockCopy(_model.Rows, 0, weights, sizeof(float) * start, _holdsRows ? _model.Rows.Length : 0);
        for (int table = 0; table < _tablesAt.Length; table++)
        {
            FloatTable.Placed[table].Values(_model).CopyTo(weights, start + Math.Max(0, _tablesAt[table]));
        }

        if (_spec.SketchAt != ModelSpec.Absent)
        {
            Sketch.Write(_model, weights, start + _spec.SketchAt);
        }

        if (_spec.LabelsAt != ModelSpec.Absent)
        {
            Array
                .ConvertAll(_model.LabelNumbers(), number => (float)(ModelSpec.FirstLabel + number))
                .CopyTo(weights, start + _spec.LabelsAt);
        }

        return _spec with
        {
            ScreenError = _spec.ScreenAt >= 0 ? Screen.Write(_model, _spec, weights, start) : 0,
            MinSimilarity = Threshold.Of(_model),
        };
    }

    /// <summary>Reserves bytes, and returns their offset in floats.</summary>
    private int Take(long bytes)
    {
        long at = _end;
        _end = (at + bytes + _alignment - 1) / _alignment * _alignment;
        return bytes > 0 ? (int)(at / sizeof(float)) : ModelSpec.Absent;
    }
}
