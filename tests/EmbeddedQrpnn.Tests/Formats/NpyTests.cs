using System.Text;
using EmbeddedQrpnn.Tool;
using EmbeddedQrpnn.Tool.Inputs;
using EmbeddedQrpnn.Tool.Inputs.Arrays;

namespace EmbeddedQrpnn.Tests.Formats;

public class NpyTests : Workspace
{
    /// <summary>NumPy wrote each of these from arange(24).reshape(2, 3, 4), less 5 where the type is signed.</summary>
    public static TheoryData<string> Saved =>
        [.. Directory.GetFiles(Repository.Fixture("npy")).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Saved))]
    public void Every_version_type_and_order_reads_the_same(string name)
    {
        using FileStream file = File.OpenRead(Repository.Fixture("npy/" + name));
        var array = new NpyArray(name, file);
        IEnumerable<double> expected = Enumerable
            .Range(array.Kind == 'u' ? 12 : 7, 12)
            .SelectMany(value => array.Kind == 'c' ? [value, -value] : new double[] { value });

        Assert.Equal([2, 3, 4], array.Shape);
        Assert.Equal(expected, array.Read(12, 12));
    }

    [Theory]
    [InlineData("'|O'", "(2,)", "pickled")]
    [InlineData("[('a', '<f4')]", "(2,)", "not a plain number")]
    [InlineData("'<U3'", "(2,)", "not a plain number")]
    [InlineData("'<f4'", "(2, 5, 6, 7)", "(p, n, 4)")]
    [InlineData("'<f4'", "()", "(p, n, 4)")]
    [InlineData("'<f4'", "(2, 0)", "from 1 to")]
    [InlineData("'<f4'", "(2, 2000000, 4)", "1,048,576")]
    [InlineData("'<f4'", "(9000, 2)", "8,192")]
    [InlineData("'<f8'", "(999999999999999999, 1000)", "8,192")]
    [InlineData("'|u1'", "(1, 60000, 60000, 3)", "60000x60000")]
    [InlineData("'|u1'", "(70, 1024, 1024, 3)", "1 GiB")]
    [InlineData("'<f4'", "(50, 1000000, 4)", "but 0 follow")]
    public void An_unusable_header_is_refused_before_allocating(string type, string shape, string cause)
    {
        byte[] header = Encoding.ASCII.GetBytes($"{{'descr': {type}, 'fortran_order': False, 'shape': {shape}, }}\n");
        File.WriteAllBytes(At("a.npy"), [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header]);
        Assert.InRange(BytesAllocatedBy(() => Assert.Contains(cause, Refused("train ~a.npy -o ~a.qrpnn"))), 0, 5 << 20);
    }

    [Theory]
    [InlineData("float64", "f8", 1.5)]
    [InlineData("<d", "f8", 1.5)]
    [InlineData("=f", "f4", -2)]
    [InlineData("uint8", "u1", 200)]
    [InlineData("B", "u1", 200)]
    [InlineData("|b", "u1", -56)]
    public void A_type_may_go_by_any_of_its_names(string name, string written, double value)
    {
        WriteNpy("plain.npy", written, [1], [value < -9 ? value + 256 : value]);
        byte[] header = Encoding.ASCII.GetBytes($"{{'descr': '{name}', 'fortran_order': False, 'shape': (1,), }}\n");
        byte[] data = File.ReadAllBytes(At("plain.npy"))[^(written[1] - '0')..];
        File.WriteAllBytes(At("a.npy"), [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data]);

        Assert.Equal([value], ReadNpy(At("a.npy")).Values);
    }

    [Fact]
    public void No_mutation_crashes_the_reader()
    {
        byte[][] originals = [.. Directory.GetFiles(Repository.Fixture("npy")).Order().Select(File.ReadAllBytes)];
        var random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 4000; trial++)
        {
            File.WriteAllBytes(At("a.npy"), Mutate(random.Pick(originals), random));
            Exception? error = Record.Exception(() => read += SampleReader.Read([At("a.npy")], new(), Silent).Count);
            Assert.True(error is null or UserError, error?.ToString());
        }

        Assert.InRange(read, 100, 6000);
    }
}
