using EmbeddedQrpnn.TestModels;

namespace EmbeddedQrpnn.Tests.C;

/// <summary>The C on each machine, against the states that every target must reach.</summary>
[Trait("Category", "C")]
public class CConformanceTests : Workspace
{
    [SlowTheory]
    [InlineData(Toolchain.Host)]
    [InlineData(Toolchain.CortexM0)]
    [InlineData(Toolchain.CortexM4F)]
    public void The_conformance_cases_hold(string machine)
    {
        // The cases with integer weights come last.
        foreach (ConformanceCase known in ConformanceCase.All.TakeLast(CProgram.Models))
        {
            var program = new CProgram(known.Model.Data);
            float[] Cue(double scale) => [.. known.Cue.Select(value => (float)(scale * value))];
            program.Ask(Question.SelfTest, [], passed => Assert.Equal([1], passed));
            program.Recall(Cue(1), RecallOptions.OneStep, (_, state) => AssertNear(known.FirstStep, state, 1e-4));
            program.Recall(Cue(1e-30), new() { PlainIteration = true }, (_, state) =>
                AssertNear(known.Final, state, 1e-4)
            );
            foreach (double scale in new[] { 1e30, 1, 1e-30 })
            {
                program.Recall(
                    Cue(scale),
                    default,
                    (result, state) =>
                    {
                        AssertNear(known.Final, state, 1e-4);
                        Assert.True(!known.MustProve || result is { Proven: true, Iterations: 1 });
                    },
                    inPlace: true
                );
            }

            foreach (
                float[] invalid in new[]
                {
                    Cue(0),
                    [.. Cue(1)[1..], float.NaN],
                    [float.NegativeInfinity, .. Cue(1)[1..]],
                }
            )
            {
                program.Recall(invalid, default, (result, state) =>
                {
                    Assert.Equal((RecallStatus.InvalidCue, -1), (result.Status, result.Index));
                    Assert.True(state.All(float.IsNaN));
                });
            }

            program.RunOn(machine, At("."));
        }
    }
}
