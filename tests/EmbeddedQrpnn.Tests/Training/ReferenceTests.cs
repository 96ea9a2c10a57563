using System.Globalization;
using System.Text.Json;
using EmbeddedQrpnn.Format;
using EmbeddedQrpnn.TestModels;
using EmbeddedQrpnn.Tool.Experiments;

namespace EmbeddedQrpnn.Tests.Training;

public class ReferenceTests
{
    public static TheoryData<int> Cases => [.. Enumerable.Range(0, ReferenceCase.All.Count)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Float64_networks_give_the_reference_states(int index)
    {
        ReferenceCase reference = ReferenceCase.All[index];
        var network = Network.Train(reference.Memories, reference.Options);
        NetworkResult result = network.Recall(reference.Cue, new() { Tolerance = ReferenceCase.Tolerance });

        AssertNear(reference.FirstStep, network.Step(reference.Cue), 1e-9);
        AssertNear(reference.Final, result.State, 1e-9);
        Assert.Equal(reference.Iterations, result.Iterations);
        foreach ((int memory, double[] multipliers) in (reference.Multipliers ?? []).Index())
        {
            AssertNear(multipliers, ((TwoLayerNetwork)network).Multipliers(memory), 1e-6);
        }
    }

    [Fact]
    public void The_papers_colours_give_the_reference_quaternions()
    {
        foreach (JsonElement colour in ReferenceCase.Json.GetProperty("paper_colours").EnumerateArray())
        {
            byte[] rgb = [.. colour.GetProperty("rgb").EnumerateArray().Select(level => level.GetByte())];
            var picture = new Picture(1, 1, rgb);
            double[] neuron = picture.Encode(ColorMapping.Paper);

            AssertNear(ReferenceCase.Neuron(colour.GetProperty("quaternion"), Algebra.Quaternion), neuron, 1e-9);
            Assert.Equal(rgb, Picture.Decode(neuron, new(1, 1, ColorMapping.Paper)).Rgb);
        }
    }

    /// <summary>
    /// The trials of 'qrpnn reproduce --trials 1000'. By default this leaves out the rows that iterate longest;
    /// QRPNN_ALL_CURVES=1 takes them too.
    /// </summary>
    [SlowFact]
    public void Recall_curves_at_1000_trials_are_within_007_of_the_reference()
    {
        string[][] rows =
        [
            .. File.ReadLines(Repository.File("tests/reference/recall-curves.csv"))
                .Skip(1)
                .Select(line => line.Split(',')),
        ];
        bool all = Repository.Effort("QRPNN_ALL_CURVES", 0) == 1;
        foreach (
            IGrouping<(string, string, string, string), string[]> curve in rows.Where(row =>
                    all || row[0] == "bipolar" || row[5] is "15" or "20"
                )
                .GroupBy(row => (row[0], row[3], row[4], row[5]))
        )
        {
            string[] first = curve.First();
            Assert.True(Names.TryParse(first[0], out Algebra algebra) & Names.TryParse(first[3], out Rule rule));
            var contender = new Contender(
                rule,
                Names.TryParse(first[4], out Excitation excitation) ? excitation : Excitation.Identity,
                first[5] == "" ? null : Number(first[5])
            );
            double[] recall = new Bench(1000, 1, Workspace.Silent).RecallCurves(
                "",
                algebra,
                (int)Number(first[1]),
                (int)Number(first[2]),
                [contender],
                RandomExperiments.Levels(algebra),
                only: [.. curve.Select(row => Number(row[6]))]
            )[0];
            AssertNear([.. curve.Select(row => Number(row[8]))], recall, 0.07, contender.Name);
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
