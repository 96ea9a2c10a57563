namespace EmbeddedQrpnn.Numerics;

/// <summary>
/// What the proof allows for, in every profile. docs/proof.md derives each, and a test measures against it.
/// </summary>
internal static class Allowances
{
    /// <summary>The relative error of one float32 operation.</summary>
    public const float Rounding = 1f / (1 << 24);

    /// <summary>
    /// Scalar sums are taken in float64, so an overlap carries only the roundings of its float32 factors.
    /// </summary>
    public const float ScalarOverlap = 16 * Rounding;

    /// <summary>
    /// A cue's neuron whose squared length is this close to 1 is used as it is. That adds six roundings.
    /// </summary>
    public const float UnitSquare = 8 * Rounding;

    /// <summary>
    /// The roundings in a vector overlap besides its chains of additions: normalising, folding and scaling.
    /// </summary>
    public const int VectorOverlapRoundings = 32;

    /// <summary>
    /// What a sketch's bound can miss of an overlap. Half a level in each of four components is 1/100 of a neuron of
    /// the cue's and 1/127 of the memory's, and the rest covers float32.
    /// </summary>
    public const float SketchRounding = 0.019f;

    /// <summary>The rounding of an excitation and of C, as a share of their size.</summary>
    public const float Excitation = 1e-5f;

    /// <summary>
    /// The share of a radius that is kept. The rest covers the rounding of gaps, gains and the bound's sum.
    /// </summary>
    public const double RadiusShare = 0.99;

    /// <summary>Bounds the length of a stored neuron, and its inverse. Int8 is the worst case, at 128/126.</summary>
    public const float NeuronLength = 1.02f;

    /// <summary>
    /// Inside a certified radius, every update leaves at most this share of the distance to the memory.
    /// </summary>
    public const double Contraction = 0.9;

    /// <summary>High-order excitation vanishes at an overlap of -1, so no proof is tried near there.</summary>
    public const float LowestProvableOverlap = -0.9f;

    /// <summary>
    /// With a looser tolerance, iteration inside a radius could stop short of the distance that counts as recalled.
    /// </summary>
    public const float LoosestProvableStep = 1e-4f;

    /// <summary>
    /// A later proof would promise a convergence that the iteration limit or the tolerance might cut short.
    /// </summary>
    public static int LastProvableIteration(int horizon, int maxIterations, float squaredTolerance, int neurons) =>
        horizon > 0 && squaredTolerance <= LoosestProvableStep * LoosestProvableStep * neurons
            ? maxIterations - horizon
            : 0;

    /// <summary>
    /// Whether a whole state whose overlap with a memory is at least this lies inside the memory's radius.
    /// </summary>
    public static bool IsInsideRadius(float overlap, float overlapError, float radius) =>
        2 * NeuronLength * (1 - overlap + overlapError) < radius * radius;

    /// <summary>
    /// The most that a row's unread neurons can add to its overlap: each known one matches perfectly.
    /// </summary>
    public static float UnreadOverlap(int unread, int known) =>
        unread < known ? NeuronLength * unread / known : NeuronLength;
}
