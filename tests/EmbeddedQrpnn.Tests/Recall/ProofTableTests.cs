namespace EmbeddedQrpnn.Tests.Recall;

/// <summary>The checks that keep a file's or a device image's tables from proving what is false.</summary>
public class ProofTableTests
{
    [Theory]
    [InlineData(Excitation.Exponential, 1, true, true)]
    [InlineData(Excitation.Exponential, 0.5, true, false)]
    [InlineData(Excitation.Exponential, 1, false, true)]
    [InlineData(Excitation.Exponential, 1.01, false, false)]
    [InlineData(Excitation.Exponential, -0.01, false, false)]
    [InlineData(Excitation.Identity, -1, false, true)]
    [InlineData(Excitation.Identity, -1.01, false, false)]
    public void An_entry_of_C_is_one_that_its_excitation_can_give(
        Excitation excitation,
        float entry,
        bool diagonal,
        bool sound
    ) => Assert.Equal(sound, ProofTables.IsGramEntry(excitation, entry, diagonal));

    /// <summary>At a sharpness of 10, a memory at a distance of 0.2 excites by exp(-0.2), which is 0.819.</summary>
    [Theory]
    [InlineData(0, 1, true)]
    [InlineData(-0.1, 0, false)]
    [InlineData(5, 0, false)]
    [InlineData(0.2, 0.81, true)]
    [InlineData(0.2, 0.83, false)]
    public void A_radius_holds_no_other_memory(double radius, double strongestOther, bool sound) =>
        Assert.Equal(sound, ProofTables.IsRadius(Excitation.Exponential, 10, radius, strongestOther));
}
