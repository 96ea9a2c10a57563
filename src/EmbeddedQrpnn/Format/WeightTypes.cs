using System.Runtime.CompilerServices;

namespace EmbeddedQrpnn;

/// <summary>The sizes and scales of the weight types.</summary>
internal static class WeightTypes
{
    public static int Size(WeightType type) => type == WeightType.Float32 ? 4 : type == WeightType.Int16 ? 2 : 1;

    /// <summary>What a component of 1 is stored as. Bipolar neurons stay ±1, which keeps their sums exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Levels(WeightType type, int components) =>
        type == WeightType.Float32 || components == 1 ? 1 : type == WeightType.Int16 ? short.MaxValue : sbyte.MaxValue;

    /// <summary>The factor from a stored component to its int8 copy in the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float ScreenLevelsPerWeight(WeightType type, int components) =>
        (float)Levels(WeightType.Int8, components) / Levels(type, components);
}
