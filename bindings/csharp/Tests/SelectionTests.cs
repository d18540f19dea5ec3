using System.Data;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Gbfrs.Tests;

public sealed class SelectionTests : IDisposable
{
    private readonly Planted _table = new();
    private readonly Scratch _scratch = new();
    private readonly Selection _selection;

    // The last column is a twin of the second, the last row has no label, and one cell is missing.
    public SelectionTests()
    {
        _table.Jagged[0][0] = double.NaN;
        using Dataset dataset = new DatasetBuilder()
            .AddMatrix(_table.Jagged)
            .AddColumn("twin", _table.Column(1))
            .SetFeatureNames(["a", "größe", "c", "温度😀", "e", "f", "twin"])
            .SetLabels(_table.Labels.Select((label, row) => row < 199 ? label : (int?)null))
            .SetLabelName("kind")
            .Build();
        _selection = new Selector
        {
            Features = 2,
            Seed = 5,
            Include = ["größe"],
        }.Select(dataset);
    }

    [Fact]
    public void ItExplainsItselfAfterItsDatasetIsGone()
    {
        Assert.Equal(["größe", "温度😀"], _selection.Names);
        Assert.Equal(
            [(1, FeatureType.Numeric), (3, FeatureType.Numeric)],
            _selection.Selected.Select(step => (step.Index, step.Type))
        );
        Assert.Equal(_selection.Scores, _selection.Selected.Select(step => step.Score));
        Assert.Equal(["twin"], _selection.Selected[0].StandIns);
        Assert.Equal(7, _selection.Relevance.Count);
        Assert.True(_selection.Selected[1].Relevance > _selection.Relevance[2]);
        Assert.Equal(
            ("kind", Method.Robust, "features"),
            (_selection.LabelName, _selection.Method, _selection.StopReason)
        );
        Assert.Equal(
            (199, 0, 1, 1),
            (_selection.RowCount, _selection.SampledRowCount, _selection.UnlabeledRowCount, _selection.MissingCellCount)
        );
        Assert.InRange(_selection.BallCount, 4, 199);
        Assert.Equal((2, 5), (_selection.ToSelector().Features, _selection.ToSelector().Seed));
    }

    [Fact]
    public void ReportsComeInEachFormat()
    {
        Assert.Contains("温度😀", _selection.ToString());
        Assert.Equal("größe", (string?)JsonNode.Parse(_selection.Report(ReportFormat.Json))!["selected"]![0]!["name"]);
        Assert.Contains(",", _selection.Report(ReportFormat.Csv).Split('\n').Single(line => line.Contains("温度😀")));
        Assert.Contains("温度😀", XElement.Parse(_selection.Report(ReportFormat.Svg)).Value);

        GbfrsLibrary.SaveReport(_selection.Report(), _scratch.PathOf("report.txt"));
        Assert.Equal(_selection.Report(), File.ReadAllText(_scratch.PathOf("report.txt")));
    }

    [Fact]
    public void SavingAndLoadingLosesNothing()
    {
        string path = _scratch.PathOf("温度😀.json");
        _selection.Save(path);
        Assert.Equivalent(_selection, Selection.Load(path), strict: true);
        Assert.Equivalent(_selection, Selection.FromJson(File.ReadAllText(path)), strict: true);
        Assert.Throws<DirectoryNotFoundException>(() => _selection.Save(_scratch.PathOf("nowhere/a.json")));
        Assert.Throws<FileNotFoundException>(() => Selection.Load(_scratch.PathOf("absent.json")));
        Assert.Throws<GbfrsDataException>(() => Selection.FromJson("{}"));
    }

    [Fact]
    public async Task ItAppliesToFilesByName()
    {
        string output = _scratch.PathOf("out.csv");
        await _selection.ApplyAsync(
            _scratch.Write("in.csv", "größe,other,温度😀,kind", "1.50,9,2,a", "3,8,4,b"),
            output
        );
        Assert.Equal(["größe,温度😀,kind", "1.50,2,a", "3,4,b"], File.ReadAllLines(output));

        string lacking = _scratch.Write("lacking.csv", "größe,kind", "1,a", "2,b");
        Assert.Contains("温度😀", Assert.Throws<GbfrsDataException>(() => _selection.Apply(lacking, output)).Message);
        Assert.Equal(3, File.ReadAllLines(output).Length);
    }

    [Fact]
    public void ItAppliesToMatricesByPlace()
    {
        Assert.Equal(
            new double[,]
            {
                { 1, 3 },
            },
            _selection.Apply(
                new double[,]
                {
                    { 0, 1, 2, 3, 4, 5, 6 },
                }
            )
        );
        Assert.Equal(
            [
                [1, 3],
            ],
            _selection.Apply([
                [0, 1, 2, 3, 4, 5, 6],
            ])
        );
        Assert.Contains(
            "has 6 columns",
            Assert.Throws<ArgumentException>(() => _selection.Apply(new double[1, 6])).Message
        );
        Assert.Throws<ArgumentException>(() =>
            _selection.Apply([
                [1, 2],
            ])
        );
    }

    [Fact]
    public void ItAppliesToDataTablesByName()
    {
        using var table = new DataTable();
        table.Columns.AddRange([new("kind"), new("温度😀", typeof(int)), new("other"), new("größe", typeof(decimal))]);
        table.Rows.Add("a", null, "x", 1.5m);
        using DataTable chosen = _selection.Apply(table);
        Assert.Equal(
            ["größe", "温度😀", "kind"],
            chosen.Columns.Cast<DataColumn>().Select(column => column.ColumnName)
        );
        Assert.Equal([1.5m, DBNull.Value, "a"], chosen.Rows[0].ItemArray);

        table.Columns.Remove("größe");
        Assert.Contains("größe", Assert.Throws<GbfrsDataException>(() => _selection.Apply(table)).Message);
    }

    public void Dispose() => _scratch.Dispose();
}
