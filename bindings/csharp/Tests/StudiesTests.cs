namespace Gbfrs.Tests;

/// <summary>Groups, covariates, competing risks and several outcomes reach the library.</summary>
public sealed class StudiesTests
{
    private const int Rows = 600;
    private const int Visits = 20;
    private readonly Random _random = new(1);
    private readonly Selector _testing = new() { Fdr = 0.01 };

    [Fact]
    public void VisitsOfOnePatientCountOnce()
    {
        double[][] own = [.. Enumerable.Range(0, Rows / Visits).Select(_ => Noise(5))];
        double[][] visits = [.. Each(row => own[row / Visits].Select(cell => cell + (Noise(1)[0] / 20)).ToArray())];
        DatasetBuilder Table() => new DatasetBuilder().AddMatrix(visits).SetLabels(Each(row => row / Visits % 2));

        using Dataset plain = Table().Build(),
            grouped = Table().SetGroups(Each(row => $"P{row / Visits}")).Build();
        Assert.Equal((Rows / Visits) - 1, grouped.Groups[^1]);
        Assert.NotEmpty(_testing.Select(plain).Names);
        Assert.Empty(_testing.Select(grouped).Names);
    }

    [Fact]
    public void FeaturesCountOnlyBesideTheCovariates()
    {
        (double[] age, double[] dose) = (Noise(), Noise());
        using Dataset table = new DatasetBuilder()
            .AddColumn("age", age)
            .AddColumn("wrinkles", age.Select(cell => cell + (_random.NextDouble() / 4)))
            .AddColumn("dose", dose)
            .SetNumericTarget([.. Each(row => (2 * age[row]) + dose[row] + _random.NextDouble())])
            .Build();
        Assert.Contains("wrinkles", _testing.Select(table).Names);
        Selection adjusted = new Selector(_testing) { Adjust = ["age"] }.Select(table);
        Assert.Equal(["dose"], adjusted.Names);
        Assert.Equal(adjusted.Selected[0].PValue, adjusted.PValues[2]);
        Assert.InRange(adjusted.AdjustedPValues[1], 0.01, 1);
        Evaluation evaluation = new Selector { Adjust = ["age"], Folds = 2 }.Evaluate(table);
        Assert.Single(evaluation.Entries, entry => entry.IsCovariates);
    }

    [Fact]
    public void TheCauseOfTheCompetingEventIsNotChosen()
    {
        (double[] ofRelapse, double[] ofDeath) = (Noise(), Noise());
        double[] Times(double[] cause) => [.. cause.Select(x => -Math.Log(_random.NextDouble()) / Math.Exp(3 * x))];
        (double[] relapse, double[] death) = (Times(ofRelapse), Times(ofDeath));
        double[] entries = [.. Each(row => row % 2 * 1e-9)];
        using Dataset table = new DatasetBuilder()
            .AddColumn("of relapse", ofRelapse)
            .AddColumn("of death", ofDeath)
            .SetNumericTarget([.. relapse.Zip(death, Math.Min)])
            .SetEvents(Each(row => relapse[row] < death[row] ? 2 : 3))
            .SetEntries(entries)
            .Build(new() { EventValue = ["2"] });
        Assert.Equal(entries, table.Entries);
        Assert.Equal(["of relapse"], _testing.Select(table).Names);
    }

    [Fact]
    public void FeaturesNameWhatTheyGoWith()
    {
        double[] size = Noise();
        DatasetBuilder Table() =>
            new DatasetBuilder()
                .AddColumn("size", size)
                .AddColumn("smokes", Each(row => row % 2 == 0))
                .AddColumn("price", size.Select(cell => cell + (_random.NextDouble() / 9)))
                .AddColumn("state", Each(row => row % 2 == 0 == row % 11 > 0 ? "ill" : "well"));

        using Dataset one = Table().Build(new() { Label = "state" }),
            both = Table().Build(new() { Outcomes = ["price", "state"] });
        SelectedFeature first = _testing.Select(one).Selected[0];
        Assert.Equal(("true", "ill"), (first.HighLevel, first.HighClass));
        Assert.Equal(["ill", "well"], both.GetOutcomeClassNames(1).Order());
        Assert.Equal(
            ["size: price", "smokes: state"],
            _testing.Select(both).Selected.Select(one => $"{one}: {string.Join(',', one.ServedOutcomes)}").Order()
        );
    }

    [Fact]
    public void SuspectsSayWhenTheyCannotTell()
    {
        using Dataset table = Dataset.From([.. Each(_ => Noise(3))], Each(_ => _random.Next(2)));
        var selector = new Selector();
        using Suspects suspects = selector.FindSuspects(table, selector.Select(table));
        Assert.Contains(suspects.Warnings, warning => warning.Contains("cannot tell"));
    }

    private static IEnumerable<T> Each<T>(Func<int, T> cell) => Enumerable.Range(0, Rows).Select(cell);

    private double[] Noise(int count = Rows) => [.. Enumerable.Range(0, count).Select(_ => _random.NextDouble())];
}
