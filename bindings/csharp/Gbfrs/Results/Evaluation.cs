namespace Gbfrs;

/// <summary>
/// Cross-validated accuracy of methods beside all features. It is an immutable value that holds no native memory.
/// </summary>
public sealed class Evaluation
{
    private static readonly ReportFormat[] s_formats =
    [
        ReportFormat.Text,
        ReportFormat.Json,
        ReportFormat.Csv,
        ReportFormat.Svg,
    ];

    private readonly Dictionary<ReportFormat, string> _reports;

    internal Evaluation(Dataset dataset, OptionsHandle options)
    {
        DatasetHandle table = Dataset.HandleOf(dataset);
        FeatureNames = dataset.Features.Select(feature => feature.Name).ToReadOnly();
        gbfrs_evaluate(table, options, out EvaluationHandle handle);
        using (handle)
        {
            long Count(string what) => Fetch.Count(gbfrs_evaluation_count, handle, what);

            Entries = Fetch.Each(Count("entries"), entry => new EvaluationEntry(handle, entry));
            RowCount = Count("rows");
            Folds = (int)Count("folds");
            Repeats = (int)Count("repeats");
            Warnings = Fetch.Texts(Count("warnings"), (i, b, c, out n) =>
                gbfrs_evaluation_warning(handle, i, b, c, out n)
            );
            _reports = s_formats.ToDictionary(
                format => format,
                format => Fetch.Text((b, c, out n) => gbfrs_evaluation_report(handle, Words.Of(format), b, c, out n))
            );
        }
    }

    /// <summary>At each level of noise, one entry for all features and one for each method.</summary>
    public IReadOnlyList<EvaluationEntry> Entries { get; }

    /// <summary>The name of every feature, in the order of <see cref="EvaluationEntry.Frequencies"/>.</summary>
    public IReadOnlyList<string> FeatureNames { get; }

    /// <summary>The number of rows used.</summary>
    public long RowCount { get; }

    /// <summary>Folds of the cross-validation.</summary>
    public int Folds { get; }

    /// <summary>How often it was repeated.</summary>
    public int Repeats { get; }

    /// <summary>What the user should know.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The evaluation as text, JSON, CSV or an SVG of accuracy against noise.</summary>
    public string Report(ReportFormat format = ReportFormat.Text) =>
        _reports.TryGetValue(format, out string? report)
            ? report
            : throw new ArgumentOutOfRangeException(nameof(format));

    /// <summary>The text report.</summary>
    public override string ToString() => Report();
}
