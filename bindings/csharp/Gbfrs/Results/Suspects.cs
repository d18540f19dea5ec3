namespace Gbfrs;

/// <summary>For each row, how strongly the balls on the selected features disagree with its label.</summary>
/// <remarks>
/// It is immutable. Only <see cref="Report"/> needs the native memory that <see cref="Dispose"/> frees.
/// </remarks>
public sealed class Suspects : IDisposable
{
    private readonly SuspectsHandle _handle;
    private readonly IReadOnlyList<int> _labels;
    private readonly IReadOnlyList<long> _lines;

    internal Suspects(Dataset dataset, Selection selection, OptionsHandle options)
    {
        DatasetHandle table = Dataset.HandleOf(dataset);
        (_labels, _lines, ClassNames) = (dataset.Labels, dataset.Lines, dataset.ClassNames);
        using SelectionHandle chosen = Guard.NotNull(selection, nameof(selection)).ToNative();
        gbfrs_suspects_find(table, chosen, options, out _handle);
        Scores = Fetch.List<double>((b, c, out n) => gbfrs_suspects_scores(_handle, b, c, out n));
        Suggested = Fetch.Indices((b, c, out n) => gbfrs_suspects_suggested(_handle, b, c, out n));
    }

    /// <summary>For each row, from 0 (the balls agree with its label) to 1; NaN without a label.</summary>
    public IReadOnlyList<double> Scores { get; }

    /// <summary>
    /// For each row, the class that the balls suggest, as an index into <see cref="ClassNames"/>; -1 without a label.
    /// </summary>
    public IReadOnlyList<int> Suggested { get; }

    /// <summary>The dataset's classes.</summary>
    public IReadOnlyList<string> ClassNames { get; }

    /// <summary>The <paramref name="count"/> most suspect rows, the worst first.</summary>
    public IReadOnlyList<Suspect> Worst(int count) =>
        count < 0
            ? throw new ArgumentOutOfRangeException(nameof(count), count, "The count must not be negative.")
            : Enumerable
                .Range(0, Scores.Count)
                .Where(row => !double.IsNaN(Scores[row]))
                .OrderByDescending(row => Scores[row])
                .Take(count)
                .Select(row => new Suspect(
                    row,
                    _lines.Count > 0 ? _lines[row] : null,
                    ClassNames[_labels[row]],
                    ClassNames[Suggested[row]],
                    Scores[row]
                ))
                .ToReadOnly();

    /// <summary>The <paramref name="count"/> most suspect rows as text, JSON or CSV.</summary>
    public string Report(int count, ReportFormat format = ReportFormat.Text) =>
        Fetch.Text(
            (b, c, out n) =>
                gbfrs_suspects_report(Guard.Open(_handle, nameof(Suspects)), count, Words.Of(format), b, c, out n)
        );

    /// <summary>Frees the native memory.</summary>
    public void Dispose() => _handle.Dispose();
}

/// <summary>One row whose label may be wrong.</summary>
public sealed class Suspect
{
    internal Suspect(long row, long? line, string label, string suggested, double score) =>
        (Row, Line, Label, Suggested, Score) = (row, line, label, suggested, score);

    /// <summary>Its place in the dataset, from 0.</summary>
    public long Row { get; }

    /// <summary>Its line in the file, from 1; null if the dataset came from no file.</summary>
    public long? Line { get; }

    /// <summary>The label that it carries.</summary>
    public string Label { get; }

    /// <summary>The label that the balls suggest.</summary>
    public string Suggested { get; }

    /// <summary>From 0 (the balls agree with its label) to 1.</summary>
    public double Score { get; }
}
