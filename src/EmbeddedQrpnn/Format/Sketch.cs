using System;
using static EmbeddedQrpnn.Model.SketchLayout;

namespace EmbeddedQrpnn.Format;

/// <summary>Writes the sketch that <see cref="SketchLayout"/> describes, for the models that it serves.</summary>
internal static class Sketch
{
    /// <summary>
    /// If more than this share of the memories' squared length is detail, the bound rules too little out.
    /// </summary>
    private const double MostDetail = 0.5;

    private const int Probes = 16;

    /// <summary>Whoever chose int8 weights wants them small, so they get none.</summary>
    public static bool Pays(ModelData model)
    {
        bool fits =
            model is
            {
                Algebra: Algebra.Quaternion,
                Codec.Bits: > 8,
                PatternLength: >= SketchLayout.ShortestGuessed and <= SketchLayout.LongestGuessed,
                Rows.Length: > 0
            };
        if (!fits || model.Neurons % Group != 0)
        {
            return false;
        }

        double detail = 0;
        for (int probe = 0; probe < Probes; probe++)
        {
            detail += Reduce(model, probe * model.Memories / Probes, new sbyte[model.PatternLength / Group]);
        }

        return detail < MostDetail * Probes * model.Neurons;
    }

    public static long Bytes(ModelData model) =>
        (sizeof(float) * RowsAt(model.Memories)) + ((long)Slots(model.Memories) * model.PatternLength / Group);

    public static void Write(ModelData model, float[] weights, int at)
    {
        sbyte[] row = new sbyte[model.PatternLength / Group];
        int start = Start(row.Length),
            front = FrontLength(row.Length),
            back = row.Length - front;
        int frontsAt = sizeof(float) * (at + RowsAt(model.Memories)),
            backsAt = frontsAt + (Slots(model.Memories) * front);
        for (int memory = 0; memory < model.Memories; memory++)
        {
            weights[at + memory] = (float)Math.Sqrt(Reduce(model, memory, row));
            weights[at + model.Memories] += weights[at + memory] / model.Memories;

            int slot = Slot(memory, model.Memories),
                backAt = backsAt + (slot * back);
            Buffer.BlockCopy(row, start, weights, frontsAt + (slot * front), front);
            Buffer.BlockCopy(row, start + front, weights, backAt, back - start);
            Buffer.BlockCopy(row, 0, weights, backAt + back - start, start);
        }
    }

    /// <summary>Writes a memory's means, and returns the squared length of its detail.</summary>
    private static double Reduce(ModelData model, int memory, sbyte[] means)
    {
        float[] row = new float[model.PatternLength];
        model.ReadRow(memory, row);
        double scale = model.ScaleOf(memory),
            detail = 0;
        for (int i = 0; i < means.Length; i++)
        {
            double sum = 0,
                squares = 0;
            for (int at = (Group * (i & -4)) + (i & 3), end = at + (4 * Group); at < end; at += 4)
            {
                sum += scale * row[at];
                squares += scale * row[at] * scale * row[at];
            }

            means[i] = (sbyte)Math.Round(Levels * sum / Group);
            detail += squares - (sum * sum / Group);
        }

        return Math.Max(0, detail);
    }
}
