using Gbfrs;

namespace GbfrsDesktop;

/// <summary>A table's rows on two of its features, and the balls that cover them.</summary>
/// <param name="X">The feature along the bottom.</param>
/// <param name="Y">The feature up the side.</param>
/// <param name="Labels">For each row, an index into the classes; -1 if it has none.</param>
/// <param name="ClassNames">The classes, or the ranges of a number or a time.</param>
/// <param name="Censored">For each row, whether its time was censored; null for other targets.</param>
/// <param name="Balls">None if the method has none.</param>
public sealed record Scatter(
    ScatterColumn X,
    ScatterColumn Y,
    IReadOnlyList<int> Labels,
    IReadOnlyList<string> ClassNames,
    IReadOnlyList<bool>? Censored,
    IReadOnlyList<Ball> Balls
)
{
    /// <summary>On the first two chosen features, or the only one beside the most relevant of the rest.</summary>
    public static Scatter Of(Dataset table, Selection selection, Balls? balls)
    {
        IEnumerable<int> byRelevance = Enumerable
            .Range(0, table.Features.Count)
            .Where(index => table.Features[index].LeftOut is null)
            .OrderByDescending(index => selection.Relevance[index]);
        int[] axes = [.. selection.Indices.Union(byRelevance).Take(2)];
        (IReadOnlyList<int> labels, IReadOnlyList<string> names) = Classes(table, balls);
        bool[]? censored = table.Target == TargetKind.Survival ? [.. table.Labels.Select(ended => ended == 0)] : null;
        return new(Column(axes[0]), Column(axes[^1]), labels, names, censored, [.. balls?.AsEnumerable() ?? []]);

        ScatterColumn Column(int feature) => new(table.Features[feature], table.GetValues(feature));
    }

    /// <summary>What colours a row: its class or, for numbers and times, its ball's range of the label.</summary>
    private static (IReadOnlyList<int>, IReadOnlyList<string>) Classes(Dataset table, Balls? balls)
    {
        if (table.Target == TargetKind.Class)
        {
            return (table.Labels, table.ClassNames);
        }

        if (balls is null)
        {
            return ([.. table.Labels.Select(label => Math.Min(label, 0))], ["row"]);
        }

        int[] ranges = [.. table.Labels.Select(_ => -1)];
        foreach (Ball ball in balls)
        {
            foreach (long row in ball.Rows)
            {
                ranges[row] = ball.Label;
            }
        }

        return (ranges, balls.ClassNames);
    }
}

public sealed record ScatterColumn(Feature Feature, IReadOnlyList<double> Values)
{
    public bool IsNominal => Feature.Type == FeatureType.Nominal;

    /// <summary>A row's place along the axis. Those of one level are spread out by a fixed pattern.</summary>
    public double Spread(long row, double stride) =>
        Values[(int)row] + (Feature.Type == FeatureType.Numeric ? 0 : 0.5 * ((row * stride % 1) - 0.5));
}
