namespace Gbfrs.Tests;

/// <summary>Numbers and survival times as the target, counts, and what a selection says about each feature.</summary>
public sealed class TargetTests
{
    private readonly Planted _table = new(rows: 400);
    private readonly Selector _selector = new() { Features = 2 };

    // Rises with the second column and falls with the fourth.
    private double[] Numbers => [.. _table.Jagged.Select(row => 10 + (2 * row[1]) - row[3])];

    [Fact]
    public void ContinuousLabelsAreANumberUnlessToldOtherwise()
    {
        Selection guessed = _selector.Select(_table.Jagged, Numbers);
        Assert.Equal(TargetKind.Number, guessed.Target);
        Assert.Equal([(1, 1), (3, -1)], guessed.Selected.Select(feature => (feature.Index, feature.Direction)).Order());

        using Dataset classes = _table.ToDataset();
        using Dataset forced = Dataset.From(_table.Jagged, _table.Labels, new() { Target = TargetKind.Number });
        using Dataset nominal = Dataset.From(_table.Jagged, Numbers, new() { Nominal = ["class"] });
        Assert.Equal(
            (TargetKind.Class, TargetKind.Number, TargetKind.Class),
            (classes.Target, forced.Target, nominal.Target)
        );
        Assert.Equal(_table.Labels.Select(label => (double)label), forced.TargetValues);
    }

    [Fact]
    public void ANumberHasSuspectsBallsAndAnEvaluation()
    {
        double[] values = Numbers;
        double truth = values[77];
        values[77] *= 10;
        using Dataset dataset = new DatasetBuilder().AddMatrix(_table.Jagged).SetNumericTarget(values).Build();
        using Suspects suspects = _selector.FindSuspects(dataset, _selector.Select(dataset));
        Suspect worst = suspects.Worst(1)[0];
        Assert.Equal((77, values[77]), (worst.Row, worst.Value));
        Assert.InRange(worst.SuggestedValue, truth - 1.5, truth + 1.5);
        Assert.InRange(suspects.WrongLabels, 0, 40);

        using Dataset clean = Dataset.From(_table.Jagged, Numbers);
        using Balls balls = _selector.GenerateBalls(clean);
        Assert.Equal(TargetKind.Number, balls.Target);
        Assert.All(balls, ball =>
            Assert.Equal(ball.Rows.Average(row => clean.TargetValues[(int)row]), ball.Value, 1e-4)
        );

        Evaluation evaluation = _selector.Evaluate(clean);
        EvaluationEntry entry = evaluation.Entries[1];
        Assert.Equal(
            (TargetKind.Number, double.NaN, double.NaN),
            (evaluation.Target, entry.Accuracy, entry.Concordance)
        );
        Assert.InRange(entry.R2, 0.95, 1);
        Assert.InRange(entry.Mae, 0, 0.3);
    }

    [Fact]
    public void SurvivalFindsWhatShortensLife()
    {
        var random = new Random(2);
        double[] lives =
        [
            .. _table.Jagged.Select(row => -Math.Log(1 - random.NextDouble()) / Math.Exp(row[1] - row[3])),
        ];
        double[] ends = [.. lives.Select(_ => 6 * random.NextDouble())];
        using var builder = new DatasetBuilder().AddMatrix(_table.Jagged);
        Assert.Throws<ArgumentException>("events", () => builder.SetSurvivalTarget(lives, [true]));
        using Dataset dataset = builder
            .SetSurvivalTarget([.. lives.Zip(ends, Math.Min)], [.. lives.Zip(ends, (life, end) => life <= end)])
            .Build();

        Selection selection = _selector.Select(dataset);
        Assert.Equal(TargetKind.Survival, selection.Target);
        Assert.Equal(
            [(1, 1), (3, -1)],
            selection.Selected.Select(feature => (feature.Index, feature.Direction)).Order()
        );
        Assert.InRange(_selector.Evaluate(dataset).Entries[1].Concordance, 0.65, 1);
    }

    [Fact]
    public void CountsGiveWhatTheCountedRowsGive()
    {
        double[] counts = [.. _table.Labels.Select((_, row) => (double)(row % 3))];
        int[] rows = [.. counts.SelectMany((count, row) => Enumerable.Repeat(row, (int)count))];
        using Dataset counted = new DatasetBuilder()
            .AddMatrix(_table.Jagged)
            .SetLabels(_table.Labels)
            .SetCounts(counts)
            .Build();
        Selection expected = _selector.Select(
            [.. rows.Select(row => _table.Jagged[row])],
            rows.Select(row => _table.Labels[row])
        );
        Selection selection = _selector.Select(counted);
        Assert.Equal(expected.Names, selection.Names);
        Assert.Equal(expected.Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void FdrGivesPValuesAndMayChooseNothing()
    {
        var selector = new Selector { Fdr = 0.01 };
        Selection selection = selector.Select(_table.Jagged, _table.Labels);
        Assert.Equal(Planted.Relevant, selection.Indices.Order());
        Assert.All(selection.Selected, feature => Assert.InRange(feature.PValue, 0, 0.01));

        Selection nothing = selector.Select(_table.Jagged, _table.Labels.Select((_, row) => row / 4 % 2));
        Assert.Empty(nothing.Selected);
        Assert.Empty(nothing.Apply(_table.Jagged)[0]);
    }

    [Fact]
    public void ASelectionGivesDependenciesAndFrequencies()
    {
        Selection selection = new Selector(_selector) { Resamples = 4 }.Select(_table.Jagged, _table.Labels);
        Assert.Equal([0, 1, 0, 1, 0, 0], selection.Frequencies);
        Assert.Equal(["0", "1", "2", "3"], selection.ClassNames);

        // One feature tells two of four classes from the others; both tell all apart.
        Assert.InRange(selection.Selected[0].Dependency, 0.2, 0.7);
        Assert.InRange(selection.Selected[1].Dependency, 0.8, 1);
        Assert.All(selection.Selected, feature => Assert.Equal((double.NaN, 0), (feature.PValue, feature.Direction)));
        Assert.Empty(_selector.Select(_table.Jagged, _table.Labels).Frequencies);
    }

    [Fact]
    public void AGeneTableTakesItsLabelsFromASecondFile()
    {
        using var scratch = new Scratch();
        string genes = scratch.Write("genes.csv", "gene,s1,s2,s3,s4", "TP53,1.5,2.5,3.5,0.5", "EGFR,9.5,8.5,6.5,7.5");
        string labels = scratch.Write("samples.csv", "sample,state", "s4,ill", "s3,ill", "s2,well", "s1,well");
        using Dataset dataset = Dataset.Read(
            genes,
            new()
            {
                Transpose = true,
                Labels = labels,
                Label = "state",
            }
        );
        Assert.Equal(
            [9.5, 8.5, 6.5, 7.5],
            dataset.GetValues(dataset.Features.Single(gene => gene.Name == "EGFR").Index)
        );
        Assert.Equal(["well", "well", "ill", "ill"], dataset.Labels.Select(label => dataset.ClassNames[label]));
    }
}
