using System;

namespace EmbeddedQrpnn.Pictures;

/// <summary>One direction of a resize, in the largest unit that measures both the old pixels and the new.</summary>
internal readonly struct Axis
{
    /// <summary>The length of a pixel of the frame, and of a new pixel.</summary>
    public readonly int Old,
        New;

    private readonly long _origin,
        _lastStart;

    public Axis(int cropStart, int cropLength, int bufferLength, int newLength)
    {
        (int unit, int rest) = (cropLength, newLength);
        while (rest != 0)
        {
            (unit, rest) = (rest, unit % rest);
        }

        Old = newLength / unit;
        New = cropLength / unit;
        _origin = (long)cropStart * Old;
        _lastStart = ((long)bufferLength * Old) - New;
    }

    /// <summary>Where a new pixel starts, moved in so that all of it is inside the buffer.</summary>
    public long Start(int position) => Math.Min(Math.Max(_origin + ((long)position * New), 0), _lastStart);

    /// <summary>The first of the frame's pixels under a new one.</summary>
    public int First(int position) => (int)(Start(position) / Old);

    public int Last(int position) => (int)((Start(position) + New - 1) / Old);
}
