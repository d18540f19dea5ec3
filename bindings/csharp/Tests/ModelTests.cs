using System.Data;
using System.Text.Json;

namespace Gbfrs.Tests;

/// <summary>Predicting, on rows that are sold if their size is large or their colour is red.</summary>
public sealed class ModelTests : IDisposable
{
    private const int Rows = 600;
    private readonly DataTable _table = new();
    private readonly Selector _selector = new() { Features = 2 };

    public ModelTests()
    {
        _table.Columns.AddRange([new("size", typeof(double)), new("color"), new("state")]);
        _table.Columns.Add("price", typeof(double));
        var random = new Random(1);
        for (int row = 0; row < Rows; row++)
        {
            double size = random.NextDouble();
            bool red = row % 4 == 0;
            _table.Rows.Add(size, red ? "red" : $"c{row % 4}", size > 0.6 || red ? "sold" : "kept", 100 + (50 * size));
        }
    }

    [Fact]
    public void TablesAndSingleRowsArePredictedAlike()
    {
        using GbfrsModel model = Fit(new() { Label = "state", Ignore = ["price"] });
        Predictions all = model.Predict(_table);
        Assert.InRange(all.Labels.Where((label, row) => label.Equals(_table.Rows[row]["state"])).Count(), 570, Rows);
        PredictedValue one = model.Predict(Row(_table.Rows[5]["size"], _table.Rows[5]["color"]));
        Assert.Equal(all[5].Probabilities["sold"], one.Probabilities["sold"], 1e-6);
        Assert.Equal(1, one.Probabilities.Values.Sum(), 1e-6);
        Assert.Equal(model.Predict(Row(0.9, null)).Probabilities, model.Predict(Row(0.9, "teal")).Probabilities);
        var absent = new Dictionary<string, double> { ["size"] = 1 };
        Assert.Contains("color", Assert.Throws<GbfrsDataException>(() => model.Predict(absent)).Message);
    }

    [Fact]
    public void FilesArePredictedAndModelsComeBack()
    {
        using var scratch = new Scratch();
        using GbfrsModel model = Fit(new() { Label = "state", Ignore = ["price"] });
        string input = scratch.Write("new.csv", "color,size", "red,0.1", "c1,0.1");
        model.Save(scratch.PathOf("model"));
        using GbfrsModel loaded = GbfrsModel.Load(scratch.PathOf("model")),
            restored = JsonSerializer.Deserialize<GbfrsModel>(JsonSerializer.Serialize(model))!;
        Assert.Equal(model.ToBytes(), restored.ToBytes());
        string predicted = JsonSerializer.Serialize(loaded.PredictFromFile(input));
        Assert.Equal(["sold", "kept"], JsonSerializer.Deserialize<Predictions>(predicted)!.Labels);
        loaded.PredictToFile(input, scratch.PathOf("out.csv"));
        string[] lines = File.ReadAllLines(scratch.PathOf("out.csv"));
        Assert.Equal(["prediction", "sold", "kept"], lines.Select(line => line.Split(',')[0]));
        Assert.Throws<GbfrsDataException>(() => GbfrsModel.FromBytes(model.ToBytes().AsSpan(..^1)));
    }

    [Fact]
    public void ASummaryGivesAModelOfANumber()
    {
        var options = new ReadOptions { Label = "price", Target = TargetKind.Number, Ignore = ["state"] };
        using var summary = new Summary(_selector, options);
        using DatasetBuilder batch = new DatasetBuilder().AddColumns(_table);
        summary.Add(batch, 0);
        using GbfrsModel model = summary.FitModel(summary.Select());
        IEnumerable<double> prices = _table.Rows.Cast<DataRow>().Select(row => (double)row["price"]);
        Assert.Equal(prices, model.Predict(_table).Values, (a, b) => Math.Abs(a - b) < 5);
    }

    [Fact]
    public void SeveralOutcomesArePredicted()
    {
        using GbfrsModel model = Fit(new() { Outcomes = ["state", "price"] });
        Assert.Equal([TargetKind.Class, TargetKind.Number], model.Outcomes.Select(outcome => outcome.Target));
        IReadOnlyDictionary<string, PredictedValue> row = model.PredictOutcomes(Row(0.2, "red"));
        Assert.Equal("sold", row["state"].Label);
        Assert.Equal(110, row["price"].Value, 5.0);
        Assert.Throws<InvalidOperationException>(() => model.Predict(_table).Labels);
    }

    public void Dispose() => _table.Dispose();

    private static Dictionary<string, object?> Row(object size, object? color) =>
        new() { ["Size"] = size, ["color"] = color };

    private GbfrsModel Fit(ReadOptions options)
    {
        using Dataset dataset = new DatasetBuilder().AddColumns(_table).Build(options);
        return _selector.Fit(dataset, _selector.Select(dataset));
    }
}
