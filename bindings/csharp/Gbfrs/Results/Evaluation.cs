using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>
/// How well the methods' features predict in cross-validation, beside all features. It is an immutable value that holds
/// no native memory.
/// </summary>
public sealed partial class Evaluation
{
    private static readonly ReportFormat[] s_formats =
    [
        ReportFormat.Text,
        ReportFormat.Json,
        ReportFormat.Csv,
        ReportFormat.Svg,
    ];

    [JsonConstructor]
    private Evaluation() { }

    internal Evaluation(Dataset dataset, OptionsHandle options)
    {
        DatasetHandle table = Dataset.HandleOf(dataset);
        FeatureNames = dataset.Features.Select(feature => feature.Name).ToReadOnly();
        gbfrs_evaluate(table, options, out EvaluationHandle handle);
        using (handle)
        {
            long Count(string what) => Fetch.Count(gbfrs_evaluation_count, handle, what);

            Entries = Fetch.Each(Count("entries"), entry => new EvaluationEntry(handle, entry));
            Target = Fetch.Target((b, c, out n) => gbfrs_evaluation_target(handle, b, c, out n));
            ReadFields(Count);
            Warnings = Fetch.Warnings(Count("warnings"), (i, b, c, out n) =>
                gbfrs_evaluation_warning_parts(handle, i, b, c, out n)
            );
            Reports = s_formats.ToDictionary(
                format => format,
                format => Fetch.Text((b, c, out n) => gbfrs_evaluation_report(handle, Words.Of(format), b, c, out n))
            );
        }
    }

    /// <summary>At each level of noise, one entry for all features and one for each method.</summary>
    [JsonInclude]
    public IReadOnlyList<EvaluationEntry> Entries { get; private set; } = [];

    /// <summary>The name of every feature, in the order of <see cref="EvaluationEntry.Frequencies"/>.</summary>
    [JsonInclude]
    public IReadOnlyList<string> FeatureNames { get; private set; } = [];

    /// <summary>What was predicted, which says which measures of an entry have a value.</summary>
    [JsonInclude]
    public TargetKind Target { get; private set; }

    /// <summary>What the user should know.</summary>
    [JsonInclude]
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    [JsonInclude]
    internal Dictionary<ReportFormat, string> Reports { get; private set; } = [];

    /// <summary>The evaluation as text, JSON, CSV or an SVG of accuracy against noise.</summary>
    public string Report(ReportFormat format = ReportFormat.Text) =>
        Reports.TryGetValue(format, out string? report)
            ? report
            : throw new ArgumentOutOfRangeException(nameof(format));

    /// <summary>The text report.</summary>
    public override string ToString() => Report();
}
