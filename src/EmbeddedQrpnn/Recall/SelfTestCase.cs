#if NET || GENERATOR
namespace EmbeddedQrpnn.Recall;

/// <summary>
/// A cue, made of a memory by negating one neuron in every <paramref name="Stride"/>, and the float64 network's answer.
/// </summary>
internal readonly record struct SelfTestCase(int Memory, int Stride, int Index, bool Recalled, float Similarity);
#endif
