using System.Text;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.Pictures;

namespace EmbeddedQrpnn.Tool.CExport;

/// <summary>The bytes that a model's C takes on a 32-bit processor, apart from its code.</summary>
/// <param name="Data">The constant tables and the labels.</param>
/// <param name="Workspace">The size of the workspace's type.</param>
/// <param name="Spotter">The size of a spotter, or 0 if the model has none.</param>
/// <param name="Stack">The most that a call takes on a Cortex-M, optimised by gcc and with the libraries' share.</param>
internal readonly record struct CFootprint(long Data, long Workspace, int Spotter, int Stack)
{
    private const int Word = 4;

    /// <summary>The sizes of the types in types.h, which never change.</summary>
    private const int WarpingBytes = 3168,
        SpotterBytes = 9540;

    /// <summary>No local's size depends on the model, so the tests can find these from the call graph.</summary>
    private const int PictureStack = 1536,
        OtherStack = 1024;

    /// <summary>The count of known neurons, its inverse and the reason.</summary>
    private const int WorkspaceFields = 3;

    /// <param name="model">A model that <see cref="Thinning"/> has been applied to.</param>
    public static CFootprint Of(ModelData model)
    {
        Dictionary<string, bool> features = Features.Of(model);
        int rowLength = ModelTables.RowLength(model, features["HAS_GRAY_ROWS"]);
        long levels = (long)rowLength * (model.WeightType == WeightType.Float32 ? sizeof(float) : sizeof(short)),
            floatsForEachMemory = features["HAS_INVERSE"] ? 4 : 3;
        return new(
            Data: DataBytes(model, rowLength, features["HAS_SHARED_LABELS"]),
            Workspace: levels
                + (Word * (WorkspaceFields + (floatsForEachMemory * model.Memories)))
                + JobBytes(model, features),
            Spotter: model.Warps ? SpotterBytes : 0,
            Stack: model.Encoding is ImagePatterns ? PictureStack : OtherStack
        );
    }

    private static long DataBytes(ModelData model, int rowLength, bool sharesLabels)
    {
        const int PictureEntryBytes = 3 * Word;
        long rows =
            model.WeightType == WeightType.Bit
                ? model.Rows.Length
                : (long)model.Memories * rowLength * model.Codec.Bits / 8;
        float[][] tables =
        [
            model.Scales,
            model.Radii,
            model.Gains,
            model.OwnThresholds,
            model.Gram,
            model.OutputRows,
            model.Scores,
            model.Values,
        ];
        long floats = tables.Sum(table => (long)table.Length) + (model.Warps ? model.Memories : 0),
            labels = model.LabelNames.Sum(name => Word + Encoding.UTF8.GetByteCount(name) + 1L),
            pictures = model.Pictures.Length == 0
                ? 0
                : model.Pictures.Length + (model.Memories * (PictureEntryBytes - StoredPictures.EntryBytes));
        return rows + (Word * floats) + labels + (sharesLabels ? sizeof(short) * model.Memories : 0) + pictures;
    }

    /// <summary>The self-test, encoding a frame and warping share one part of the workspace.</summary>
    private static long JobBytes(ModelData model, Dictionary<string, bool> features)
    {
        long own = model.Warps ? WarpingBytes : 0;
        if (model.Encoding is ImagePatterns pictures)
        {
            long wordsInColumn = pictures.Height + Features.CanvasMargins + (features["HAS_COLUMN_SUMS"] ? 4 : 0);
            own = Word * (pictures.Width + Features.CanvasMargins) * wordsInColumn;
        }

        return Math.Max(own, (long)sizeof(float) * model.PatternLength);
    }
}
