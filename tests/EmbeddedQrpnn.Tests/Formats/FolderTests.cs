using System.IO.Compression;
using System.Text;
using EmbeddedQrpnn.Tool.Outputs;
using EmbeddedQrpnn.Tool.Pictures;

namespace EmbeddedQrpnn.Tests.Formats;

/// <summary>Data sets as people keep them: the labels that they give, and the warnings.</summary>
public class FolderTests : Workspace
{
    private int _drawn;

    [Theory]
    [InlineData("a/0 a/1 b/0 b/1", "~in/a ~in/b", "0 1 0 1", "--label-by folder")]
    [InlineData("a/IMG1 a/IMG2 b/IMG3", "~in/a ~in/b", "IMG1 IMG2 IMG3", "--label-by folder")]
    [InlineData("a/0 a/1 b/0 b/1", "~in/a ~in/b --label-by folder", "a a b b", null)]
    [InlineData("a/0 a/1 b/0 b/1", "~in/a ~in/b --label-by file", "0 1 0 1", null)]
    [InlineData("a/bolt b/nut", "~in/a ~in/b", "bolt nut", null)]
    [InlineData("train/a/0 valid/a/0", "~in", "train/a valid/a", @"Train on \S+train alone")]
    [InlineData("seg_test/a/0 seg_train/a/0", "~in/seg_test ~in/seg_train", "a a", @"Train on \S+seg_train alone")]
    [InlineData("boat/0 train/0", "~in", "boat train", null)]
    [InlineData(
        "testing/a.3 training/a.1 training/b.1 training/b.2",
        "~in",
        "testing training training training",
        "(?s)alone.*--label-by prefix"
    )]
    [InlineData("a_01 a_02 b.1x b.2x", "~in", "a_01 a_02 b.1x b.2x", "--label-by prefix")]
    [InlineData("a_01 a_02 b.1x b.2x", "~in --label-by prefix", "a a b b", null)]
    [InlineData("a_01 a_02 b.1x b.2x", "~in --label-by prefix --take 1", "a b", null)]
    [InlineData("go_up go_down eye_on eye_off", "~in", "eye_off eye_on go_down go_up", null)]
    [InlineData("a/0 a/@eaDir/0 __MACOSX/a/0 $RECYCLE.BIN/0 .git/0 b/0", "~in", "a b", null)]
    [InlineData("a/0 __MACOSX/a/0 b/0", "~in/__MACOSX ~in/a ~in/b --label-by folder", "a b", null)]
    [InlineData("a/0 1/2/3/4/5/6/7/8/9/10/0", "~in", "1/2/3/4/5/6/7/8/9/10 a", null)]
    public void A_layout_gives_its_labels(string pictures, string inputs, string labels, string? warning)
    {
        Draw(pictures);
        string[] warnings = Warnings($"train -o ~m.qrpnn {inputs}");

        Assert.Equal(labels, StoredLabels());
        Assert.Matches(warning ?? "^$", string.Join('\n', warnings));
    }

    [Theory]
    [InlineData("nut/0.HEIC", "class 'nut' is therefore missing. Convert")]
    [InlineData("nut.avif", "class 'nut' is therefore missing. Convert")]
    [InlineData("nut/clip.mp4", "class 'nut' is therefore missing")]
    [InlineData("a/1.heic", @"1\.heic\. Convert")]
    [InlineData("labels/0.txt", "^$")]
    public void Examples_that_cannot_be_read_get_a_warning(string other, string warning)
    {
        Draw("a/0 b/0");
        File.WriteAllText(At("in/" + other), "unreadable");
        Assert.Matches(warning, string.Join('\n', Warnings("train ~in -o ~m.qrpnn")));
    }

    [Fact]
    public void A_folder_of_nothing_but_those_is_refused_with_the_remedy()
    {
        File.WriteAllText(At("in/0.heic"), "unreadable");
        Assert.Contains("0.heic. Convert", Refused("train ~in -o ~m.qrpnn"));
    }

    [Fact]
    public void A_link_is_followed_but_not_around_a_loop()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links takes a privilege there.");
        Draw("a/0 ../elsewhere/0");
        Directory.CreateSymbolicLink(At("in/b"), "../elsewhere");
        Directory.CreateSymbolicLink(At("in/a/up"), "..");
        Qrpnn("train ~in -o ~m.qrpnn");
        Assert.Equal("a b", StoredLabels());
    }

    [Theory]
    [InlineData("cle\u0301", "cl\u00e9")]
    [InlineData("\ud55c", "\u1112\u1161\u11ab")]
    public void A_name_in_another_Unicode_form_is_the_same_label(string stored, string asked)
    {
        Draw($"a/0 {stored}/0");
        File.Copy(At($"in/{stored}/0.png"), At($"cues/{asked}/0.png"));
        Train("~in --encoding auto");

        string report = Qrpnn("evaluate ~m.qrpnn ~cues -o ~out").Output;
        Assert.Matches(@"(?mi)^right +100", report);
        Assert.Single(
            report.Split('\n')[1..3].DistinctBy(row => new System.Globalization.StringInfo(row).LengthInTextElements)
        );
        Assert.Equal($"a {stored}", StoredLabels());
    }

    [Theory]
    [InlineData("--keys x --label-key numbers", "7 3 7")]
    [InlineData("--label-key numbers --take 1", "7 3")]
    [InlineData("--label-key hot", "1 0 1")]
    [InlineData("--label-key names", "\u00e9 ab \u00e9")]
    public void An_array_labels_the_patterns_beside_it(string flags, string labels)
    {
        WriteArchive(withOneHot: flags.Contains("hot"));
        Assert.Empty(Warnings($"train ~a.npz -o ~m.qrpnn {flags}"));
        Assert.Equal(labels, StoredLabels());
    }

    [Theory]
    [InlineData("", "--label-key")]
    [InlineData("--label-key y", "Give --label-key any of: x, numbers")]
    [InlineData("--label-key x", "labels have the shape")]
    [InlineData("--label-key few --keys x", "3 patterns, and 'few' 2 labels")]
    public void Labels_that_do_not_fit_are_refused(string flags, string cause)
    {
        WriteArchive(withOneHot: false);
        Assert.Contains(cause, Refused($"train ~a.npz -o ~m.qrpnn {flags}".TrimEnd()));
    }

    [Fact]
    public void Labels_that_are_left_unused_get_a_warning()
    {
        WriteArchive(withOneHot: false);
        Assert.Contains("--label-key numbers", Assert.Single(Warnings("train ~a.npz -o ~m.qrpnn --keys x")));
    }

    private void Draw(string names)
    {
        foreach (string name in names.Split(' '))
        {
            WritePng($"in/{name}.png", Gallery.Draw(_drawn++, 8, 8));
        }
    }

    private string[] Warnings(string command) =>
        [.. Qrpnn(command).Messages.Split('\n').Where(line => line.StartsWith("warning: ", StringComparison.Ordinal))];

    private string StoredLabels() => string.Join(' ', EmbeddedQrpnn.Tool.Inputs.ModelFile.Read(At("m.qrpnn")).Labels);

    private void WriteArchive(bool withOneHot)
    {
        using ZipArchive archive = ZipFile.Open(At("a.npz"), ZipArchiveMode.Create);
        void Add(string key, string type, int[] shape, IEnumerable<double> values)
        {
            using Stream entry = archive.CreateEntry(key + ".npy").Open();
            NpyWriter.Write(entry, type, shape, values);
        }

        Add(
            "x",
            "u1",
            [3, 8, 8, 3],
            Enumerable.Range(0, 3).SelectMany(index => Gallery.Draw(index, 8, 8).Rgb).Select(level => (double)level)
        );
        Add("numbers", "u1", [3], [7, 3, 7]);
        Add("few", "u1", [2], [0, 1]);
        if (withOneHot)
        {
            Add("hot", "f4", [3, 2], [0, 1, 1, 0, 0, 1]);
        }

        byte[] header = "{'descr': '<U2', 'fortran_order': False, 'shape': (3,), }\n"u8.ToArray();
        using Stream names = archive.CreateEntry("names.npy").Open();
        names.Write([
            0x93,
            .. "NUMPY"u8,
            1,
            0,
            (byte)header.Length,
            0,
            .. header,
            .. Encoding.UTF32.GetBytes("\u00e9\0ab\u00e9\0"),
        ]);
    }
}
