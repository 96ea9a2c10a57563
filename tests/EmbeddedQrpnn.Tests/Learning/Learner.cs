using System.Reflection;

namespace EmbeddedQrpnn.Tests.Learning;

/// <summary>A generated learning memory of either profile, with its storage.</summary>
internal sealed class Learner
{
    private readonly Operations _call;
    private readonly Func<float[], int, float> _radius;
    private readonly Func<float[], float[], int> _findFragile;

    public Learner(Target target, int neurons, int capacity, Algebra algebra, Excitation excitation, double sharpness)
    {
        // The same wrappers compile against both profiles, since an array converts to a span.

        Type type = Compiler
            .Run(
                target,
                $$"""
                using EmbeddedQrpnn;
                [QrpnnMemory({{neurons}}, {{capacity}}, Algebra = Algebra.{{algebra}},
                    Excitation = Excitation.{{excitation}}, Sharpness = {{sharpness}})]
                public static partial class M
                {
                    public static int DoStore(float[] s, float[] p, out int i) => (int)Store(s, p, out i);
                    public static int DoRecall(float[] s, float[] c, float[] x, float[] w, int limit, out int i, out int n) =>
                        (int)Recall(s, c, x, w, DefaultTolerance, limit, -1, false, out i, out _, out n);
                    public static float DoRadius(float[] s, int i) => Radius(s, i);
                    public static int DoFindFragile(float[] s, float[] w) => FindFragile(s, new float[PatternLength], w);
                    public static bool DoForget(float[] s, int i) => Forget(s, i);
                    public static void DoCertify(float[] s) => Certify(s);
                    public static void DoClear(float[] s) => Clear(s);
                    public static int DoSave(float[] s, byte[] b) => Save(s, b);
                    public static int DoLoad(float[] s, byte[] b) => (int)Load(s, b);
                }
                """
            )
            .Load()
            .GetType("M")!;
        T Bind<T>(string name)
            where T : Delegate =>
            type.GetMethod("Do" + name, BindingFlags.Public | BindingFlags.Static)!.CreateDelegate<T>();
        (_radius, _findFragile) = (
            Bind<Func<float[], int, float>>("Radius"),
            Bind<Func<float[], float[], int>>("FindFragile")
        );
        _call = new(
            Bind<StoreCall>("Store"),
            Bind<RecallCall>("Recall"),
            Bind<Func<float[], int, bool>>("Forget"),
            Bind<Action<float[]>>("Certify"),
            Bind<Action<float[]>>("Clear"),
            Bind<Func<float[], byte[], int>>("Save"),
            Bind<Func<float[], byte[], int>>("Load")
        );
        (Storage, Workspace, Image) = (
            new float[type.Constant("StorageLength")],
            new float[type.Constant("WorkspaceLength")],
            new byte[type.Constant("ImageBytes")]
        );
    }

    private delegate int StoreCall(float[] storage, float[] pattern, out int index);

    private delegate int RecallCall(
        float[] storage,
        float[] cue,
        float[] result,
        float[] workspace,
        int limit,
        out int index,
        out int iterations
    );

    public float[] Storage { get; }

    public byte[] Image { get; }

    private float[] Workspace { get; }

    public (StoreStatus Status, int Index) Store(float[] pattern) =>
        ((StoreStatus)_call.Store(Storage, pattern, out int index), index);

    public RecallResult Recall(float[] cue, float[] result, int limit = 1000) =>
        new(
            (RecallStatus)_call.Recall(Storage, cue, result, Workspace, limit, out int index, out int iterations),
            index,
            iterations,
            0
        );

    public bool Forget(int index) => _call.Forget(Storage, index);

    public float Radius(int index) => _radius(Storage, index);

    public int FindFragile() => _findFragile(Storage, Workspace);

    public void Certify() => _call.Certify(Storage);

    public void Clear() => _call.Clear(Storage);

    /// <summary>Saves to <see cref="Image"/> and returns the length.</summary>
    public int Save() => _call.Save(Storage, Image);

    public LoadStatus Load(byte[] image) => (LoadStatus)_call.Load(Storage, image);

    private sealed record Operations(
        StoreCall Store,
        RecallCall Recall,
        Func<float[], int, bool> Forget,
        Action<float[]> Certify,
        Action<float[]> Clear,
        Func<float[], byte[], int> Save,
        Func<float[], byte[], int> Load
    );
}
