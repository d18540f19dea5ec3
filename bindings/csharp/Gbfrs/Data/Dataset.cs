using System.Data;

namespace Gbfrs;

/// <summary>
/// An immutable table with a label for each row, held in native memory. Read one from a file, or make one with a
/// <see cref="DatasetBuilder"/>. Many threads may use it at once, and results outlive it.
/// </summary>
public sealed class Dataset : IDisposable
{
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

    /// <summary>Each row's class, as an index into <see cref="ClassNames"/>; -1 without a label.</summary>
    public IReadOnlyList<int> Labels =>
        Cached(ref field, () => Fetch.Indices((b, c, out n) => gbfrs_dataset_labels(Handle, b, c, out n)));

    /// <summary>The classes, in order of first appearance.</summary>
    public IReadOnlyList<string> ClassNames =>
        Cached(ref field, () =>
            Fetch.Texts(Count("classes"), (i, b, c, out n) => gbfrs_dataset_class_name(Handle, i, b, c, out n))
        );

    /// <summary>Each row's weight; empty if none were set.</summary>
    public IReadOnlyList<double> Weights =>
        Cached(ref field, () => Fetch.List<double>((b, c, out n) => gbfrs_dataset_weights(Handle, b, c, out n)));

    /// <summary>Each row's line in its file, from 1; empty if the dataset came from no file.</summary>
    public IReadOnlyList<long> Lines =>
        Cached(ref field, () => Fetch.List<long>((b, c, out n) => gbfrs_dataset_lines(Handle, b, c, out n)));

    /// <summary>What the user should know about how the table was taken. Results repeat these.</summary>
    public IReadOnlyList<string> Warnings =>
        Fetch.Texts(Count("warnings"), (i, b, c, out n) => gbfrs_dataset_warning(Handle, i, b, c, out n));

    private DatasetHandle Handle => Guard.Open(_handle, nameof(Dataset));

    /// <summary>Reads a CSV, TSV, ARFF or LIBSVM file; "-" is standard input.</summary>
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
                return new Dataset(dataset);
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
        Guard.NotNull(stream, nameof(stream)).CopyTo(content);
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

    /// <summary>Copies a table, whose column <paramref name="label"/> holds the classes.</summary>
    public static Dataset From(DataTable table, string label, ReadOptions? options = null) =>
        Build(builder => builder.AddTable(table, label), options);

    /// <summary>
    /// A copy of a column's cells: numbers, or indices into its <see cref="Feature.Levels"/>; NaN where missing.
    /// </summary>
    public double[] GetValues(int feature) =>
        Fetch.Array<double>((b, c, out n) => gbfrs_dataset_values(Handle, feature, b, c, out n), RowCount);

    /// <summary>Frees the native memory, once the calls that are using it have ended.</summary>
    public void Dispose() => _handle.Dispose();

    internal static DatasetHandle HandleOf(Dataset dataset) => Guard.NotNull(dataset, nameof(dataset)).Handle;

    private static Dataset ReadFile(string path, OptionsHandle options)
    {
        gbfrs_dataset_read(path, options, out DatasetHandle dataset);
        return new Dataset(dataset);
    }

    private static Dataset Build(Action<DatasetBuilder> fill, ReadOptions? options)
    {
        using var builder = new DatasetBuilder();
        fill(builder);
        return builder.Build(options);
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
