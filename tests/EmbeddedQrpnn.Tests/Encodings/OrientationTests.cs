extern alias portable;

using System.Numerics;
using System.Runtime.InteropServices;

namespace EmbeddedQrpnn.Tests.Encodings;

public class OrientationTests
{
    private static readonly Quaternion[] Motion =
    [
        .. Enumerable
            .Range(0, 60)
            .Select(i => Quaternion.CreateFromYawPitchRoll(MathF.Sin(i / 9f), i / 40f, MathF.Cos(i / 5f))),
    ];

    [Theory]
    [InlineData(Resampling.Rotation, OrientationFrame.Absolute, new[] { 0, 0.5f, 1, 1.5f, 2 })]
    [InlineData(Resampling.Rotation, OrientationFrame.Relative, new[] { -1, -0.5f, 0, 0.5f, 1 })]
    [InlineData(Resampling.Time, OrientationFrame.Absolute, new[] { 0, 0.1f, 0.2f, 1.1f, 2 })]
    public void Samples_are_evenly_spaced(Resampling resampling, OrientationFrame frame, float[] angles) =>
        AssertNear(
            Floats([.. angles.Select(Turn)]).Widen(),
            Encode([Turn(0), Turn(0.2f), Turn(2)], 5, resampling, frame),
            1e-6
        );

    [Theory]
    [InlineData(OrientationFrame.Relative)]
    [InlineData(OrientationFrame.Absolute)]
    public void Scale_flips_pauses_and_bad_readings_change_nothing(OrientationFrame frame)
    {
        Quaternion[] messy =
        [
            default,
            .. Motion.SelectMany(
                (q, i) => new[] { q * (i % 3 == 0 ? -268435456 : 1e-30f), default, q, new(float.NaN, 0, 0, 1) }
            ),
        ];
        AssertNear(Encode(Motion, frame: frame).Widen(), Encode(messy, frame: frame), 1e-5);
    }

    [Fact]
    public void The_way_the_user_faces_changes_nothing() =>
        AssertNear(
            Encode(Motion).Widen(),
            Encode([.. Motion.Select(q => Quaternion.CreateFromYawPitchRoll(2, -1, 0.5f) * q)]),
            1e-5
        );

    [Theory]
    [InlineData(1, 0)]
    [InlineData(50, 0)]
    [InlineData(50, 1e-8f)]
    [InlineData(50, 1e-6f)]
    public void A_recording_that_barely_moves_is_the_identity_throughout(int count, float step) =>
        AssertNear(
            Floats([.. Enumerable.Repeat(Quaternion.Identity, 32)]).Widen(),
            Encode([.. Enumerable.Range(0, count).Select(i => Motion[7] * Turn(step * i))]),
            1e-4
        );

    [Fact]
    public void Whole_turns_without_a_mean_still_give_unit_neurons() =>
        Assert.All(Encode([.. Enumerable.Range(0, 32).Select(i => Turn(i * MathF.Tau / 16))]).Chunk(4), neuron =>
            Assert.Equal(1, neuron.Sum(value => value * value), 1e-6)
        );

    [Fact]
    public void A_recording_without_a_reading_gives_an_invalid_cue()
    {
        Quaternion[] pattern = [.. Motion];
        Assert.False(OrientationEncoding.Encode(new Quaternion[3], pattern));
        Assert.All(pattern, neuron => Assert.Equal(default, neuron));
    }

    [Fact]
    public void Both_profiles_give_the_same_bits_without_allocating()
    {
        float[] readings = Floats(Motion),
            vector = new float[128],
            scalar = new float[128];

        Assert.Equal(0, BytesAllocatedBy(() => OrientationEncoding.Encode(readings, 60, vector)));
        Assert.Equal(
            0,
            BytesAllocatedBy(() => portable::EmbeddedQrpnn.OrientationEncoding.Encode(readings, 60, scalar))
        );
        Assert.Equal(Encode(Motion), scalar);
    }

    private static Quaternion Turn(float angle) => Quaternion.CreateFromAxisAngle(Vector3.UnitZ, angle);

    private static float[] Floats(Quaternion[] quaternions) =>
        MemoryMarshal.Cast<Quaternion, float>(quaternions.AsSpan()).ToArray();

    private static float[] Encode(
        Quaternion[] readings,
        int samples = 32,
        Resampling resampling = Resampling.Rotation,
        OrientationFrame frame = OrientationFrame.Relative
    )
    {
        var pattern = new Quaternion[samples];
        Assert.True(OrientationEncoding.Encode(readings, pattern, resampling, frame));
        return Floats(pattern);
    }
}
