using System.Text;

namespace Gbfrs.Tests;

public sealed class MessageTests : IDisposable
{
    private readonly Scratch _scratch = new();

    [Fact]
    public void AdviceIsSpelledAsCSharp()
    {
        string dates = Refusal("day,class\n01/02/2024,a\n03/04/2024,b\n");
        Assert.Contains("ReadOptions.DateOrder = DateOrder.Dmy", dates);
        Assert.DoesNotContain("--", dates);

        string rows = string.Concat(Enumerable.Range(0, 200).Select(row => $"{row * 1.5},{row % 2}\n"));
        Assert.Contains("ReadOptions.Missing = [\"low\"]", Refusal($"dose,class\n{rows}low,1\n"));
        string twice = $"dose,class\n{rows}'--,1\n\"a,\\b\",0\n";
        Assert.Contains("ReadOptions.Missing = [\"'--\", \"a,\\\\b\"]", Refusal(twice));
        using Dataset followed = Dataset.Read(Encoding.UTF8.GetBytes(twice), new() { Missing = ["'--", "a,\\b"] });
        Assert.Contains("2 missing cells", Assert.Single(followed.Warnings));

        Assert.Contains(
            "option Selector.MaxFeatures cannot be '0'",
            Assert.Throws<GbfrsOptionException>(() => new Selector { MaxFeatures = 0 }).Message
        );
    }

    [Fact]
    public void WarningsAreRespelledButNotTheUsersTextNorTheSavedForm()
    {
        var table = new Planted();
        using Dataset dataset = new DatasetBuilder()
            .AddMatrix(table.Jagged)
            .AddColumn("--seed 1", table.Labels.Select((_, row) => $"key{row}"))
            .SetLabels(table.Labels)
            .Build();
        Selection selection = new Selector().Select(dataset);
        Assert.All([dataset.Warnings[0], selection.Warnings[0]], text =>
        {
            Assert.Contains("'--seed 1'", text);
            Assert.Contains("ReadOptions.Nominal", text);
        });
        Assert.DoesNotContain("ReadOptions", selection.Report(ReportFormat.Json));
    }

    [Fact]
    public void AnAbsentFileOrFolderHasItsOwnException()
    {
        string absent = _scratch.PathOf("it's absent.csv");
        Action[] reads =
        [
            () => Dataset.Read(absent),
            () => Dataset.Read(Checkout.Wine, new() { Labels = absent }),
            () => Summary.Read(absent),
            () => Selection.Load(absent),
        ];
        Assert.All(reads, read => Assert.Equal(absent, Assert.Throws<FileNotFoundException>(read).FileName));
        Assert.Throws<DirectoryNotFoundException>(() => GbfrsLibrary.SaveReport("", _scratch.PathOf("nowhere/a.txt")));
        Assert.Throws<IOException>(() => Dataset.Read(_scratch.PathOf("")));
    }

    public void Dispose() => _scratch.Dispose();

    private static string Refusal(string file) =>
        Assert.Throws<GbfrsDataException>(() => Dataset.Read(Encoding.UTF8.GetBytes(file))).Message;
}
