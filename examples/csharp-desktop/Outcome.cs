using Gbfrs;

namespace GbfrsDesktop;

/// <summary>Everything that one run shows, as plain values.</summary>
public sealed record Outcome(Selection Selection, IReadOnlyList<Suspect> Suspects, Scatter? Scatter)
{
    private const int SuspectsListed = 100;

    // A number or a time is listed where it lies well outside the usual error.
    private const double ScoreToList = 0.5;

    // A class's score is the chance that it is wrong, and one in twenty is worth a person's look.
    private const double ChanceToList = 0.05;

    public static Outcome Find(
        Dataset table,
        Selector selector,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        Selection selection = selector.Select(table, new Portion(progress, 0.1, 0.7), token);
        if (selection.Selected.Count == 0)
        {
            return new(selection, [], null);
        }

        using Suspects suspects = selector.FindSuspects(table, selection, new Portion(progress, 0.7, 0.8), token);
        Suspect[] doubted =
        [
            .. suspects
                .Worst(SuspectsListed)
                .Where(row => row.Score > (table.Target == TargetKind.Class ? ChanceToList : ScoreToList)),
        ];
        using Balls? balls =
            selection.BallCount > 0
                ? selection.ToSelector().GenerateBalls(table, new Portion(progress, 0.8, 1), token)
                : null;

        // The first two chosen features, or the only one beside the most relevant of the rest.
        IEnumerable<int> byRelevance = Enumerable
            .Range(0, table.Features.Count)
            .OrderByDescending(index => selection.Relevance[index]);
        int[] axes = [.. selection.Indices.Union(byRelevance).Take(2)];
        (IReadOnlyList<int> groups, IReadOnlyList<string> names) = Groups(table, balls);
        return new(
            selection,
            doubted,
            new Scatter(Column(axes[0]), Column(axes[^1]), groups, names, [.. balls?.AsEnumerable() ?? []])
        );

        ScatterColumn Column(int feature) => new(table.Features[feature].Name, table.GetValues(feature));
    }

    /// <summary>What colours a row: its class or, for numbers and times, its ball's range of the label.</summary>
    private static (IReadOnlyList<int>, IReadOnlyList<string>) Groups(Dataset table, Balls? balls)
    {
        if (table.Target == TargetKind.Class)
        {
            return (table.Labels, table.ClassNames);
        }

        if (balls is null)
        {
            return ([.. table.Labels.Select(label => Math.Min(label, 0))], ["row"]);
        }

        int[] groups = [.. table.Labels.Select(_ => -1)];
        foreach (Ball ball in balls)
        {
            foreach (long row in ball.Rows)
            {
                groups[row] = ball.Label;
            }
        }

        return (groups, balls.ClassNames);
    }
}

/// <summary>A table's rows on two of its features, and the balls that cover them.</summary>
public sealed record Scatter(
    ScatterColumn X,
    ScatterColumn Y,
    IReadOnlyList<int> Labels,
    IReadOnlyList<string> ClassNames,
    IReadOnlyList<Ball> Balls
);

public sealed record ScatterColumn(string Name, IReadOnlyList<double> Values);

/// <summary>One line of the list of chosen features.</summary>
public sealed record Choice(int Number, SelectedFeature Feature)
{
    /// <summary>The name, with an arrow if the feature's higher values point one way.</summary>
    public string Title =>
        Feature.Direction switch
        {
            > 0 => $"{Feature.Name} ↑",
            < 0 => $"{Feature.Name} ↓",
            _ => Feature.Name,
        };

    public string Details =>
        Feature.StandIns.Count == 0
            ? Feature.Name
            : $"{Feature.Name}; stand-ins: {string.Join(", ", Feature.StandIns)}";
}
