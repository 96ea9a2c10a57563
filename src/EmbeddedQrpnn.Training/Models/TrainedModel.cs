using EmbeddedQrpnn.Format;

namespace EmbeddedQrpnn.Training;

/// <summary>A network with its weights rounded for storage: the contents of a <c>.qrpnn</c> file.</summary>
public sealed class TrainedModel
{
    internal TrainedModel(ModelData data) => Data = data;

    /// <summary>The options it was trained with, including the sharpness that was chosen.</summary>
    public NetworkOptions Options =>
        new()
        {
            Rule = Data.Rule,
            Excitation = Data.Excitation,
            Sharpness = Data.Sharpness,
            Rho = Data.Rule == Rule.Kernel ? Data.Rho : new NetworkOptions().Rho,
        };

    /// <summary>The label of each memory.</summary>
    public IReadOnlyList<string> Labels => Data.Labels.AsReadOnly();

    /// <summary>
    /// For each memory, the distance, divided by √n, within which recall is guaranteed. Empty if no proof applies.
    /// </summary>
    public IReadOnlyList<float> Radii => Data.Radii.AsReadOnly();

    /// <summary>The furthest that rounding moved a neuron.</summary>
    public double RoundingError => Data.RoundingError;

    /// <summary>
    /// Weaknesses of the model, each with its remedy. To find them, it recalls its memories in each profile's
    /// arithmetic.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. ModelWarnings.Of(Data).Select(warning => warning.Message)];

    internal ModelData Data { get; }

    /// <summary>Trains a model. On one machine, the same inputs give the same file.</summary>
    /// <param name="patterns">The memories.</param>
    /// <param name="options">The network; an exponential projection network of automatic sharpness if null.</param>
    /// <param name="weights">How the memories are stored.</param>
    /// <param name="progress">Receives the name of each stage as it begins.</param>
    /// <exception cref="TrainingException">
    /// The options are out of range, or the memories are duplicated or dependent.
    /// </exception>
    public static TrainedModel Train(
        PatternSet patterns,
        NetworkOptions? options = null,
        WeightType weights = WeightType.Float32,
        IProgress<string>? progress = null
    )
    {
        ArgumentNullException.ThrowIfNull(patterns);
        return new(ModelBuilder.Build(patterns, options ?? new(), weights, progress));
    }

    /// <summary>Reads a model file of any rule. The stream stays open.</summary>
    /// <exception cref="ModelFormatException">The file is damaged, of a newer format, or over the limits.</exception>
    public static TrainedModel Load(Stream stream) => new(QrpnnModel.Read(stream));

    /// <summary>Writes the model file. The stream stays open.</summary>
    public void Save(Stream stream) => ModelWriter.Write(Data, stream);

    /// <summary>Writes the model file. A file that is there stays whole until the new one is.</summary>
    public void Save(string path)
    {
        string partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            using (FileStream stream = File.Create(partial))
            {
                Save(stream);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>The float32 model, as it would be loaded from the file.</summary>
    /// <exception cref="NotSupportedException">This is a Hopfield network.</exception>
    public QrpnnModel ToRuntimeModel() => QrpnnModel.Of(Data);

    /// <summary>Trains the float64 network on the stored memories.</summary>
    public Network ToNetwork() => Network.TrainOn(StoredMemories.Of(Data), Options);

    /// <summary>
    /// The image that a <see cref="QrpnnMemoryAttribute"/> type of the same shape loads, with each memory under its
    /// index.
    /// </summary>
    /// <exception cref="TrainingException">
    /// The rule is not projection, the model is too ill-conditioned or large for a learning memory, or that memory
    /// would give other answers.
    /// </exception>
    public byte[] ToDeviceImage() => DeviceExport.Image(Data);
}
