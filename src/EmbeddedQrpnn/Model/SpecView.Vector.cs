namespace EmbeddedQrpnn.Contracts;

/// <summary>
/// A <see cref="ModelSpec"/> as a type argument, for a model that is known only at run time. It is one reference, so
/// that the kernels pass it in a register. Each part adds its properties beside its interface.
/// </summary>
internal readonly ref partial struct SpecView(ref readonly ModelSpec spec) : IPatternShape
{
    private readonly ref readonly ModelSpec _spec = ref spec;

    public int Neurons => _spec.Neurons;
    public int Components => _spec.Components;
    public int Memories => _spec.Capacity;
}
