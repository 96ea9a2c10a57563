namespace EmbeddedQrpnn.Model;

/// <summary>Which label each memory has.</summary>
internal static class MemoryLabels
{
#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, ILabels, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>The label number of the memory at a position. One that was given none goes by its index.</summary>
        public int LabelAt(ReadOnlyFloats weights, int position)
        {
            int label =
                spec.LabelsAt == ModelSpec.Absent || position < 0
                    ? -1
                    : (int)weights[spec.LabelsAt + position] - ModelSpec.FirstLabel;
            return label >= 0 ? label : Memories.IndexAt(spec, weights, position);
        }

        /// <summary>The label number of the memory that has an index.</summary>
        public int LabelOf(ReadOnlyFloats weights, int index) =>
            LabelAt(spec, weights, Memories.RequirePosition(spec, weights, index));
    }
}
