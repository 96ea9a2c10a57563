namespace EmbeddedQrpnn.Contracts;

/// <summary>Contract 2's shape as today's.</summary>
internal readonly record struct ShapeV2<TShape>(TShape Shape) : IRecallModel
    where TShape : struct, IRecallShape
{
    public int Contract => Shape.Contract;
    public int Neurons => Shape.Neurons;
    public int Components => Shape.Components;
    public int Memories => Shape.Memories;
    public int Capacity => Shape.Capacity;
    public bool Learns => Shape.Learns;
    public WeightType WeightType => Shape.WeightType;
    public OutputLayer Output => Shape.Output;
    public Excitation Excitation => Shape.Excitation;
    public double Sharpness => Shape.Sharpness;
    public int Horizon => Shape.Horizon;
    public float ScreenError => Shape.ScreenError;
    public int WeightLength => Shape.WeightLength;
    public int WorkspaceLength => Shape.WorkspaceLength;
    public int ScalesAt => Shape.ScalesAt;
    public int GainsAt => Shape.GainsAt;
    public int RadiiAt => Shape.RadiiAt;
    public int GramAt => Shape.GramAt;
    public int OutputAt => Shape.OutputAt;
    public int ScreenAt => Shape.ScreenAt;
    public int ScreenSumsAt => Shape.ScreenSumsAt;
    public int SketchAt => Shape.SketchAt;
    public MemoryRows? Rows => null;
}
