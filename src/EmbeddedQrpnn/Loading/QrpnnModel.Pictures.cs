using System;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn;

// The frame's Encode has priority over every other, so that Encode(new(...), cue) means a frame.
public sealed partial class QrpnnModel
{
    private readonly byte[] _pictures;

    /// <summary>
    /// Whether <see cref="CopyPicture"/> works: the model keeps its pictures, or they can be decoded.
    /// </summary>
    public bool HasPictures =>
        _pictures.Length > 0 || (Encoding is ImagePatterns pictures && pictures.Traits.KeepsColors);

    private SpecView PictureSpec =>
        Encoding is ImagePatterns ? Shape : Refuse("This model was not trained on pictures.");

    /// <summary>The floats of scratch that encoding a frame needs.</summary>
    public int EncodeWorkspaceLength(int search = 0) => VectorCalls.EncodeWorkspaceLength(PictureSpec, search);

    /// <summary>Resizes and encodes a frame, at the offset where it best fits a memory.</summary>
    /// <param name="frame">The pixels.</param>
    /// <param name="cue">Receives the pattern.</param>
    /// <param name="search">The most pixels of the model's to try each way.</param>
    /// <param name="workspace">Scratch; without it, that comes from the stack or the pool, as for recall.</param>
    public FrameOffset Encode(in Frame frame, Span<float> cue, int search = 0, Span<float> workspace = default) =>
        workspace.IsEmpty
            ? VectorCalls.Encode(PictureSpec, Weights, frame, cue, Limits.DefaultStackBytes, search)
            : VectorCalls.Encode(PictureSpec, Weights, frame, cue, workspace, search);

    /// <inheritdoc cref="Encode(in Frame, Span{float}, int, Span{float})"/>
    public FrameOffset Encode(in Frame frame, Span<Quaternion> cue, int search = 0, Span<float> workspace = default) =>
        Encode(frame, AsFloats(cue), search, workspace);

    /// <summary>Encodes a picture of the model's size, row by row and three bytes to a pixel.</summary>
    [OverloadResolutionPriority(-1)]
    public void Encode(ReadOnlySpan<byte> rgb, Span<float> pattern, Span<float> workspace = default)
    {
        if (workspace.IsEmpty)
        {
            VectorCalls.Encode(PictureSpec, rgb, pattern, Limits.DefaultStackBytes);
        }
        else
        {
            VectorCalls.Encode(PictureSpec, rgb, pattern, workspace);
        }
    }

    /// <inheritdoc cref="Encode(ReadOnlySpan{byte}, Span{float}, Span{float})"/>
    [OverloadResolutionPriority(-1)]
    public void Encode(ReadOnlySpan<byte> rgb, Span<Quaternion> pattern, Span<float> workspace = default) =>
        Encode(rgb, AsFloats(pattern), workspace);

    /// <summary>Decodes a pattern as a picture, with three bytes to a pixel.</summary>
    /// <exception cref="InvalidOperationException">The model's encoding does not keep the colours.</exception>
    public void Decode(ReadOnlySpan<float> pattern, Span<byte> rgb)
    {
        SpecView spec = Encoding is ImagePatterns { Traits.KeepsColors: true }
            ? Shape
            : Refuse("This model's patterns cannot be decoded as pictures. Use CopyPicture.");
        ColorEncoding.Decode(pattern, rgb, spec.Mapping);
    }

    /// <inheritdoc cref="Decode(ReadOnlySpan{float}, Span{byte})"/>
    public void Decode(ReadOnlySpan<Quaternion> pattern, Span<byte> rgb) => Decode(AsFloats(pattern), rgb);

    /// <summary>The pixels across a memory's picture.</summary>
    public int PictureWidth(int index) => VectorCalls.PictureWidth(PictureSpec, _pictures, index);

    /// <summary>The pixels down a memory's picture.</summary>
    public int PictureHeight(int index) => VectorCalls.PictureHeight(PictureSpec, _pictures, index);

    /// <summary>
    /// Writes a memory's picture, row by row: over the model's background, unless the format has opacity.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model has no pictures.</exception>
    public void CopyPicture(int index, Span<byte> pixels, PixelFormat format = PixelFormat.Rgb24)
    {
        SpecView spec = HasPictures
            ? Shape
            : Refuse("This model has no pictures. Train it on pictures, without --no-pictures.");
        VectorCalls.CopyPicture(spec, Weights, _pictures, index, pixels, format);
    }

    private static SpecView Refuse(string message) => throw new InvalidOperationException(message);
}
