using EmbeddedQrpnn.Kernels;
using static EmbeddedQrpnn.Generators.Emit.Syntax;

namespace EmbeddedQrpnn.Generators.Emit;

/// <summary>The struct that the vector kernels specialise on: constant sizes and offsets, one excitation, and the steps of recall.</summary>
internal sealed record ShapeEmitter(int Neurons, Algebra Algebra, int Capacity, Excitation Excitation, double Sharpness, WeightType WeightType, OutputLayer Output, long WeightBytes)
{
    /// <summary>Up to here, squaring takes fewer instructions than a logarithm and an exponential.</summary>
    private const int LargestMultipliedPower = 4096;

    /// <summary>Null for a learning memory, where the count and the horizon are fields.</summary>
    public int? Horizon { get; init; }

    public float ScreenError { get; init; }

    public int ScalesAt { get; init; } = -1;

    public int GainsAt { get; init; }

    public int RadiiAt { get; init; }

    public int GramAt { get; init; }

    public int OutputAt { get; init; }

    public int ScreenAt { get; init; } = -1;

    public int ScreenSumsAt { get; init; } = -1;

    public void Emit(SourceWriter source)
    {
        source.Open($$"""
            /// <summary>The kernels are compiled for this type, so that its sizes and offsets become immediates.</summary>
            private readonly struct QrpnnShape{{(Horizon is null ? "(int count, int horizon)" : "")}} : {{Kernel}}.IModelShape
            """);
        source.Paragraph($$"""
            public int Neurons => {{Neurons}};
            public int Components => {{(int)Algebra}};
            public int Memories => {{(Horizon is null ? "count" : (object)Capacity)}};
            public int MatrixStride => {{Capacity}};
            public {{Library}}.WeightType WeightType => {{Library}}.WeightType.{{WeightType}};
            public {{Kernel}}.OutputLayer Output => {{Kernel}}.OutputLayer.{{Output}};
            public bool IsLinear => {{Literal(Excitation == Excitation.Identity)}};
            public int Horizon => {{(object?)Horizon ?? "horizon"}};
            public float ScreenError => {{Literal(ScreenError)}};

            // The memories start the weights. The other blocks follow at these byte offsets; -1 marks one that is absent.
            public int WeightBytes => {{WeightBytes}};
            public int ScalesAt => {{ScalesAt}};
            public int GainsAt => {{GainsAt}};
            public int RadiiAt => {{RadiiAt}};
            public int GramAt => {{GramAt}};
            public int OutputAt => {{OutputAt}};
            public int ScreenSumsAt => {{ScreenSumsAt}};
            public int ScreenAt => {{ScreenAt}};
            """);
        EmitExcitation(source);
        EmitSteps(source, Excitation != Excitation.Identity && Horizon != 0);
        source.Close();
    }

    private void EmitExcitation(SourceWriter source)
    {
        source.Open($$"""
            /// <summary>The {{Describe(Excitation, Sharpness)}}{{(Excitation == Excitation.Identity ? "" : ", relative to the largest overlap so that it cannot overflow")}}.</summary>
            [global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            public TLanes Excite<TLanes>(TLanes overlap, TLanes peak) where TLanes : struct, {{Kernel}}.ILanes<TLanes>
            """);
        string functions = Kernel + ".Excitations", ratio = $"{functions}.{Excitation}Base(overlap, peak)";
        if (Excitation == Excitation.Identity)
        {
            source.Lines($"return overlap;");
        }
        else if (Excitation == Excitation.Exponential)
        {
            source.Lines($"return {functions}.Exponential(overlap, peak, {Literal((float)Sharpness)});");
        }
        else if (Sharpness != Math.Floor(Sharpness) || Sharpness > LargestMultipliedPower)
        {
            source.Lines($"return {functions}.Power({ratio}, {Literal((float)Sharpness)});");
        }
        else
        {
            int exponent = (int)Sharpness;
            source.Lines($"TLanes x1 = {functions}.Flush({ratio}, {Literal((float)Math.Pow(Tolerances.Negligible, 1.0 / exponent))});");
            for (int power = 2; power <= exponent; power *= 2)
            {
                source.Lines($"TLanes x{power} = x{power / 2} * x{power / 2};");
            }

            IEnumerable<int> powers = Enumerable.Range(0, 31).Select(bit => 1 << bit).Where(power => (exponent & power) != 0).Reverse();
            source.Lines($"return {string.Join(" * ", powers.Select(power => FormattableString.Invariant($"x{power}")))};");
        }

        source.Close();
    }

    private void EmitSteps(SourceWriter source, bool provable)
    {
        source.Open($"public {Library}.RecallResult Recall<TSteps>(ref TSteps steps) where TSteps : {Kernel}.IRecallSteps, allows ref struct");
        source.Paragraph($"if (!steps.LoadCue()) return {Library}.RecallResult.InvalidCue;");
        if (ScreenAt >= 0)
        {
            source.Paragraph($"""
                // Most cues end here: int8 overlaps are enough to prove which memory the iteration converges to.
                if (steps.ProveByScreen()) return steps.FinishAtMemory();
                """);
        }

        source.Open($"do");
        source.Paragraph($"""
            // s = U'x / n
            steps.ComputeOverlaps();
            """);
        if (provable)
        {
            source.Lines($"if (steps.ProveByOverlaps()) return steps.FinishAtMemory();");
        }

        source.Paragraph($"""
            // a = {(Output == OutputLayer.Memories ? "U f(s)" : Output == OutputLayer.Inverse ? "U (inverse(C) f(s))" : "V f(s)")}, then x = a / |a| for each neuron
            steps.Update();
            """);
        if (provable)
        {
            source.Lines($"if (steps.ProveByDistance()) return steps.FinishAtMemory();");
        }

        source.Close();
        source.Lines($"while (steps.IsMoving);");
        source.Paragraph($"return steps.Finish();");
        source.Close();
    }
}
