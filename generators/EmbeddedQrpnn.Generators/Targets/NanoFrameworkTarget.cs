namespace EmbeddedQrpnn.Generators.Targets;

/// <summary>The portable code, under the interpreter's limits.</summary>
internal sealed class NanoFrameworkTarget : PortableTarget
{
    public override bool HasGenerics => false;

    public override long AssemblyWeightBytes => Limits.NanoFrameworkWeightBytes;
}
