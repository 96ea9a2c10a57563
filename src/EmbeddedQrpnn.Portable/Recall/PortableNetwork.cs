using EmbeddedQrpnn.Arithmetic;
using EmbeddedQrpnn.Proof;

namespace EmbeddedQrpnn.Kernels;

/// <summary>
/// Scalar recall on arrays, for generated code. It holds a model's shape and its integer memories, if any; the float
/// weights come with each call, so that a learning memory can pass its storage. It uses nothing that nanoFramework
/// lacks, and neither allocates nor changes.
/// </summary>
public sealed partial class PortableNetwork
{
    private readonly int _neurons, _components, _length, _stride;
    private readonly int _scalesAt, _gainsAt, _radiiAt, _gramAt, _outputAt;
    private readonly Excitation _excitation;
    private readonly OutputLayer _output;
    private readonly double _sharpness;
    private readonly short[]? _int16Memories;
    private readonly sbyte[]? _int8Memories;

    /// <summary>Describes a model. Offsets count floats in the weights and are -1 for what it lacks; float32 memories start at 0.</summary>
    public PortableNetwork(
        int neurons, Algebra algebra, int capacity, Excitation excitation, double sharpness, OutputLayer output,
        int scalesAt, int gainsAt, int radiiAt, int gramAt, int outputAt, short[]? int16Memories, sbyte[]? int8Memories)
    {
        _neurons = neurons;
        _components = (int)algebra;
        _length = neurons * _components;
        _stride = capacity;
        _excitation = excitation;
        _sharpness = sharpness;
        _output = output;
        _scalesAt = scalesAt;
        _gainsAt = gainsAt;
        _radiiAt = radiiAt;
        _gramAt = gramAt;
        _outputAt = outputAt;
        _int16Memories = int16Memories;
        _int8Memories = int8Memories;
    }

    // The workspace: the cue's overlaps at 0, then these.
    private int OverlapsAt => _stride;

    private int ExcitationsAt => 2 * _stride;

    private int CoefficientsAt => 3 * _stride;

    private int PotentialsAt => 4 * _stride;

    /// <summary>Recalls from a cue, among the first <paramref name="count"/> memories. A negative tolerance means the default.</summary>
    public RecallStatus Recall(
        float[] weights, int count, int horizon, float[] cue, float[] result, float[] workspace,
        float tolerance, int maxIterations, float minSimilarity, bool plainIteration, out int index, out float similarity, out int iterations)
    {
        Check(weights, cue, result, workspace, tolerance, maxIterations, minSimilarity);
        index = -1;
        similarity = 0;
        iterations = 0;
        int known = UnitNeurons.CountKnown(cue, _components);
        if (known <= 0 || count == 0)
        {
            return known <= 0 ? RecallStatus.InvalidCue : RecallStatus.Rejected;
        }

        double squaredTolerance = tolerance < 0 ? Square(Tolerances.DefaultStep) * _neurons : Square(tolerance), squaredStep = 0;
        bool provable = horizon > 0 && !plainIteration && squaredTolerance <= Square(Tolerances.LoosestProvableStep) * _neurons, proven;
        int lastProvableIteration = provable ? maxIterations - horizon : 0;
        UnitNeurons.Normalize(cue, result, 0, _components);
        do
        {
            int overlapsAt = iterations == 0 ? 0 : OverlapsAt;
            index = ComputeOverlaps(weights, count, result, known, workspace, overlapsAt);
            iterations++;
            proven = iterations <= lastProvableIteration && ProveByOverlaps(weights, count, index, known == _neurons, workspace, overlapsAt);
            if (!proven)
            {
                squaredStep = Update(weights, count, index, known, result, workspace, overlapsAt);
                proven = iterations <= lastProvableIteration && IsInsideRadius(weights, index, Overlap(weights, index, result, _neurons));
                known = _neurons;
            }
        }
        while (!proven && squaredStep >= squaredTolerance && iterations < maxIterations);

        RecallStatus status = RecallStatus.Recalled;
        if (proven)
        {
            WriteMemory(weights, index, result, 0);
        }
        else
        {
            index = ComputeOverlaps(weights, count, result, _neurons, workspace, OverlapsAt);
            if (SquaredDistance(weights, index, result, workspace) > Square(Tolerances.RecalledDistance) * _neurons)
            {
                status = squaredStep < squaredTolerance ? RecallStatus.Spurious : RecallStatus.IterationLimit;
            }
        }

        similarity = workspace[index];
        return similarity < minSimilarity ? RecallStatus.Rejected : status;
    }

    /// <summary>Writes a stored memory as a pattern.</summary>
    public void CopyMemory(float[] weights, int index, float[] pattern)
    {
        UnitNeurons.RequireLength(pattern, _length, nameof(pattern));
        WriteMemory(weights, index >= 0 && index < _stride ? index : throw Misuse.NoSuchMemory(nameof(index), index), pattern, 0);
    }

    /// <summary>Recalls a model's self-test cue with and without the early finish, and checks both answers. It allocates its buffers.</summary>
    public bool SelfTest(float[] weights, int horizon, int memory, int stride, int index, bool recalled, float similarity)
    {
        float[] state = new float[_length], workspace = new float[WorkspaceLayout.Portable(_length, _stride)];
        bool passed = true;
        for (int pass = 0; pass < 2; pass++)
        {
            CopyMemory(weights, memory, state);
            SelfTestCue.Corrupt(state, _components, stride);
            RecallStatus status = Recall(
                weights, _stride, horizon, state, state, workspace, -1, SelfTestCue.MaxIterations, -1, pass == 1, out int found, out float measured, out _);
            passed &= SelfTestCue.Agrees(status, found, measured, recalled, index, similarity);
        }

        return passed;
    }

    private static double Square(double x) => x * x;

    private void Check(float[] weights, float[] cue, float[] result, float[] workspace, float tolerance, int maxIterations, float minSimilarity)
    {
        UnitNeurons.RequireLength(cue, _length, nameof(cue));
        UnitNeurons.RequireLength(result, _length, nameof(result));
        if (workspace.Length < WorkspaceLayout.Portable(_length, _stride))
        {
            throw Misuse.TooShort(nameof(workspace), WorkspaceLayout.Portable(_length, _stride), workspace.Length);
        }

        // The lengths differ, so only these two can be one array.
        if (workspace == weights)
        {
            throw Misuse.Overlapping(nameof(workspace));
        }

        if (maxIterations < 1 || float.IsNaN(tolerance) || float.IsNaN(minSimilarity))
        {
            throw new System.ArgumentException("The iteration limit must be at least 1, and the tolerance and minimum similarity must be numbers.");
        }
    }

    /// <summary>x = σ(V f(s)). Returns the squared change.</summary>
    private double Update(float[] weights, int count, int nearest, int known, float[] state, float[] workspace, int overlapsAt)
    {
        int coefficientsAt = ComputeCoefficients(weights, count, nearest, known, workspace, overlapsAt);
        double largest = 0;
        for (int memory = 0; memory < count; memory++)
        {
            double size = ScalarMath.Abs(workspace[coefficientsAt + memory]);
            largest = size > largest ? size : largest;
        }

        Buffers.Clear(workspace, PotentialsAt, _length);
        for (int memory = 0; memory < count; memory++)
        {
            float coefficient = workspace[coefficientsAt + memory];
            if (ScalarMath.Abs(coefficient) * count <= largest * Tolerances.SkippedShare)
            {
                continue;
            }

            if (_output == OutputLayer.Explicit)
            {
                Rows.Add(weights, _outputAt + (memory * _length), coefficient, workspace, PotentialsAt, _length);
            }
            else
            {
                AddMemory(weights, memory, coefficient * Scale(weights, memory), workspace, PotentialsAt);
            }
        }

        return Rows.Activate(workspace, PotentialsAt, state, 0, _length, _components);
    }

    /// <summary>Computes w, and from it C⁻¹ w where that is stored. Returns where the result starts.</summary>
    private int ComputeCoefficients(float[] weights, int count, int nearest, int known, float[] workspace, int overlapsAt)
    {
        // With γ the nearest memory, C⁻¹ w = e_γ + C⁻¹ (w − C e_γ). Near γ this form keeps the rounding of C⁻¹ out of the result.
        float peak = workspace[overlapsAt + nearest];
        bool linear = _excitation == Excitation.Identity, residual = _output == OutputLayer.Inverse && _gramAt >= 0 && !linear && peak > 0;
        for (int memory = 0; memory < count; memory++)
        {
            // Whole numbers add up exactly, so a tied bipolar neuron's potential is zero and not rounding noise.
            double overlap = workspace[overlapsAt + memory];
            double excitation = !linear ? ExcitationRatio.Of(_excitation, _sharpness, overlap, peak)
                : _components == 1 ? (int)((overlap * known) + (overlap < 0 ? -0.5 : 0.5))
                : overlap;
            workspace[ExcitationsAt + memory] = UnitNeurons.Flush(residual ? excitation - weights[_gramAt + (nearest * _stride) + memory] : excitation);
        }

        if (_output != OutputLayer.Inverse)
        {
            return ExcitationsAt;
        }

        Buffers.Clear(workspace, CoefficientsAt, count);
        for (int memory = 0; memory < count; memory++)
        {
            Rows.Add(weights, _outputAt + (memory * _stride), workspace[ExcitationsAt + memory], workspace, CoefficientsAt, count);
        }

        workspace[CoefficientsAt + nearest] += residual ? 1 : 0;
        return CoefficientsAt;
    }

    /// <summary>s = Uᵀx / n. Returns the first memory with the largest overlap.</summary>
    private int ComputeOverlaps(float[] weights, int count, float[] state, int known, float[] workspace, int at)
    {
        int nearest = 0;
        for (int memory = 0; memory < count; memory++)
        {
            workspace[at + memory] = (float)Overlap(weights, memory, state, known);
            nearest = workspace[at + memory] > workspace[at + nearest] ? memory : nearest;
        }

        return nearest;
    }

    private double Overlap(float[] weights, int memory, float[] state, int known)
    {
        int at = memory * _length;
        double dot = _int16Memories != null ? Rows.Dot(_int16Memories, at, state) : _int8Memories != null ? Rows.Dot(_int8Memories, at, state) : Rows.Dot(weights, at, state);
        return ExcitationRatio.Clamp(dot * Scale(weights, memory) / known);
    }

    private double SquaredDistance(float[] weights, int memory, float[] state, float[] workspace)
    {
        WriteMemory(weights, memory, workspace, PotentialsAt);
        Rows.Add(state, 0, -1, workspace, PotentialsAt, _length);
        return UnitNeurons.Square(workspace, PotentialsAt, _length);
    }

    private void WriteMemory(float[] weights, int memory, float[] target, int at)
    {
        if (_scalesAt < 0)
        {
            Buffers.Copy(weights, memory * _length, target, at, _length);
            return;
        }

        Buffers.Clear(target, at, _length);
        AddMemory(weights, memory, 1, target, at);
        Rows.Activate(target, at, target, at, _length, _components);
    }

    private void AddMemory(float[] weights, int memory, float factor, float[] sums, int at)
    {
        if (_int16Memories != null)
        {
            Rows.Add(_int16Memories, memory * _length, factor, sums, at, _length);
        }
        else if (_int8Memories != null)
        {
            Rows.Add(_int8Memories, memory * _length, factor, sums, at, _length);
        }
        else
        {
            Rows.Add(weights, memory * _length, factor, sums, at, _length);
        }
    }

    private float Scale(float[] weights, int memory) => _scalesAt < 0 ? 1 : weights[_scalesAt + memory];
}
