using EmbeddedQrpnn;

namespace FrameBenchmark;

/// <summary>The whole job: from a frame to a label's number.</summary>
internal delegate int Namer(in Frame frame, int search);

/// <summary>A compiled model, its pictures, and damaged ones to name. The build writes the list of these.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Side">The pixels across and down a picture.</param>
/// <param name="Model">The model's own way from a frame to a label.</param>
/// <param name="Stored">The training pictures.</param>
/// <param name="Cues">Pictures that have been through a camera.</param>
/// <param name="Jobs">The frames to time.</param>
internal sealed record Subject(string Name, int Side, Namer Model, Labelled[] Stored, Labelled[] Cues, Job[] Jobs)
{
    /// <summary>Whether the model is of edges, whose peer is HOG with an SVM.</summary>
    public bool IsOfEdges { get; init; }

    /// <summary>Reads pictures that each follow a byte for their label.</summary>
    public static Labelled[] Unpack(string base64, int side) =>
        [
            .. Convert
                .FromBase64String(base64)
                .Chunk(1 + (3 * side * side))
                .Select(record => new Labelled(record[0], record[1..])),
        ];

    /// <summary>A cue as a camera of a job's size would give it.</summary>
    public byte[] Enlarge(Labelled cue, Job job)
    {
        byte[] frame = new byte[3 * job.Width * job.Height];
        for (int pixel = 0; pixel < job.Width * job.Height; pixel++)
        {
            (int y, int x) = Math.DivRem(pixel, job.Width);
            int source = (y * Side / job.Height * Side) + (x * Side / job.Width);
            cue.Rgb.AsSpan(3 * source, 3).CopyTo(frame.AsSpan(3 * pixel));
        }

        return frame;
    }
}

internal sealed record Labelled(int Label, byte[] Rgb);

internal sealed record Job(int Width, int Height, int Search);
