namespace EmbeddedQrpnn.Recognition;

/// <summary>
/// Tells a cue in which nothing happens from one that shows its memory. Each test reads the <see cref="Verdict"/>, and
/// uses the workspace after it.
/// </summary>
internal static class Blanks
{
    /// <summary>A cue whose mean neuron is shorter than this is not blank, however little it is like a memory.</summary>
    private const float LeastFlatness = 0.9f;

    /// <summary>A flat cue must share this much of its memory's variance. Noise shares none.</summary>
    private const double SharedVariance = 0.1;

    /// <summary>A memory with less variance is itself one colour, and so are its cues.</summary>
    private const double FlatVariance = 1e-3;

    private const int MeanAt = Verdict.Length;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IRecognition, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>A motionless sensor, or a flat picture whose light is ignored, encodes as the quaternion 1.</summary>
        public bool IsAtRest(ReadOnlyFloats cue, Floats workspace)
        {
            float least = (float)ScalarMath.Max(workspace[Verdict.Similarity], LeastFlatness);
            MeanNeuron.OfCue(spec, cue, (int)workspace[Verdict.Known], least, workspace, MeanAt);
            return workspace[MeanAt + 3] >= least;
        }

        /// <summary>Whether a picture of colours is flat, and resembles its memory only by its mean colour.</summary>
        public bool IsFlat(ReadOnlyFloats weights, ReadOnlyFloats cue, Floats workspace)
        {
            const int MemoryAt = MeanAt + 4;
            MeanNeuron.OfCue(spec, cue, (int)workspace[Verdict.Known], LeastFlatness, workspace, MeanAt);
            if (UnitNeurons.Square(workspace, MeanAt, 4) < LeastFlatness * LeastFlatness)
            {
                return false;
            }

            MeanNeuron.OfMemory(spec, weights, (int)workspace[Verdict.Position], workspace, MemoryAt);
            double variance = 1 - UnitNeurons.Square(workspace, MemoryAt, 4),
                covariance = workspace[Verdict.Similarity];
            for (int part = 0; part < 4; part++)
            {
                covariance -= workspace[MeanAt + part] * workspace[MemoryAt + part];
            }

            return variance > FlatVariance && covariance < SharedVariance * variance;
        }

        /// <summary>The similarity to the verdict's memory that a picture of its mean colour reaches.</summary>
        public double FlatSimilarity(ReadOnlyFloats weights, Floats workspace)
        {
            MeanNeuron.OfMemory(spec, weights, (int)workspace[Verdict.Position], workspace, MeanAt);
            return Elementary.Sqrt(UnitNeurons.Square(workspace, MeanAt, 4));
        }
    }

    /// <summary>Whether a workspace has room for so many means. Only a pattern of one or two neurons leaves none.</summary>
    public static bool HasRoom(ReadOnlyFloats workspace, int means) => workspace.Length >= MeanAt + (4 * means);
}
