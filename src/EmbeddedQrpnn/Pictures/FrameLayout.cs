namespace EmbeddedQrpnn.Pictures;

/// <summary>
/// The workspace that turns a frame into a cue. The model's own scratch and the encoding's share its start. The search's
/// <see cref="Finalists"/> follow, and then the <see cref="Canvas"/>.
/// </summary>
internal static class FrameLayout
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IPictures, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public int FinalistsAt()
        {
            int forEncoding = PictureEncodings.ScratchLength(spec);
            return forEncoding > spec.WorkspaceLength ? forEncoding : spec.WorkspaceLength;
        }

#if NET
        [System.Runtime.CompilerServices.MethodImpl(
            System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining
        )]
#endif
        public int CanvasAt() => FinalistsAt(spec) + (SharedSearch.Pays(spec) ? Finalists.Length : 0);

        /// <summary>For a frame that meets no memory: the encoding's scratch, and a canvas unless that is in the cue.</summary>
        public int PlainLength(bool inPlace) =>
            PictureEncodings.ScratchLength(spec) + (inPlace ? 0 : Canvas.Length(spec, margin: 0));

        /// <summary>Encodes the canvas at an offset from its middle.</summary>
        public void EncodeAt(Floats pattern, Floats workspace, int margin, int x, int y)
        {
            int stride = Canvas.Stride(spec, margin),
                at = CanvasAt(spec) + ((margin + y) * stride) + margin + x;
            PictureEncodings.Encode(spec, workspace, at, stride, pattern, workspace);
        }
    }
}
