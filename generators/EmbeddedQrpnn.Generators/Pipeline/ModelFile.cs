using EmbeddedQrpnn.Format;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace EmbeddedQrpnn.Generators.Pipeline;

/// <summary>One version of a model file. It is parsed at most once, and only if an attribute names it.</summary>
internal sealed class ModelFile(AdditionalText file)
{
    private ModelData? _model;
    private ModelFormatException? _fault;

    public string Path { get; } = file.Path.Replace('\\', '/');

    /// <exception cref="ModelFormatException">The file cannot be used.</exception>
    public ModelData Read(CancellationToken cancellation)
    {
        // Not a Lazy, which would remember a cancellation as well.
        lock (file)
        {
            try
            {
                return _fault is null ? _model ??= Parse(cancellation) : throw _fault;
            }
            catch (ModelFormatException fault)
            {
                _fault = fault;
                throw;
            }
        }
    }

    private ModelData Parse(CancellationToken cancellation)
    {
        SourceText text = file.GetText(cancellation) ?? SourceText.From("");
        using var reader = new SourceTextReader(text);
        return ModelReader.Read(reader, text.Length, cancellation);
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
