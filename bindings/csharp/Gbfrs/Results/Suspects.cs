using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>For each row, how strongly the features disagree with its label.</summary>
/// <remarks>
/// It is immutable. Only <see cref="Report"/> needs the native memory that <see cref="Dispose"/> frees, and that a copy
/// restored from JSON lacks. Each list has an item for each of <see cref="Rows"/>.
/// </remarks>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class Suspects : IDisposable
{
    // A row's score, label, suggestion, line and number in native memory.
    private const int BytesPerRow = 40;
    private readonly SuspectsHandle? _handle;

    [JsonConstructor]
    private Suspects() { }

    internal Suspects(SuspectsHandle handle)
    {
        _handle = handle;
        Target = Fetch.Target((b, c, out n) => gbfrs_suspects_target(handle, b, c, out n));
        Rows = Fetch.List<long>((b, c, out n) => gbfrs_suspects_rows(handle, b, c, out n));
        Lines = Fetch.List<long>((b, c, out n) => gbfrs_suspects_lines(handle, b, c, out n));
        Scores = Fetch.List<double>((b, c, out n) => gbfrs_suspects_scores(handle, b, c, out n));
        Labels = Fetch.Indices((b, c, out n) => gbfrs_suspects_labels(handle, b, c, out n));
        Suggested = Fetch.Indices((b, c, out n) => gbfrs_suspects_suggested(handle, b, c, out n));
        Values = Fetch.List<double>((b, c, out n) => gbfrs_suspects_values(handle, b, c, out n));
        SuggestedValues = Fetch.List<double>((b, c, out n) => gbfrs_suspects_suggested_values(handle, b, c, out n));
        ClassNames = Fetch.Texts(Fetch.Count(gbfrs_suspects_count, handle, "classes"), (i, b, c, out n) =>
            gbfrs_suspects_class_name(handle, i, b, c, out n)
        );
        Warnings = Fetch.Warnings(Fetch.Count(gbfrs_suspects_count, handle, "warnings"), (i, b, c, out n) =>
            gbfrs_suspects_warning_parts(handle, i, b, c, out n)
        );
        gbfrs_suspects_wrong_labels(handle, out double wrong);
        WrongLabels = wrong;
        handle.Bytes = (long)Scores.Count * BytesPerRow;
    }

    /// <summary>What the label holds.</summary>
    [JsonInclude]
    public TargetKind Target { get; private set; }

    /// <summary>The rows' places in the whole table, from 0. For a dataset these are all its rows, in order.</summary>
    [JsonInclude]
    public IReadOnlyList<long> Rows { get; private set; } = [];

    /// <summary>Each row's line in its file, from 1; empty if the rows came from no file.</summary>
    [JsonInclude]
    public IReadOnlyList<long> Lines { get; private set; } = [];

    /// <summary>For each row, from 0 (the features agree with its label) to 1; NaN without a label.</summary>
    [JsonInclude]
    public IReadOnlyList<double> Scores { get; private set; } = [];

    /// <summary>Each row's label, coded as in <see cref="Dataset.Labels"/>.</summary>
    [JsonInclude]
    public IReadOnlyList<int> Labels { get; private set; } = [];

    /// <summary>
    /// For each row, the class that the features suggest, as an index into <see cref="ClassNames"/>; -1 without a label.
    /// </summary>
    [JsonInclude]
    public IReadOnlyList<int> Suggested { get; private set; } = [];

    /// <summary>The dataset's classes.</summary>
    [JsonInclude]
    public IReadOnlyList<string> ClassNames { get; private set; } = [];

    /// <summary>Each row's number or time; empty for classes.</summary>
    [JsonInclude]
    public IReadOnlyList<double> Values { get; private set; } = [];

    /// <summary>For each row, the number or time that the features suggest; empty for classes.</summary>
    [JsonInclude]
    public IReadOnlyList<double> SuggestedValues { get; private set; } = [];

    /// <summary>An estimate of how many of the scored rows have a wrong label.</summary>
    [JsonInclude]
    public double WrongLabels { get; private set; }

    /// <summary>What the user should know, such as that the classes overlap too much to tell.</summary>
    [JsonInclude]
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <summary>The <paramref name="count"/> most suspect rows, the worst first.</summary>
    public IReadOnlyList<Suspect> Worst(int count) =>
        count < 0
            ? throw new ArgumentOutOfRangeException(nameof(count), count, "The count must not be negative.")
            : Enumerable
                .Range(0, Scores.Count)
                .Where(item => !double.IsNaN(Scores[item]))
                .OrderByDescending(item => Scores[item])
                .Take(count)
                .Select(item => new Suspect(this, item))
                .ToReadOnly();

    /// <summary>The <paramref name="count"/> most suspect rows as text, JSON or CSV.</summary>
    /// <exception cref="InvalidOperationException">These suspects were disposed of, or restored from JSON.</exception>
    public string Report(int count, ReportFormat format = ReportFormat.Text)
    {
        SuspectsHandle handle = Guard.Open(
            _handle ?? throw new InvalidOperationException("Suspects restored from JSON have no report; use Worst."),
            nameof(Suspects)
        );
        return Fetch.Text((b, c, out n) => gbfrs_suspects_report(handle, count, Words.Of(format), b, c, out n));
    }

    /// <summary>Frees the native memory.</summary>
    public void Dispose() => _handle?.Dispose();
}
