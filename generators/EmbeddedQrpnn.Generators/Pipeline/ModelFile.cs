using EmbeddedQrpnn.Format;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>One version of a model file. It is parsed at most once, and only if an attribute names it.</summary>
internal sealed class ModelFile(AdditionalText file)
{
    private readonly Lazy<ModelData> _model = new(() => Parse(file.GetText() ?? SourceText.From("")));

    public string Path { get; } = file.Path.Replace('\\', '/');

    /// <exception cref="ModelFormatException">The file cannot be used.</exception>
    public ModelData Read() => _model.Value;

    private static ModelData Parse(SourceText text)
    {
        using var reader = new SourceTextReader(text);
        return ModelReader.Read(reader, text.Length);
    }

    private sealed class SourceTextReader(SourceText text) : TextReader
    {
        private int _position;

        public override int Read(char[] buffer, int index, int count)
        {
            count = Math.Min(count, text.Length - _position);
            text.CopyTo(_position, buffer, index, count);
            _position += count;
            return count;
        }
    }
}
