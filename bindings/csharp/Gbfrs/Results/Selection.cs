using System.Collections.ObjectModel;
using System.Data;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>The chosen features and the reasons. It is an immutable value that holds no native memory.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed partial class Selection
{
    private readonly Settings _settings;

    [JsonConstructor]
    private Selection(string saved)
        : this(Parse(saved)) { }

    /// <summary>Copies everything out of a native selection, and frees it.</summary>
    internal Selection(SelectionHandle native)
    {
        using SelectionHandle handle = native;
        long Count(string what) => Fetch.Count(gbfrs_selection_count, handle, what);

        Saved = Report(handle, ReportFormat.Json);
        Indices = Fetch.Indices((b, c, out n) => gbfrs_selection_indices(handle, b, c, out n));
        IndicesInColumnOrder = Indices.OrderBy(index => index).ToReadOnly();
        Scores = Fetch.List<double>((b, c, out n) => gbfrs_selection_scores(handle, b, c, out n));
        Relevance = Fetch.List<double>((b, c, out n) => gbfrs_selection_relevance(handle, b, c, out n));
        Frequencies = Fetch.List<double>((b, c, out n) => gbfrs_selection_frequencies(handle, b, c, out n));
        Target = Fetch.Target((b, c, out n) => gbfrs_selection_target(handle, b, c, out n));
        ClassNames = Fetch.Texts(Count("classes"), (i, b, c, out n) =>
            gbfrs_selection_class_name(handle, i, b, c, out n)
        );
        OutcomeNames = Fetch.Texts(Count("outcomes"), (i, b, c, out n) =>
            gbfrs_selection_outcome_name(handle, i, b, c, out n)
        );
        PValues = Fetch.List<double>((b, c, out n) => gbfrs_selection_feature_measure(handle, "p_value", b, c, out n));
        AdjustedPValues = Fetch.List<double>((b, c, out n) =>
            gbfrs_selection_feature_measure(handle, "adjusted_p_value", b, c, out n)
        );
        Selected = SelectedFeature.AllOf(handle, this);
        Names = Selected.Select(feature => feature.Name).ToReadOnly();
        LabelName = Fetch.Text((b, c, out n) => gbfrs_selection_label_name(handle, b, c, out n));
        StopReason = Fetch.Text((b, c, out n) => gbfrs_selection_stop_reason(handle, b, c, out n));
        Warnings = Fetch.Warnings(Count("warnings"), (i, b, c, out n) =>
            gbfrs_selection_warning_parts(handle, i, b, c, out n)
        );
        ReadFields(Count);
        gbfrs_selection_options(handle, out OptionsHandle options);
        using (options)
        {
            _settings = Settings.From(options, GbfrsLibrary.Options.Where(Selector.Owns));
        }
    }

    /// <summary>The chosen features, in order of choice.</summary>
    public IReadOnlyList<SelectedFeature> Selected { get; }

    /// <summary>Their names.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>Their places among the dataset's columns, from 0, the label not counted.</summary>
    public IReadOnlyList<int> Indices { get; }

    /// <summary>The same, ascending: the order of the vectors that an ML.NET or Spark pipeline passes on.</summary>
    public IReadOnlyList<int> IndicesInColumnOrder { get; }

    /// <summary>The method's criterion once each chosen feature is in.</summary>
    public IReadOnlyList<double> Scores { get; }

    /// <summary>The name of every feature, chosen or not.</summary>
    public IReadOnlyList<string> FeatureNames => field ??= ReadFeatureNames();

    /// <summary>Every feature's own relevance, from 0 to 1, chosen or not.</summary>
    public IReadOnlyList<double> Relevance { get; }

    /// <summary>
    /// For every feature, the share of the <see cref="Selector.Resamples"/> that chose it; empty without resamples.
    /// </summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>Every feature's p-value, NaN if untested; empty without <see cref="Selector.Fdr"/>.</summary>
    public IReadOnlyList<double> PValues { get; }

    /// <summary>The same after Benjamini and Hochberg's adjustment.</summary>
    public IReadOnlyList<double> AdjustedPValues { get; }

    /// <summary>The outcomes, if the target is <see cref="TargetKind.Several"/>.</summary>
    public IReadOnlyList<string> OutcomeNames { get; }

    /// <summary>Whether the label was taken as classes, numbers or survival times.</summary>
    public TargetKind Target { get; }

    /// <summary>The classes, if the target is <see cref="TargetKind.Class"/>.</summary>
    public IReadOnlyList<string> ClassNames { get; }

    /// <summary>The label's name.</summary>
    public string LabelName { get; }

    /// <summary>The method that chose.</summary>
    public Method Method => ToSelector().Method;

    /// <summary>
    /// Why the search ended: "features", "max_features", "exhausted", "significance", "no_increase", "best_size" or
    /// "covered". Later versions may add to these.
    /// </summary>
    public string StopReason { get; }

    /// <summary>What the user should know, such as a likely leak.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The saved form. A native selection is made from it for the calls that need one, and System.Text.Json restores
    /// the whole selection from it.
    /// </summary>
    [JsonInclude]
    internal string Saved { get; }

    /// <summary>Loads a selection that any language, or the command line, has saved.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">It holds no selection, or one in a newer format.</exception>
    public static Selection Load(string path)
    {
        gbfrs_selection_load(path, out SelectionHandle handle);
        return new(handle);
    }

    /// <summary>Loads a selection from its JSON report.</summary>
    /// <exception cref="GbfrsDataException">The text holds no selection, or one in a newer format.</exception>
    public static Selection FromJson(string json) => new(Parse(json));

    /// <summary>Saves as JSON. A failure leaves an existing file whole.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path)
    {
        using SelectionHandle handle = ToNative();
        gbfrs_selection_save(handle, path);
    }

    /// <summary>
    /// The selection as text, JSON (the saved form), CSV or an SVG of the score path and the relevance.
    /// </summary>
    public string Report(ReportFormat format = ReportFormat.Text)
    {
        using SelectionHandle handle = ToNative();
        return Report(handle, format);
    }

    /// <summary>A new selector with the options that were in force, tuned values filled in.</summary>
    public Selector ToSelector() => new(_settings);

    /// <summary>
    /// Copies a table file with only the chosen columns, and the label if it is there, matched by name. "-" is
    /// standard input or output. A failure leaves an existing file whole.
    /// </summary>
    /// <exception cref="IOException">A file cannot be read or written.</exception>
    /// <exception cref="GbfrsDataException">A chosen column is missing.</exception>
    public void Apply(
        string inputPath,
        string outputPath,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(options, progress, cancellationToken).Run(Applying(inputPath, outputPath));

    /// <inheritdoc cref="Apply(string, string, ReadOptions, IProgress{ProgressReport}, CancellationToken)"/>
    public Task ApplyAsync(
        string inputPath,
        string outputPath,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(options, progress, cancellationToken).RunAsync(Applying(inputPath, outputPath));

    /// <summary>
    /// The chosen columns, in order of choice, of a matrix that has all the dataset's columns in their places. To
    /// serve a model that was trained in an ML.NET or Spark pipeline, use <see cref="ApplyInColumnOrder(double[,])"/>.
    /// </summary>
    public double[,] Apply(double[,] values) => Keep(values, Indices);

    /// <inheritdoc cref="Apply(double[,])"/>
    public double[][] Apply(double[][] values) => Keep(values, Indices);

    /// <summary>
    /// The chosen columns of such a matrix in their own order, as an ML.NET or Spark pipeline passes them on.
    /// </summary>
    public double[,] ApplyInColumnOrder(double[,] values) => Keep(values, IndicesInColumnOrder);

    /// <inheritdoc cref="ApplyInColumnOrder(double[,])"/>
    public double[][] ApplyInColumnOrder(double[][] values) => Keep(values, IndicesInColumnOrder);

    /// <summary>The chosen cells of one row, in order of choice, matched by name.</summary>
    /// <exception cref="GbfrsDataException">A chosen column is missing.</exception>
    public IReadOnlyList<KeyValuePair<string, T>> Apply<T>(IReadOnlyDictionary<string, T> row) => Rows.Keep(row, Names);

    /// <summary>
    /// A copy of a table with only the chosen columns, and the covariates and labels that are there, matched by name.
    /// </summary>
    /// <exception cref="GbfrsDataException">A chosen column is missing.</exception>
    public DataTable Apply(DataTable table)
    {
        DataColumnCollection columns = Guard.NotNull(table, nameof(table)).Columns;
        if (Names.Where(name => !columns.Contains(name)).ToArray() is { Length: > 0 } missing)
        {
            throw new GbfrsDataException($"The table lacks these chosen columns: {string.Join(", ", missing)}.");
        }

        IReadOnlyList<string> adjust = ToSelector().Adjust;
        IEnumerable<string> covariates = columns
            .Cast<DataColumn>()
            .Select(column => column.ColumnName)
            .Where(name => ReadOptions.Lists(adjust, name));
        string[] names = [.. Names, .. covariates, .. OutcomeNames, LabelName];
        DataColumn[] kept = [.. names.Select(name => columns[name]).OfType<DataColumn>().Distinct()];
        var chosen = new DataTable(table.TableName) { Locale = table.Locale };
        chosen.Columns.AddRange([.. kept.Select(column => new DataColumn(column.ColumnName, column.DataType))]);
        foreach (DataRow row in table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted))
        {
            chosen.Rows.Add([.. kept.Select(column => row[column])]);
        }

        return chosen;
    }

    /// <summary>The text report.</summary>
    public override string ToString() => Report();

    internal static SelectionHandle ToNative(Selection selection) =>
        Guard.NotNull(selection, nameof(selection)).ToNative();

    private SelectionHandle ToNative() => Parse(Saved);

    private static unsafe SelectionHandle Parse(string json)
    {
        byte[] bytes = Utf8.Encode(json, nameof(json));
        fixed (byte* start = bytes)
        {
            gbfrs_selection_load_bytes(start, bytes.Length - 1, out SelectionHandle handle);
            return handle;
        }
    }

    private static string Report(SelectionHandle handle, ReportFormat format) =>
        Fetch.Text((b, c, out n) => gbfrs_selection_report(handle, Words.Of(format), b, c, out n));

    private Action<OptionsHandle> Applying(string inputPath, string outputPath) =>
        options =>
        {
            using SelectionHandle handle = ToNative();
            gbfrs_selection_apply(
                handle,
                Guard.NotNull(inputPath, nameof(inputPath)),
                Guard.NotNull(outputPath, nameof(outputPath)),
                options
            );
        };

    // Read on demand, as a sparse table may have millions of features.
    private ReadOnlyCollection<string> ReadFeatureNames()
    {
        using SelectionHandle handle = ToNative();
        return Fetch.Texts(Relevance.Count, (i, b, c, out n) => gbfrs_selection_feature_name(handle, i, b, c, out n));
    }

    private double[,] Keep(double[,] values, IReadOnlyList<int> indices)
    {
        RequireAllColumns(Shape.Of(values).Columns, nameof(values));
        var chosen = new double[values.GetLength(0), indices.Count];
        for (int row = 0; row < chosen.GetLength(0); row++)
        {
            for (int step = 0; step < indices.Count; step++)
            {
                chosen[row, step] = values[values.GetLowerBound(0) + row, values.GetLowerBound(1) + indices[step]];
            }
        }

        return chosen;
    }

    private double[][] Keep(double[][] values, IReadOnlyList<int> indices)
    {
        int width = Guard.Width(values);
        if (values.Length > 0)
        {
            RequireAllColumns(width, nameof(values));
        }

        return [.. values.Select(row => indices.Select(index => row[index]).ToArray())];
    }

    private void RequireAllColumns(long columns, string name)
    {
        if (columns != Relevance.Count)
        {
            throw new ArgumentException(
                $"The matrix has {columns} columns, but the selection was made from {Relevance.Count}.",
                name
            );
        }
    }
}
