namespace EmbeddedQrpnn.Recognition;

/// <summary>The mean of a pattern's quaternions, each at unit length. Its length is 1 only if the pattern is flat.</summary>
internal static partial class MeanNeuron
{
    private const int NeuronsPerCheck = 32;

#if NET
    extension<TModel>(TModel spec)
        where TModel : struct, IWeights, allows ref struct
#else
    extension(ModelSpec spec)
#endif
    {
        /// <summary>Writes a cue's mean. One that is shorter than the least may be written as zero.</summary>
        public void OfCue(ReadOnlyFloats cue, int known, float least, Floats mean, int at)
        {
#if NET
            if (spec.Rows is null)
            {
                (Sum(spec, WeightType.Float32, cue, 0, least * known) / known).CopyTo(mean[at..]);
                return;
            }
#endif
            Buffers.Clear(mean, at, 4);
            double shortest = (double)least * known;
            for (int from = 0, left = spec.Neurons; left > 0; from += 4, left--)
            {
                Add(cue[from], cue[from + 1], cue[from + 2], cue[from + 3], mean, at);
                if (left % NeuronsPerCheck == 0 && Elementary.Sqrt(UnitNeurons.Square(mean, at, 4)) + left < shortest)
                {
                    Buffers.Clear(mean, at, 4);
                    return;
                }
            }

            Divide(mean, at, known);
        }

        public void OfMemory(ReadOnlyFloats weights, int position, Floats mean, int at)
        {
#if NET
            if (spec.Rows is null)
            {
                (Sum(spec, spec.WeightType, weights, position * spec.PatternLength, least: 0) / spec.Neurons).CopyTo(
                    mean[at..]
                );
                return;
            }
#endif
            Buffers.Clear(mean, at, 4);
            for (int from = position * spec.PatternLength, left = spec.Neurons; left > 0; from += 4, left--)
            {
                MemoryReader.ReadQuaternion(spec, weights, from, out float x, out float y, out float z, out float w);
                Add(x, y, z, w, mean, at);
            }

            Divide(mean, at, spec.Neurons);
        }
    }

    private static void Add(double x, double y, double z, double w, Floats sum, int at)
    {
        double square = (x * x) + (y * y) + (z * z) + (w * w),
            factor = square > 0 ? 1 / Elementary.Sqrt(square) : 0;
        sum[at] = (float)(sum[at] + (x * factor));
        sum[at + 1] = (float)(sum[at + 1] + (y * factor));
        sum[at + 2] = (float)(sum[at + 2] + (z * factor));
        sum[at + 3] = (float)(sum[at + 3] + (w * factor));
    }

    private static void Divide(Floats sum, int at, int count)
    {
        for (int end = at + 4; at < end; at++)
        {
            sum[at] = sum[at] / count;
        }
    }
}
