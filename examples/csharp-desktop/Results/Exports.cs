using Gbfrs;

namespace GbfrsDesktop;

/// <summary>Saves what a run has found, each file in the format that its name says.</summary>
public static class Exports
{
    /// <summary>The keys, the chosen features and the columns with a role of their own.</summary>
    public static void ReducedTable(
        Outcome outcome,
        string path,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        TableSource source = outcome.Source;
        string?[] kept =
        [
            .. source.Keys,
            .. outcome.Selection.Names,
            .. source.Covariates,
            source.Options.Label,
            source.Options.Event,
        ];
        TableWriter.Write(path, source.ReadColumns(kept.OfType<string>(), progress, token));
    }

    public static void Suspects(
        Outcome outcome,
        string path,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        (string, object?[]) Column(string name, Func<Suspect, object?> cell) =>
            (name, [.. outcome.Suspects.Select(cell)]);

        bool classes = outcome.Selection.Target == TargetKind.Class;
        TableWriter.Write(
            path,
            [
                Column(outcome.Source.File.IsSheet ? "Row" : "Line", row => (double?)row.Line),
                .. outcome
                    .Source.ReadColumns(outcome.Source.Keys, progress, token)
                    .Select(key => Column(key.Name, row => key.Cells[row.Row])),
                Column("Label", row => classes ? row.Label : row.Value),
                Column("Suggested", row => classes ? row.Suggested : row.SuggestedValue),
                Column("Doubt", row => Math.Round(row.Score, 3)),
            ]
        );
    }

    /// <summary>The selection's report. As text it is followed by the warnings and the evaluation, if any.</summary>
    public static void Report(Outcome outcome, string evaluation, string path)
    {
        Selection selection = outcome.Selection;
        IEnumerable<string> warnings = outcome.Warnings.Select(warning =>
            $"Warning: {Messages.ForWindow(warning, outcome.Source.File)}\n"
        );
        string report = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".TXT" => string.Join('\n', selection.Report(), string.Concat(warnings), evaluation).TrimEnd() + "\n",
            ".JSON" => selection.Report(ReportFormat.Json),
            ".CSV" => selection.Report(ReportFormat.Csv),
            ".SVG" => selection.Report(ReportFormat.Svg),
            _ => throw new IOException(
                $"{Path.GetFileName(path)} was not saved: end its name in .txt, .csv, .svg or .json."
            ),
        };
        GbfrsLibrary.SaveReport(report, path);
    }
}
