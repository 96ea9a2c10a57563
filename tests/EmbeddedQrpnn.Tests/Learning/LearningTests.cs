using EmbeddedQrpnn.Learning;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Learning;

public class LearningTests
{
    private static readonly float[][] Patterns =
    [
        .. Noise.Patterns(Algebra.Quaternion, 9, 6, new Random(1)).Select(Values.Narrow),
    ];

    public static TheoryData<bool> Profiles => [false, true];

    [Theory]
    [InlineData(false, Algebra.Quaternion, Excitation.Exponential, 15)]
    [InlineData(true, Algebra.Quaternion, Excitation.Exponential, 15)]
    [InlineData(false, Algebra.Quaternion, Excitation.Exponential, 3)]
    [InlineData(false, Algebra.Quaternion, Excitation.Identity, 0)]
    [InlineData(false, Algebra.Complex, Excitation.HighOrder, 20)]
    [InlineData(true, Algebra.Complex, Excitation.HighOrder, 7.5)]
    [InlineData(true, Algebra.Bipolar, Excitation.Exponential, 6)]
    [InlineData(false, Algebra.Bipolar, Excitation.Potential, 2)]
    public void After_10000_changes_recall_matches_a_network_trained_afresh(
        bool portable,
        Algebra algebra,
        Excitation excitation,
        double sharpness
    )
    {
        const int Neurons = 50,
            Capacity = 16;
        var memory = new Learner(
            portable ? Target.Portable : Target.Vector,
            Neurons,
            Capacity,
            algebra,
            excitation,
            sharpness
        );
        var random = new Random(1);
        SortedDictionary<int, double[]> stored = [];
        for (int changes = 0; changes < 10_000; )
        {
            // Index 0 is never forgotten, so that any drift in its row adds up; most patterns are close to an earlier
            // one.
            if (stored.Count > 1 && random.Next(Capacity + 4) < stored.Count - 3)
            {
                int index = stored.Keys.ElementAt(random.Next(1, stored.Count));
                Assert.True(memory.Forget(index) && stored.Remove(index));
            }
            else
            {
                double[] parent =
                    stored.Count > 0
                        ? stored.Values.ElementAt(random.Next(stored.Count))
                        : Noise.Patterns(algebra, Neurons, 1, random)[0];
                double[] pattern = Noise.Corrupt(parent, algebra, random.Pick(0.03, 0.1, 0.3, 0.5, 1), random);
                (StoreStatus status, int index) = memory.Store(pattern.Narrow());
                if (status != StoreStatus.Stored)
                {
                    continue;
                }

                stored.Add(index, pattern);
            }

            if (++changes % 500 == 0)
            {
                var network = Network.Train(
                    new(algebra, [.. stored.Values]),
                    new() { Excitation = excitation, Sharpness = sharpness }
                );
                AssertMatches(memory, network, stored, random);
                memory.Certify();
                AssertMatches(memory, network, stored, random);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void A_refused_pattern_changes_nothing(bool portable)
    {
        Learner memory = Filled(portable, 3, sharpness: 4);
        void AssertRefused(float[] pattern, StoreStatus status, int index = -1)
        {
            float[] before = [.. memory.Storage];
            Assert.Equal((status, index), memory.Store(pattern));
            Assert.Equal(before, memory.Storage);
        }

        memory.Certify();
        AssertRefused([.. Patterns[1].Select(value => 3 * value)], StoreStatus.Duplicate, 1);
        AssertRefused(
            [.. Patterns[1].Select((value, i) => i == 0 ? value + 0.03f : value)],
            StoreStatus.IllConditioned
        );
        AssertRefused([0, 0, 0, 0, .. Patterns[4][4..]], StoreStatus.InvalidPattern);
        AssertRefused([float.NaN, .. Patterns[4][1..]], StoreStatus.InvalidPattern);
        Assert.Equal((StoreStatus.Stored, 3), memory.Store(Patterns[3]));
        AssertRefused(Patterns[4], StoreStatus.Full);
        AssertRefused([.. Patterns[2].Select(value => 3 * value)], StoreStatus.Duplicate, 2);
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Indices_outlive_other_patterns_and_forgetting_leaves_no_trace(bool portable)
    {
        Learner memory = Filled(portable, 4);
        float[] result = new float[36];

        Assert.True(memory.Forget(1));
        Assert.False(memory.Forget(1));
        Assert.Equal(3, memory.Recall(Patterns[3], result).Index);
        Assert.Equal((StoreStatus.Stored, 1), memory.Store(Patterns[5]));
        Assert.All([0, 1, 2, 3], index => Assert.True(memory.Forget(index)));
        Assert.All(memory.Storage, value => Assert.Equal(0, value));
        Assert.Equal(new(RecallStatus.Rejected, -1, 0, 0), memory.Recall(Patterns[0], result));
        Assert.Equal(RecallResult.InvalidCue, memory.Recall(new float[36], result));
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Certifying_ends_recall_early_until_the_next_change(bool portable)
    {
        Learner memory = Filled(portable, 3);
        float[] cue = [.. Patterns[5][..8], .. Patterns[0][8..]],
            result = new float[36];

        Assert.InRange(memory.Recall(cue, result).Iterations, 2, 10);
        memory.Certify();
        Assert.Equal(1, memory.Recall(cue, result).Iterations);

        // The cue was inside a radius, and now is a memory of its own.
        Assert.Equal((StoreStatus.Stored, 3), memory.Store(cue));
        Assert.Equal(3, memory.Recall(cue, result).Index);
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void No_operation_allocates(bool portable)
    {
        Learner memory = Filled(portable, 1);
        float[][] patterns = Patterns;
        float[] result = new float[36];
        void UseEverything()
        {
            memory.Store(patterns[1]);
            memory.Store(patterns[2]);
            memory.Recall(patterns[3], result);
            memory.Certify();
            memory.Recall(patterns[1], result);
            memory.Save();
            memory.Forget(1);
            memory.Clear();
            memory.Load(memory.Image);
            memory.Forget(1);
            memory.Forget(2);
        }

        // The runtime allocates while it binds each method of the freshly compiled assembly for the first time.
        UseEverything();
        Assert.Equal(0, BytesAllocatedBy(UseEverything));
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Every_truncation_and_every_flipped_bit_is_refused(bool portable)
    {
        Learner source = Filled(portable, 3),
            memory = Filled(portable, 2);
        byte[] image = source.Image[..source.Save()];
        float[] before = [.. memory.Storage];

        Assert.All(Enumerable.Range(0, image.Length), length =>
            Assert.Equal(LoadStatus.Damaged, memory.Load(image[..length]))
        );
        for (int bit = 0; bit < 8 * image.Length; bit++)
        {
            image[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Equal(LoadStatus.Damaged, memory.Load(image));
            image[bit / 8] ^= (byte)(1 << (bit % 8));
        }

        Assert.Equal(before, memory.Storage);
        Assert.Equal(LoadStatus.Loaded, memory.Load([.. image, 0xFF, 0xFF]));
        Assert.Equal(source.Storage, memory.Storage);
    }

    [Theory]
    [InlineData(9, 6, Algebra.Quaternion, Excitation.Exponential, 20, LoadStatus.Loaded)]
    [InlineData(9, 2, Algebra.Quaternion, Excitation.Exponential, 20, LoadStatus.WrongShape)]
    [InlineData(8, 4, Algebra.Quaternion, Excitation.Exponential, 20, LoadStatus.WrongShape)]
    [InlineData(18, 4, Algebra.Complex, Excitation.Exponential, 20, LoadStatus.WrongShape)]
    [InlineData(9, 4, Algebra.Quaternion, Excitation.HighOrder, 20, LoadStatus.WrongShape)]
    [InlineData(9, 4, Algebra.Quaternion, Excitation.Exponential, 21, LoadStatus.WrongShape)]
    public void An_image_loads_in_the_other_profile_only_if_the_shape_fits(
        int neurons,
        int capacity,
        Algebra algebra,
        Excitation excitation,
        double sharpness,
        LoadStatus status
    )
    {
        Learner source = Filled(portable: false, 3),
            memory = new(Target.Portable, neurons, capacity, algebra, excitation, sharpness);
        source.Save();

        Assert.Equal(status, memory.Load(source.Image));
        Assert.Equal(status == LoadStatus.Loaded, memory.Storage.Any(value => value != 0));
    }

    [Theory]
    [InlineData(4, 3, LoadStatus.NewerFormat)]
    [InlineData(4, 0, LoadStatus.Damaged)]
    [InlineData(12, 8, LoadStatus.WrongShape)] // other neurons
    [InlineData(16, 2, LoadStatus.WrongShape)] // another algebra
    [InlineData(20, 0x41A80000, LoadStatus.WrongShape)] // another sharpness
    [InlineData(24, 5, LoadStatus.WrongShape)] // more patterns than the capacity
    [InlineData(24, 3, LoadStatus.Damaged)] // fewer patterns than the size
    [InlineData(28, -1, LoadStatus.Damaged)]
    [InlineData(32, 0x40800000, LoadStatus.WrongShape)] // an index at the capacity
    [InlineData(32, 0x7FC00000, LoadStatus.Damaged)]
    [InlineData(36, 0x7F800000, LoadStatus.Damaged)] // an infinite gain
    [InlineData(220, 0x7FC00000, LoadStatus.Damaged)] // a remainder that is NaN
    [InlineData(24, -1, LoadStatus.Damaged)]
    [InlineData(32, 0x3F800000, LoadStatus.Damaged)]
    [InlineData(44, 0x7FC00000, LoadStatus.Damaged)]
    [InlineData(44, 0x3FC00000, LoadStatus.Damaged)] // a neuron that is too long
    [InlineData(36, unchecked((int)0xBF800000), LoadStatus.Damaged)] // a negative gain
    [InlineData(40, unchecked((int)0xBF800000), LoadStatus.Damaged)] // a negative radius
    [InlineData(40, 0x3FB00000, LoadStatus.Damaged)] // a radius that reaches another memory
    [InlineData(28, 3, LoadStatus.Damaged)] // a horizon without gains
    [InlineData(188, 0x3F000000, LoadStatus.Damaged)] // C without a unit diagonal
    [InlineData(192, unchecked((int)0xBF000000), LoadStatus.Damaged)] // a negative excitation
    [InlineData(204, 0x40000000, LoadStatus.Damaged)] // an inverse that is not C's
    public void A_valid_checksum_does_not_excuse_invalid_contents(int at, int word, LoadStatus status)
    {
        Learner memory = Filled(portable: false, 4);
        int length = memory.Save();
        Words.Write(memory.Image, at, word);
        Words.Write(memory.Image, length - 4, Words.Checksum(memory.Image, length - 4));

        Assert.Equal(status, memory.Load(memory.Image));
        Assert.Equal(unchecked((int)0xCBF43926), Words.Checksum("123456789"u8, 9));
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Storage_that_was_never_cleared_is_refused(bool portable)
    {
        Learner memory = Filled(portable, 0);
        var random = new Random(1);
        Func<int, float>[] fillings =
        [
            _ => 1,
            _ => 0.5f,
            _ => float.NaN,
            _ => random.NextSingle(),
            at => at == memory.Storage.Length - 16 ? 2 : 0,
            at => at == memory.Storage.Length - 16 ? 0.5f : 0,
            at => at == memory.Storage.Length - 16 ? 1 : 0,
            at => at == memory.Storage.Length - 16 ? -1 : 0,
            at => at == memory.Storage.Length - 1 ? 1 : 0,
        ];
        foreach (Func<int, float> filling in fillings)
        {
            Enumerable.Range(0, memory.Storage.Length).Select(filling).ToArray().CopyTo(memory.Storage, 0);
            Assert.Contains(
                "Call Clear",
                Assert.Throws<ArgumentException>(() => memory.Recall(Patterns[0], new float[36])).Message
            );
            Assert.Throws<ArgumentException>(() => memory.Store(Patterns[0]));
        }
    }

    [Theory]
    [MemberData(nameof(Profiles))]
    public void Junk_in_storage_that_looks_empty_does_no_harm(bool portable)
    {
        Learner memory = Filled(portable, 0);
        memory.Storage.AsSpan(0, memory.Storage.Length - 16).Fill(float.NaN);
        memory.Store(Patterns[0]);

        Assert.Equal(Filled(portable, 1).Storage, memory.Storage);
    }

    private static Learner Filled(bool portable, int count, double sharpness = 20)
    {
        var memory = new Learner(
            portable ? Target.Portable : Target.Vector,
            9,
            4,
            Algebra.Quaternion,
            Excitation.Exponential,
            sharpness
        );
        Assert.All(Enumerable.Range(0, count), index =>
            Assert.Equal((StoreStatus.Stored, index), memory.Store(Patterns[index]))
        );
        return memory;
    }

    private static void AssertMatches(
        Learner memory,
        Network network,
        SortedDictionary<int, double[]> stored,
        Random random
    )
    {
        foreach (
            double[] cue in stored.Values.SelectMany(pattern =>
                new[] { pattern, Noise.Corrupt(pattern, network.Stored.Algebra, 0.04, random) }
            )
        )
        {
            float[] state = new float[cue.Length];
            memory.Recall(cue.Narrow(), state, limit: 1);
            AssertNear(network.Step(cue), state, 1e-4, "One update");

            // A state that is still creeping after 100 updates stops more than 1e-4 short of its limit, in float64 too.
            // There the two are compared at the same update, since they need not stop at the same one.
            NetworkResult expected = network.Recall(cue, new() { MaxIterations = 100 });
            RecallResult result = memory.Recall(cue.Narrow(), state, expected.Iterations < 100 ? 1000 : 100);
            AssertNear(expected.State, state, 1e-4, $"{result} against {expected.Status} after {expected.Iterations}");
            // Whether such a state has settled is for rounding to say, within a few updates of the limit.
            if (expected.Iterations < 100 || expected.Status == RecallStatus.Recalled)
            {
                Assert.Equal(expected.Status, result.Status);
            }
            else
            {
                Assert.Contains(result.Status, new[] { RecallStatus.Spurious, RecallStatus.IterationLimit });
            }

            // A spurious state can lie midway between memories, so there the index only has to be a nearest one.
            double[] dots = network.Stored.Rows.Dot(expected.State);
            int position = stored.Keys.ToList().IndexOf(result.Index);
            Assert.Equal(dots[expected.Index], dots[position], expected.Status == RecallStatus.Recalled ? 0 : 1e-4);
        }
    }
}
