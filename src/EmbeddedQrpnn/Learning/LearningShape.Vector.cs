namespace EmbeddedQrpnn.Learning;

/// <summary>A learning memory's constant shape, with the two numbers that its storage holds.</summary>
internal readonly ref struct LearningShape<TShape>(TShape shape, int memories, int horizon) : IRecallModel
    where TShape : struct, IRecallModel, allows ref struct
{
    public readonly TShape Fixed = shape;

    public int Memories => memories;
    public int Horizon => horizon;
    public MemoryRows? Rows => null;
    public int Contract => Fixed.Contract;
    public int Neurons => Fixed.Neurons;
    public int Components => Fixed.Components;
    public int Capacity => Fixed.Capacity;
    public bool Learns => true;
    public WeightType WeightType => WeightType.Float32;
    public OutputLayer Output => OutputLayer.Inverse;
    public Excitation Excitation => Fixed.Excitation;
    public double Sharpness => Fixed.Sharpness;
    public float ScreenError => 0;
    public int WeightLength => Fixed.WeightLength;
    public int WorkspaceLength => Fixed.WorkspaceLength;
    public int ScalesAt => ModelSpec.Absent;
    public int GainsAt => Fixed.GainsAt;
    public int RadiiAt => Fixed.RadiiAt;
    public int GramAt => Fixed.GramAt;
    public int OutputAt => Fixed.OutputAt;
    public int ScreenAt => ModelSpec.Absent;
    public int ScreenSumsAt => ModelSpec.Absent;
    public int SketchAt => ModelSpec.Absent;
}
