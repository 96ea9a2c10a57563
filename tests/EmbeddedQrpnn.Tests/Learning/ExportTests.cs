using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Learning;

/// <summary>What is exported answers as its model does, or is refused.</summary>
public class ExportTests : Workspace
{
    [Theory]
    [InlineData("auto")]
    [InlineData("direct --background 203040")]
    [InlineData("global-contrast")]
    public void The_memory_that_loads_white_glyphs_names_them(string encoding)
    {
        Picture[] glyphs =
        [
            .. Directory
                .GetFiles(Repository.Fixture("glyphs/white"))
                .Order()
                .Select(path => PictureFile.Read(path, false)),
        ];
        Train("--encoding " + encoding, Repository.Fixture("glyphs/white"));
        string attribute = Qrpnn("export ~m.qrpnn -o ~m.image").Output.Split('\n')[1];
        byte[] image = File.ReadAllBytes(At("m.image"));

        Assert.All([Target.Vector, Target.Portable], target =>
        {
            var memory = new PictureMemory(target, attribute);
            Assert.Equal(LoadStatus.Loaded, memory.Load(image));
            Assert.Equal([0, 1], glyphs.Select(memory.Name));
            Assert.Equal(image, memory.Save());
        });
    }

    [Fact]
    public void Scores_that_the_nearest_memory_contradicts_are_refused()
    {
        Array.ForEach([.. Enumerable.Range(0, 24)], index =>
            WritePng($"in/{index % 5}/{index}.png", Gallery.Draw(index, 8, 8))
        );
        Train("~in --encoding contrast");

        Assert.Contains("answers by its labels' scores", Refused("export ~m.qrpnn -o ~m.image"));
    }
}
