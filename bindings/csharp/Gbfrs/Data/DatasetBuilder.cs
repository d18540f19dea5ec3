namespace Gbfrs;

/// <summary>
/// Puts a <see cref="Dataset"/> together from columns and labels, all with the same number of rows. The Add
/// methods copy; the Borrow methods do not. One thread at a time may use a builder, and it builds one dataset.
/// </summary>
public sealed unsafe partial class DatasetBuilder : IDisposable
{
    private readonly CancellationToken _token;
    private DatasetHandle? _handle;
    private bool _hasReadTexts; // AddTable has heeded the decimal mark

    /// <summary>A builder with no columns.</summary>
    public DatasetBuilder()
        : this(CancellationToken.None) { }

    /// <summary>A builder whose methods stop copying, and throw, once the token is cancelled.</summary>
    public DatasetBuilder(CancellationToken cancellationToken)
    {
        _token = cancellationToken;
        gbfrs_dataset_create(out _handle);
    }

    internal DatasetHandle Handle
    {
        get
        {
            _token.ThrowIfCancellationRequested();
            return Guard.Open(_handle, nameof(DatasetBuilder));
        }
    }

    /// <summary>
    /// Adds a column of any type. Numbers make it numeric, as do dates and times (in days); texts, booleans,
    /// enums and all else make it nominal. Null, <see cref="DBNull"/> and NaN are missing cells. Whole numbers that
    /// are too long for a double, and that mostly repeat, are codes: they make it nominal and keep all their digits.
    /// </summary>
    /// <exception cref="ArgumentException">A cell is not a single value, but an array or the like.</exception>
    public DatasetBuilder AddColumn<T>(string name, IEnumerable<T> values)
    {
        var column = ColumnBuffer.Of(name, Guard.NotNull(values, nameof(values)), _token);
        return Add(column, column.AsFeature());
    }

    /// <summary>Adds a numeric column. NaN is a missing cell.</summary>
    public DatasetBuilder AddNumeric(string name, ReadOnlySpan<double> values)
    {
        fixed (double* start = values)
        {
            gbfrs_dataset_add_column_f64(Handle, name, start, values.Length, gbfrs_memory.GBFRS_COPY);
        }

        return Holding(values.Length, sizeof(double));
    }

    /// <inheritdoc cref="AddNumeric(string, ReadOnlySpan{double})"/>
    public DatasetBuilder AddNumeric(string name, ReadOnlySpan<float> values)
    {
        fixed (float* start = values)
        {
            gbfrs_dataset_add_column_f32(Handle, name, start, values.Length, gbfrs_memory.GBFRS_COPY);
        }

        return Holding(values.Length, sizeof(float));
    }

    /// <summary>
    /// Adds categories without order, as indices into <paramref name="levels"/>. A negative one is a missing cell.
    /// </summary>
    public DatasetBuilder AddNominal(string name, ReadOnlySpan<int> codes, IEnumerable<string> levels) =>
        AddCoded(name, gbfrs_feature_type.GBFRS_NOMINAL, codes, levels);

    /// <summary>
    /// Adds categories in the order of <paramref name="levels"/>, as indices. A negative one is a missing cell.
    /// </summary>
    public DatasetBuilder AddOrdinal(string name, ReadOnlySpan<int> codes, IEnumerable<string> levels) =>
        AddCoded(name, gbfrs_feature_type.GBFRS_ORDINAL, codes, levels);

    /// <summary>Renames all the columns added so far.</summary>
    public DatasetBuilder SetFeatureNames(IEnumerable<string> names)
    {
        Utf8.WithArray(names, nameof(names), (texts, count) => gbfrs_dataset_set_feature_names(Handle, texts, count));
        return this;
    }

    /// <summary>
    /// Checks the cells, leaves identifiers out and hands the table over to the dataset. The options work as for a
    /// file: <see cref="ReadOptions.Event"/>, <see cref="ReadOptions.Weights"/> and <see cref="ReadOptions.Counts"/>
    /// name columns, and so does <see cref="ReadOptions.Label"/> if no labels are set. Those that only a file can heed
    /// draw a warning. After a failure the builder is as it was.
    /// </summary>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    public Dataset Build(ReadOptions? options = null)
    {
        options = WithTarget(options ?? new());
        options = _hasReadTexts ? new(options) { DecimalMark = DecimalMark.Auto } : options;
        new NativeCall(options, null, _token).Run(handle => gbfrs_dataset_finish(Handle, handle));
        var dataset = new Dataset(_handle!);
        (_handle, _labelNumbers) = (null, null);
        return dataset;
    }

    /// <summary>Frees what has been added, unless <see cref="Build"/> has handed it over.</summary>
    public void Dispose() => _handle?.Dispose();

    private delegate void CodeUser(int* codes, long rows, nint[] texts, long count);

    /// <summary>Notes that the native table has grown by so many items of that size.</summary>
    private DatasetBuilder Holding(long items, int size)
    {
        _handle!.Bytes += items * size;
        return this;
    }

    /// <summary>Adds a column as <paramref name="numbers"/>, or as text if they are null.</summary>
    private DatasetBuilder Add(ColumnBuffer column, double[]? numbers)
    {
        if (numbers is not null && column.HasDates)
        {
            fixed (double* start = numbers)
            {
                gbfrs_dataset_add_column_dates(Handle, column.Name, start, numbers.Length, gbfrs_memory.GBFRS_COPY);
            }

            return Holding(numbers.Length, sizeof(double));
        }

        if (numbers is not null)
        {
            return AddNumeric(column.Name, numbers);
        }

        Utf8.WithArray(column.Texts(), "values", (texts, count) =>
            gbfrs_dataset_add_column_text(Handle, column.Name, texts, count)
        );
        return Holding(column.Count, sizeof(int));
    }

    private DatasetBuilder AddCoded(
        string name,
        gbfrs_feature_type type,
        ReadOnlySpan<int> codes,
        IEnumerable<string> levels
    ) =>
        WithCodes(codes, levels, nameof(levels), (start, rows, texts, count) =>
            gbfrs_dataset_add_column_coded(Handle, name, type, start, rows, texts, count)
        );

    private DatasetBuilder WithCodes(ReadOnlySpan<int> codes, IEnumerable<string> names, string parameter, CodeUser use)
    {
        fixed (int* pinned = codes)
        {
            int* start = pinned;
            long rows = codes.Length;
            Utf8.WithArray(names, parameter, (texts, count) => use(start, rows, texts, count));
        }

        return Holding(codes.Length, sizeof(int));
    }
}
