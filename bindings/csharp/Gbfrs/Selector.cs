using System.Data;

namespace Gbfrs;

/// <summary>
/// Selects features, and makes models, balls, suspect labels and evaluations. Its properties are the options.
/// </summary>
/// <remarks>
/// Every long call takes an <see cref="IProgress{T}"/>, which is told how far it has come, and a
/// <see cref="CancellationToken"/>. An exception from the former stops the call and is thrown from it.
/// Each Async form runs on the thread pool; leave its inputs unchanged and undisposed until it ends.
/// </remarks>
/// <example><code>
/// using var wine = Dataset.Read("wine.csv");
/// Selection selection = new Selector { MaxFeatures = 5 }.Select(wine);
/// </code></example>
public sealed partial class Selector : OptionSet
{
    // The part of the progress bar that reading a file gets. The true share is not known beforehand.
    private const double ReadingShare = 0.5;

    /// <summary>A selector with the default options.</summary>
    public Selector()
        : base(Settings.Defaults) { }

    /// <summary>A copy of another selector.</summary>
    public Selector(Selector other)
        : base(Guard.NotNull(other, nameof(other)).Settings) { }

    internal Selector(Settings settings)
        : base(settings) { }

    /// <summary>Selects features of a dataset.</summary>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    /// <exception cref="GbfrsOptionException">An option does not fit the table.</exception>
    public Selection Select(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(Selecting(dataset));

    /// <summary>
    /// Selects by <see cref="Method.Robust"/> or <see cref="Method.Paper"/>, on balls made from this dataset.
    /// </summary>
    public Selection Select(
        Dataset dataset,
        Balls balls,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(Selecting(dataset, balls));

    /// <summary>
    /// Selects columns of a matrix, [row, column], without copying it. NaN is a missing cell. The labels are as
    /// <see cref="DatasetBuilder.SetLabels{T}(IEnumerable{T})"/> takes them.
    /// </summary>
    public Selection Select<TLabel>(
        double[,] values,
        IEnumerable<TLabel> labels,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        BuildAndSelect(
            builder => builder.BorrowMatrix(values).SetLabels(labels),
            new(this, progress, cancellationToken)
        );

    /// <summary>Selects columns of a jagged array, [row][column], which is copied once.</summary>
    public Selection Select<TLabel>(
        double[][] values,
        IEnumerable<TLabel> labels,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelect(builder => builder.AddMatrix(values).SetLabels(labels), new(this, progress, cancellationToken));

    /// <summary>Selects columns of a matrix that lies row by row in a span, without copying it.</summary>
    public unsafe Selection Select<TLabel>(
        ReadOnlySpan<double> values,
        int columns,
        IEnumerable<TLabel> labels,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Shape shape = Shape.OfFlat(values.Length, columns, MatrixOrder.RowMajor);
        fixed (double* pinned = values)
        {
            double* start = pinned;
            return BuildAndSelect(
                builder => builder.Add(start, shape, gbfrs_memory.GBFRS_BORROW).SetLabels(labels),
                new(this, progress, cancellationToken)
            );
        }
    }

    /// <summary>Selects the columns of a table that predict its column <paramref name="label"/>.</summary>
    public Selection Select(
        DataTable table,
        string label,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelect(builder => builder.AddTable(table, label), new(this, progress, cancellationToken));

    /// <summary>
    /// Selects the columns of a query's result that predict its column <paramref name="label"/>. The remaining rows
    /// are read, and the reader stays open.
    /// </summary>
    public Selection Select(
        IDataReader reader,
        string label,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelect(builder => builder.AddTable(reader, label), new(this, progress, cancellationToken));

    /// <summary>
    /// Selects columns of a table file. <see cref="Method.Robust"/> streams it through a <see cref="Summary"/>, so it
    /// may be larger than memory; the other methods read it whole.
    /// </summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">Its content cannot be used.</exception>
    public Selection SelectFromFile(
        string path,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var selector = new Selector(this);
        ProgressPart? reading = ProgressPart.Of(progress, 0, ReadingShare);
        ProgressPart? selecting = ProgressPart.Of(progress, ReadingShare, 1);
        if (Method == Method.Robust)
        {
            using Summary summary = Summary.Read(path, selector, options, reading, cancellationToken);
            return summary.Select(selector, selecting, cancellationToken);
        }

        using Dataset dataset = Dataset.Read(path, options, reading, cancellationToken);
        return selector.Select(dataset, selecting, cancellationToken);
    }

    /// <inheritdoc cref="SelectFromFile"/>
    public Task<Selection> SelectFromFileAsync(
        string path,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        (Selector selector, ReadOptions reading) = (new(this), new(options ?? new()));
        return Task.Run(() => selector.SelectFromFile(path, reading, progress, cancellationToken), cancellationToken);
    }

    /// <inheritdoc cref="Select(IDataReader, string, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync(
        IDataReader reader,
        string label,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelectAsync(builder => builder.AddTable(reader, label), new(this, progress, cancellationToken));

    /// <inheritdoc cref="Select(Dataset, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(Selecting(dataset));

    /// <inheritdoc cref="Select(Dataset, Balls, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync(
        Dataset dataset,
        Balls balls,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(Selecting(dataset, balls));

    /// <inheritdoc cref="Select{TLabel}(double[,], IEnumerable{TLabel}, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync<TLabel>(
        double[,] values,
        IEnumerable<TLabel> labels,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        BuildAndSelectAsync(
            builder => builder.BorrowMatrix(values).SetLabels(labels),
            new(this, progress, cancellationToken)
        );

    /// <inheritdoc cref="Select{TLabel}(double[][], IEnumerable{TLabel}, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync<TLabel>(
        double[][] values,
        IEnumerable<TLabel> labels,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        BuildAndSelectAsync(
            builder => builder.AddMatrix(values).SetLabels(labels),
            new(this, progress, cancellationToken)
        );

    /// <inheritdoc cref="Select(DataTable, string, IProgress{ProgressReport}, CancellationToken)"/>
    public Task<Selection> SelectAsync(
        DataTable table,
        string label,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelectAsync(builder => builder.AddTable(table, label), new(this, progress, cancellationToken));

    /// <summary>Makes the balls that a selection with these options uses.</summary>
    public Balls GenerateBalls(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(options => new Balls(dataset, options));

    /// <inheritdoc cref="GenerateBalls"/>
    public Task<Balls> GenerateBallsAsync(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(options => new Balls(dataset, options));

    /// <summary>Scores each row's label against what the selected features predict. They are matched by name.</summary>
    public Suspects FindSuspects(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(Finding(dataset, selection));

    /// <inheritdoc cref="FindSuspects"/>
    public Task<Suspects> FindSuspectsAsync(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(Finding(dataset, selection));

    /// <summary>Cross-validates <see cref="Methods"/> beside all features, at each level of noise.</summary>
    public Evaluation Evaluate(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(options => new Evaluation(dataset, options));

    /// <inheritdoc cref="Evaluate"/>
    public Task<Evaluation> EvaluateAsync(
        Dataset dataset,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).RunAsync(options => new Evaluation(dataset, options));

    private static Func<OptionsHandle, Selection> Selecting(Dataset dataset) =>
        options =>
        {
            gbfrs_select(Dataset.HandleOf(dataset), options, out SelectionHandle selection);
            return new Selection(selection);
        };

    private static Func<OptionsHandle, Selection> Selecting(Dataset dataset, Balls balls) =>
        options =>
        {
            gbfrs_select_from_balls(
                Dataset.HandleOf(dataset),
                Guard.NotNull(balls, nameof(balls)).Handle,
                options,
                out SelectionHandle selection
            );
            return new Selection(selection);
        };

    private static Func<OptionsHandle, Suspects> Finding(Dataset dataset, Selection selection) =>
        options =>
        {
            using SelectionHandle chosen = Selection.ToNative(selection);
            gbfrs_suspects_find(Dataset.HandleOf(dataset), chosen, options, out SuspectsHandle suspects);
            return new Suspects(suspects);
        };

    private static Selection BuildAndSelect(Action<DatasetBuilder> fill, NativeCall call)
    {
        using Dataset dataset = Dataset.Build(fill, call.ForReading(), call.Token);
        return call.Run(Selecting(dataset));
    }

    private static Task<Selection> BuildAndSelectAsync(Action<DatasetBuilder> fill, NativeCall call) =>
        call.Start(() => BuildAndSelect(fill, call));
}
