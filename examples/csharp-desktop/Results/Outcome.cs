using Gbfrs;

namespace GbfrsDesktop;

/// <summary>Everything that one run shows, as plain values.</summary>
public sealed record Outcome(
    TableSource Source,
    Selection Selection,
    IReadOnlyList<Suspect> Suspects,
    IReadOnlyList<string> Warnings,
    Scatter? Scatter
)
{
    // A number or a time is listed where it lies well outside the usual error.
    private const double ScoreToList = 0.5;

    // A class's score is the chance that it is wrong, and one in twenty is worth a person's look.
    private const double ChanceToList = 0.05;

    public IReadOnlyList<Choice> Choices { get; } =
    [.. Selection.Selected.Select((feature, step) => new Choice(step + 1, feature, Selection))];

    public string FigureTitle => Choices.Any(choice => !double.IsNaN(choice.Feature.PValue)) ? "p-value" : "Dependency";

    public static Outcome Find(
        TableSource source,
        Dataset table,
        Selector selector,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        Selection selection = selector.Select(table, new Portion(progress, 0.1, 0.7), token);
        if (selection.Selected.Count == 0)
        {
            return new(source, selection, [], selection.Warnings, null);
        }

        using Suspects suspects = selector.FindSuspects(table, selection, new Portion(progress, 0.7, 0.8), token);
        double least = table.Target == TargetKind.Class ? ChanceToList : ScoreToList;
        Suspect[] doubted =
        [
            .. suspects.Worst(suspects.Scores.Count(score => score > least)).Where(row => row.Suggested != row.Label),
        ];

        // The picture shows the label as it is, whatever the covariates explain of it.
        var drawing = new Selector(selection.ToSelector()) { Adjust = [] };
        using Balls? balls =
            selection.BallCount > 0 ? drawing.GenerateBalls(table, new Portion(progress, 0.8, 1), token) : null;
        string[] warnings = [.. selection.Warnings.Union(suspects.Warnings)];
        return new(source, selection, doubted, warnings, Scatter.Of(table, selection, balls));
    }
}
