using System.Data;

namespace Gbfrs;

/// <summary>
/// Selects features, and makes balls, suspect labels and evaluations. Its properties are the options.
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

    /// <summary>Selects columns of a table, whose column <paramref name="label"/> holds the classes.</summary>
    public Selection Select(
        DataTable table,
        string label,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => BuildAndSelect(builder => builder.AddTable(table, label), new(this, progress, cancellationToken));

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

    /// <summary>Scores each row's label against balls on the selected features, which are matched by name.</summary>
    public Suspects FindSuspects(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(this, progress, cancellationToken).Run(options => new Suspects(dataset, selection, options));

    /// <inheritdoc cref="FindSuspects"/>
    public Task<Suspects> FindSuspectsAsync(
        Dataset dataset,
        Selection selection,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        new NativeCall(this, progress, cancellationToken).RunAsync(options => new Suspects(
            dataset,
            selection,
            options
        ));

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
            return Selection.Take(selection);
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
            return Selection.Take(selection);
        };

    private static Selection BuildAndSelect(Action<DatasetBuilder> fill, NativeCall call)
    {
        using var builder = new DatasetBuilder();
        fill(builder);
        using Dataset dataset = call.WithoutProgress().Run(builder.Finish);
        return call.Run(Selecting(dataset));
    }

    private static Task<Selection> BuildAndSelectAsync(Action<DatasetBuilder> fill, NativeCall call) =>
        call.Start(() => BuildAndSelect(fill, call));
}
