using System.Data;

namespace Gbfrs;

/// <summary>
/// An immutable table with a label for each row, held in native memory. Read one from a file, or make one with a
/// <see cref="DatasetBuilder"/>. Many threads may use it at once, and results outlive it.
/// </summary>
public sealed class Dataset : IDisposable
{
    private const int StreamChunk = 1 << 16;
    private readonly DatasetHandle _handle;

    internal Dataset(DatasetHandle handle) => _handle = handle;

    /// <summary>The number of rows, with a label or without.</summary>
    public long RowCount => Count("rows");

    /// <summary>The number of rows without a label. They keep their places, and take no part.</summary>
    public long UnlabeledRowCount => Count("unlabeled_rows");

    /// <summary>The number of missing cells.</summary>
    public long MissingCellCount => Count("missing_cells");

    /// <summary>The columns, but for the label. Those that are left out keep their places.</summary>
    public IReadOnlyList<Feature> Features =>
        Cached(ref field, () => Fetch.Each(Count("features"), index => new Feature(Handle, index)));

    /// <summary>The label's name.</summary>
    public string LabelName => Fetch.Text((b, c, out n) => gbfrs_dataset_label_name(Handle, b, c, out n));

    /// <summary>Whether the label holds classes, numbers or survival times.</summary>
    public TargetKind Target => Fetch.Target((b, c, out n) => gbfrs_dataset_target(Handle, b, c, out n));

    /// <summary>Each row's number or time, NaN without one; empty for classes.</summary>
    public IReadOnlyList<double> TargetValues =>
        Cached(ref field, () => Fetch.List<double>((b, c, out n) => gbfrs_dataset_target_values(Handle, b, c, out n)));

    /// <summary>
    /// Each row's class, as an index into <see cref="ClassNames"/>; -1 without a label. For survival it is 1 for an
    /// event and 0 for a censored time, and for a number it is 0.
    /// </summary>
    public IReadOnlyList<int> Labels =>
        Cached(ref field, () => Fetch.Indices((b, c, out n) => gbfrs_dataset_labels(Handle, b, c, out n)));

    /// <summary>The classes, in order of first appearance.</summary>
    public IReadOnlyList<string> ClassNames =>
        Cached(ref field, () =>
            Fetch.Texts(Count("classes"), (i, b, c, out n) => gbfrs_dataset_class_name(Handle, i, b, c, out n))
        );

    /// <summary>The names of the outcomes; empty unless the target is <see cref="TargetKind.Several"/>.</summary>
    public IReadOnlyList<string> OutcomeNames =>
        Fetch.Texts(Count("outcomes"), (i, b, c, out n) => gbfrs_dataset_outcome_name(Handle, i, b, c, out n));

    /// <summary>Each row's group, numbered by first appearance; empty if none were set.</summary>
    public IReadOnlyList<long> Groups =>
        Cached(ref field, () => Fetch.List<long>((b, c, out n) => gbfrs_dataset_groups(Handle, b, c, out n)));

    /// <summary>The time from which each row was at risk; empty if none were set.</summary>
    public IReadOnlyList<double> Entries =>
        Cached(ref field, () => Fetch.List<double>((b, c, out n) => gbfrs_dataset_entries(Handle, b, c, out n)));

    /// <summary>Each row's weight; empty if none were set.</summary>
    public IReadOnlyList<double> Weights =>
        Cached(ref field, () => Fetch.List<double>((b, c, out n) => gbfrs_dataset_weights(Handle, b, c, out n)));

    /// <summary>How many rows each row stands for; empty if no counts were set.</summary>
    public IReadOnlyList<double> Counts =>
        Cached(ref field, () => Fetch.List<double>((b, c, out n) => gbfrs_dataset_counts(Handle, b, c, out n)));

    /// <summary>The number of cells that a sparse table stores; null if the table is dense.</summary>
    public long? SparseCellCount
    {
        get
        {
            gbfrs_dataset_sparse_cells(Handle, out long cells);
            return cells < 0 ? null : cells;
        }
    }

    /// <summary>Each row's line in its file, from 1; empty if the dataset came from no file.</summary>
    public IReadOnlyList<long> Lines =>
        Cached(ref field, () => Fetch.List<long>((b, c, out n) => gbfrs_dataset_lines(Handle, b, c, out n)));

    /// <summary>What the user should know about how the table was taken. Results repeat these.</summary>
    public IReadOnlyList<string> Warnings =>
        Fetch.Warnings(Count("warnings"), (i, b, c, out n) => gbfrs_dataset_warning_parts(Handle, i, b, c, out n));

    private DatasetHandle Handle => Guard.Open(_handle, nameof(Dataset));

    /// <summary>Reads a CSV, TSV, ARFF or LIBSVM file, which may be packed with gzip; "-" is standard input.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="GbfrsDataException">Its content cannot be used.</exception>
    public static Dataset Read(
        string path,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(options, progress, cancellationToken).Run(handle => ReadFile(path, handle));

    /// <summary>Reads the bytes of a CSV, TSV, ARFF or LIBSVM file.</summary>
    /// <exception cref="GbfrsDataException">The content cannot be used.</exception>
    public static unsafe Dataset Read(
        ReadOnlySpan<byte> content,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        fixed (byte* pinned = content)
        {
            byte* start = pinned;
            long size = content.Length;
            return new NativeCall(options, progress, cancellationToken).Run(handle =>
            {
                gbfrs_dataset_read_bytes(start, size, handle, out DatasetHandle dataset);
                return Owning(dataset);
            });
        }
    }

    /// <summary>Reads the rest of a stream, of up to 2 GB, as a table file. The stream stays open.</summary>
    /// <exception cref="GbfrsDataException">The content cannot be used.</exception>
    public static Dataset Read(
        Stream stream,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        using var content = new MemoryStream();
        byte[] chunk = new byte[StreamChunk];
        for (int size = 1; size > 0; content.Write(chunk, 0, size))
        {
            cancellationToken.ThrowIfCancellationRequested();
            size = Guard.NotNull(stream, nameof(stream)).Read(chunk, 0, chunk.Length);
        }

        return Read(content.GetBuffer().AsSpan(0, (int)content.Length), options, progress, cancellationToken);
    }

    /// <inheritdoc cref="Read(string, ReadOptions, IProgress{ProgressReport}, CancellationToken)"/>
    public static Task<Dataset> ReadAsync(
        string path,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) => new NativeCall(options, progress, cancellationToken).RunAsync(handle => ReadFile(path, handle));

    /// <summary>Copies a matrix, [row, column], and its labels.</summary>
    public static Dataset From<TLabel>(double[,] values, IEnumerable<TLabel> labels, ReadOptions? options = null) =>
        Build(builder => builder.AddMatrix(values).SetLabels(labels), options);

    /// <summary>Copies a jagged array, [row][column], and its labels.</summary>
    public static Dataset From<TLabel>(double[][] values, IEnumerable<TLabel> labels, ReadOptions? options = null) =>
        Build(builder => builder.AddMatrix(values).SetLabels(labels), options);

    /// <summary>
    /// Copies a table, as <see cref="DatasetBuilder.AddTable(DataTable, string, ReadOptions)"/> describes.
    /// </summary>
    public static Dataset From(DataTable table, string label, ReadOptions? options = null) =>
        Build(builder => builder.AddTable(table, label, options), options);

    /// <summary>
    /// Copies the remaining rows of a query's result, as
    /// <see cref="DatasetBuilder.AddTable(DataTable, string, ReadOptions)"/> describes. The reader stays open.
    /// </summary>
    public static Dataset From(
        IDataReader reader,
        string label,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Build(builder => builder.AddTable(reader, label, options), options, cancellationToken);

    /// <summary>Reads all the batches of an Arrow stream. The options name the label and the other columns.</summary>
    /// <param name="stream">
    /// The address of an <c>ArrowArrayStream</c> of Arrow's C interface, such as Apache.Arrow's
    /// <c>CArrowArrayStreamExporter</c> fills. The stream is used up; the struct's own memory stays the caller's.
    /// </param>
    /// <param name="options">How the columns are taken.</param>
    /// <param name="progress">Is told how far the call has come.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    public static Dataset FromArrow(
        nint stream,
        ReadOptions? options = null,
        IProgress<ProgressReport>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        new NativeCall(options, progress, cancellationToken).Run(handle =>
        {
            gbfrs_dataset_from_arrow(stream, handle, out DatasetHandle dataset);
            return Owning(dataset);
        });

    /// <summary>
    /// A copy of a column's cells: numbers, or indices into its <see cref="Feature.Levels"/>; NaN where missing.
    /// </summary>
    public double[] GetValues(int feature) =>
        Fetch.Array<double>((b, c, out n) => gbfrs_dataset_values(Handle, feature, b, c, out n), RowCount);

    /// <summary>
    /// A copy of the cells of one of several outcomes: numbers, or indices into its classes; NaN where missing.
    /// </summary>
    public double[] GetOutcomeValues(int outcome) =>
        Fetch.Array<double>((b, c, out n) => gbfrs_dataset_outcome_values(Handle, outcome, b, c, out n), RowCount);

    /// <summary>The classes of one of several outcomes; empty if it is a number.</summary>
    public IReadOnlyList<string> GetOutcomeClassNames(int outcome)
    {
        gbfrs_dataset_outcome_class_count(Handle, outcome, out long count);
        return Fetch.Texts(count, (i, b, c, out n) =>
            gbfrs_dataset_outcome_class_name(Handle, outcome, i, b, c, out n)
        );
    }

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    internal static DatasetHandle HandleOf(Dataset dataset) => Guard.NotNull(dataset, nameof(dataset)).Handle;

    internal static Dataset Build(Action<DatasetBuilder> fill, ReadOptions? options, CancellationToken token = default)
    {
        using var builder = new DatasetBuilder(token);
        fill(builder);
        return builder.Build(options);
    }

    private static Dataset ReadFile(string path, OptionsHandle options)
    {
        gbfrs_dataset_read(path, options, out DatasetHandle dataset);
        return Owning(dataset);
    }

    /// <summary>A dataset that the native library has filled, so that its size is only known now.</summary>
    private static Dataset Owning(DatasetHandle handle)
    {
        var dataset = new Dataset(handle);
        handle.Bytes =
            dataset.SparseCellCount * (sizeof(double) + sizeof(int))
            ?? dataset.RowCount * dataset.Count("features") * sizeof(double);
        return dataset;
    }

    private long Count(string what) => Fetch.Count(gbfrs_dataset_count, Handle, what);

    // A disposed dataset throws whether or not the value happens to have been read before.
    private T Cached<T>(ref T? value, Func<T> read)
        where T : class
    {
        _ = Handle;
        return value ??= read();
    }
}
