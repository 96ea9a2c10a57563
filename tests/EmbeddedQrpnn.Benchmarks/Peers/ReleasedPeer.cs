using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Loader;
using EmbeddedQrpnn.Training;

namespace EmbeddedQrpnn.Benchmarks.Peers;

/// <summary>Release 0.1 of the library, loaded beside today's, so that the two are timed in one run.</summary>
internal sealed class ReleasedPeer
{
    private static readonly Lazy<Assembly> Library = new(() =>
        new AssemblyLoadContext("released").LoadFromStream(
            typeof(ReleasedPeer).Assembly.GetManifestResourceStream("released")!
        )
    );

    private readonly Recaller _recall;

    /// <summary>The model must be of format 1.</summary>
    public ReleasedPeer(TrainedModel model)
    {
        using var file = new MemoryStream();
        model.Save(file);
        file.Position = 0;
        object loaded = Find("QrpnnModel").GetMethod("Load", [typeof(Stream)])!.Invoke(null, [file])!;
        _recall = WithDefaultLast<Recaller>(Find("QrpnnModel"), "Recall", Find("RecallOptions"), loaded);
    }

    public delegate void Encoder(ReadOnlySpan<byte> rgb, Span<float> pattern);

    public delegate void Decoder(ReadOnlySpan<float> pattern, Span<byte> rgb);

    private delegate void Recaller(ReadOnlySpan<float> cue, Span<float> result);

    public Encoder Encode { get; } =
        WithDefaultLast<Encoder>(Find("ColorEncoding"), "Encode", Find("ColorMapping"), null);

    public Decoder Decode { get; } =
        WithDefaultLast<Decoder>(Find("ColorEncoding"), "Decode", Find("ColorMapping"), null);

    public RecallResult Recall(ReadOnlySpan<float> cue, Span<float> result, RecallOptions options)
    {
        _recall(cue, result);
        return default;
    }

    private static Type Find(string name) => Library.Value.GetType("EmbeddedQrpnn." + name)!;

    /// <summary>
    /// Calls a method with two spans, and the default of a third parameter whose type is the release's own.
    /// </summary>
    private static T WithDefaultLast<T>(Type type, string name, Type last, object? target)
        where T : Delegate
    {
        Type[] spans = [.. typeof(T).GetMethod("Invoke")!.GetParameters().Select(parameter => parameter.ParameterType)];
        MethodInfo method = type.GetMethod(name, [.. spans, last])!;
        var call = new DynamicMethod(name, null, [target?.GetType() ?? typeof(object), .. spans]);
        ILGenerator il = call.GetILGenerator();
        il.Emit(method.IsStatic ? OpCodes.Nop : OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldarg_2);
        il.Emit(OpCodes.Ldloc, il.DeclareLocal(last));
        il.Emit(OpCodes.Call, method);
        il.Emit(method.ReturnType == typeof(void) ? OpCodes.Nop : OpCodes.Pop);
        il.Emit(OpCodes.Ret);
        return call.CreateDelegate<T>(target ?? new());
    }
}
