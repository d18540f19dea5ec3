using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Gbfrs.Tests;

public sealed class SuspectsAndEvaluationTests
{
    [Fact]
    public async Task FlippedLabelsAreTheWorstSuspects()
    {
        var table = new Planted();
        string?[] labels = [.. table.Labels.Select(label => $"c{label}")];
        (labels[10], labels[77], labels[5]) = ("c1", "c2", null);
        using Dataset dataset = Dataset.From(table.Jagged, labels);
        var selector = new Selector { Features = 2 };
        using Suspects suspects = await selector.FindSuspectsAsync(dataset, selector.Select(dataset));

        Assert.Equal(
            [(10, null, "c1", "c2"), (77, null, "c2", "c1")],
            suspects.Worst(2).Select(row => (row.Row, row.Line, row.Label, row.Suggested)).Order()
        );
        Assert.Equal((double.NaN, -1), (suspects.Scores[5], suspects.Suggested[5]));
        Assert.Equal(
            suspects.Scores.Where(double.IsFinite).OrderDescending(),
            suspects.Worst(1000).Select(row => row.Score)
        );
        Assert.Equal(3, suspects.Report(2, ReportFormat.Csv).TrimEnd().Split('\n').Length);
        Assert.Throws<ArgumentOutOfRangeException>(() => suspects.Worst(-1));
    }

    [Fact]
    public void SuspectsFromAFileKnowTheirLines()
    {
        using Dataset wine = Dataset.Read(Checkout.Wine);
        using Suspects suspects = new Selector().FindSuspects(wine, new Selector().Select(wine));
        Assert.All(suspects.Worst(178), row => Assert.Equal(row.Row + 2, row.Line));
    }

    [Fact]
    public async Task AnEvaluationHasAnEntryForEachMethodAndNoise()
    {
        using Dataset dataset = new Planted().ToDataset();
        var selector = new Selector
        {
            Methods = [Method.Robust, Method.FarFie],
            Features = 2,
            LabelNoise = [0, 0.1],
            Folds = 3,
            Repeats = 2,
        };
        Evaluation evaluation = await selector.EvaluateAsync(dataset);

        Assert.Equal((200, 3, 2), (evaluation.RowCount, evaluation.Folds, evaluation.Repeats));
        Assert.Equal(
            [
                (null, 0),
                (Method.Robust, 0),
                (Method.FarFie, 0),
                (null, 0.1),
                (Method.Robust, 0.1),
                (Method.FarFie, 0.1),
            ],
            evaluation.Entries.Select(entry => (entry.Method, entry.LabelNoise))
        );

        // The planted pair parts the classes with wide gaps, so every fold finds it and makes no error.
        EvaluationEntry clean = evaluation.Entries[1];
        Assert.Equal([0, 1, 0, 1, 0, 0], clean.Frequencies);
        Assert.Equal(
            [1, 0, 1, 0, 2, 0, 1, 0],
            [
                clean.Accuracy,
                clean.AccuracySd,
                clean.BalancedAccuracy,
                clean.BalancedAccuracySd,
                clean.Features,
                clean.FeaturesSd,
                clean.Stability,
                clean.AttributeNoise,
            ]
        );
        Assert.True(clean.Seconds > 0);
        Assert.Equal("x2", evaluation.FeatureNames[1]);
        Assert.Equal(
            evaluation.Entries.Select(entry => entry.Accuracy),
            selector.Evaluate(dataset).Entries.Select(entry => entry.Accuracy)
        );

        Assert.Contains("far-fie", evaluation.ToString());
        Assert.Contains("far-fie", JsonNode.Parse(evaluation.Report(ReportFormat.Json))!.ToJsonString());
        Assert.Contains("far-fie", XElement.Parse(evaluation.Report(ReportFormat.Svg)).Value);
        Assert.Equal(7, evaluation.Report(ReportFormat.Csv).TrimEnd().Split('\n').Length);
    }
}
