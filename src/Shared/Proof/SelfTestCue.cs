using EmbeddedQrpnn.Arithmetic;

namespace EmbeddedQrpnn.Proof;

/// <summary>The self-test's cue is a stored memory with some neurons negated, so that it costs no weights.</summary>
internal static class SelfTestCue
{
    public const int MaxIterations = 100;

    /// <summary>Negates the last of every <paramref name="stride"/> neurons; none if that is zero.</summary>
    public static void Corrupt(Floats pattern, int components, int stride)
    {
        for (int at = (stride - 1) * components; stride > 0 && at < pattern.Length; at += stride * components)
        {
            for (int i = at; i < at + components; i++)
            {
                pattern[i] = -pattern[i];
            }
        }
    }

    public static bool Agrees(RecallStatus status, int index, float similarity, bool expectRecalled, int expectedIndex, float expectedSimilarity) =>
        (status == RecallStatus.Recalled) == expectRecalled
        && index == expectedIndex
        && !float.IsNaN(similarity)
        && ScalarMath.Abs(similarity - expectedSimilarity) < 1e-4;
}
