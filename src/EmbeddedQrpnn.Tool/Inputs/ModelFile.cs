namespace EmbeddedQrpnn.Tool.Inputs;

/// <summary>Opens a model file, with the file's name in any message.</summary>
internal static class ModelFile
{
    public static TrainedModel Read(string path)
    {
        try
        {
            using FileStream stream = File.Exists(path)
                ? File.OpenRead(path)
                : throw new UserError($"{path}: there is no such model file. Check the path, or run 'qrpnn train'.");
            return TrainedModel.Load(stream);
        }
        catch (ModelFormatException error)
        {
            throw new UserError($"{path}, {error.Message}");
        }
    }
}
