namespace NanoBenchmark;

/// <summary>The loops that a user would write, on the same patterns.</summary>
internal static class Peers
{
    private const int Steps = 24,
        StepLength = 8,
        Band = 6;
    private const float Far = 1e9f;

    public static int Nearest(float[][] memories, float[] cue)
    {
        int nearest = 0;
        float best = -Far;
        for (int memory = 0; memory < memories.Length; memory++)
        {
            float[] row = memories[memory];
            float dot = 0;
            for (int i = 0, length = cue.Length; i < length; i++)
            {
                dot += row[i] * cue[i];
            }

            nearest = dot > best ? memory : nearest;
            best = dot > best ? dot : best;
        }

        return nearest;
    }

    public static int NearestWarped(float[][] takes, float[] cue)
    {
        int nearest = 0;
        float best = Far;
        float[] costs = new float[Steps + 1];
        for (int take = 0; take < takes.Length; take++)
        {
            float cost = Warp(takes[take], cue, costs);
            nearest = cost < best ? take : nearest;
            best = cost < best ? cost : best;
        }

        return nearest;
    }

    private static float Warp(float[] take, float[] cue, float[] costs)
    {
        for (int column = 0; column <= Steps; column++)
        {
            costs[column] = column == 0 ? 0 : Far;
        }

        for (int row = 0; row < Steps; row++)
        {
            int first = row > Band ? row - Band : 0;
            float diagonal = costs[first],
                left = costs[first] = Far;
            for (int column = first; column < Steps && column <= row + Band; column++)
            {
                float above = costs[column + 1],
                    cost = diagonal < above ? diagonal : above;
                cost = left < cost ? left : cost;
                for (int i = row * StepLength, j = column * StepLength, end = i + StepLength; i < end; i++, j++)
                {
                    float difference = cue[i] - take[j];
                    cost += difference * difference;
                }

                diagonal = above;
                costs[column + 1] = left = cost;
            }
        }

        return costs[Steps];
    }
}
