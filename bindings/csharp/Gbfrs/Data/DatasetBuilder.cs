using System.Data;

namespace Gbfrs;

/// <summary>
/// Puts a <see cref="Dataset"/> together from columns and labels, all with the same number of rows. The Add
/// methods copy; the Borrow methods do not. One thread at a time may use a builder, and it builds one dataset.
/// </summary>
public sealed unsafe partial class DatasetBuilder : IDisposable
{
    private DatasetHandle? _handle;

    /// <summary>A builder with no columns.</summary>
    public DatasetBuilder() => gbfrs_dataset_create(out _handle);

    private DatasetHandle Handle => Guard.Open(_handle, nameof(DatasetBuilder));

    /// <summary>
    /// Adds a column of any type. Numbers make it numeric, as do dates and times (in days); texts, booleans,
    /// enums and all else make it nominal. Null, <see cref="DBNull"/> and NaN are missing cells.
    /// </summary>
    public DatasetBuilder AddColumn<T>(string name, IEnumerable<T> values)
    {
        Cells.Pass(
            values,
            nameof(values),
            numbers => AddNumeric(name, numbers),
            (texts, count) => gbfrs_dataset_add_column_text(Handle, name, texts, count)
        );
        return this;
    }

    /// <summary>Adds a numeric column. NaN is a missing cell.</summary>
    public DatasetBuilder AddNumeric(string name, ReadOnlySpan<double> values)
    {
        fixed (double* start = values)
        {
            gbfrs_dataset_add_column_f64(Handle, name, start, values.Length, gbfrs_memory.GBFRS_COPY);
        }

        return this;
    }

    /// <inheritdoc cref="AddNumeric(string, ReadOnlySpan{double})"/>
    public DatasetBuilder AddNumeric(string name, ReadOnlySpan<float> values)
    {
        fixed (float* start = values)
        {
            gbfrs_dataset_add_column_f32(Handle, name, start, values.Length, gbfrs_memory.GBFRS_COPY);
        }

        return this;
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

    /// <summary>
    /// Adds every column of a table as <see cref="AddColumn{T}"/> would, but for <paramref name="label"/>, which
    /// gives the labels and their name. Deleted rows are passed over.
    /// </summary>
    public DatasetBuilder AddTable(DataTable table, string label)
    {
        DataColumn[] columns = [.. Guard.NotNull(table, nameof(table)).Columns.Cast<DataColumn>()];
        DataColumn labels = table.Columns[Guard.NotNull(label, nameof(label))]
            ?? throw new ArgumentException(
                $"The table has no column '{label}'. Its columns are {string.Join(", ", columns.AsEnumerable())}.",
                nameof(label)
            );
        DataRow[] rows = [.. table.Rows.Cast<DataRow>().Where(row => row.RowState != DataRowState.Deleted)];

        // A DataTable stores an enum as its number, which would make the column numeric.
        IEnumerable<object> CellsOf(DataColumn column) =>
            rows.Select(row =>
                column.DataType.IsEnum && !row.IsNull(column)
                    ? Enum.ToObject(column.DataType, row[column])
                    : row[column]
            );

        foreach (DataColumn column in columns.Where(column => column != labels))
        {
            AddColumn(column.ColumnName, CellsOf(column));
        }

        return SetLabels(CellsOf(labels)).SetLabelName(labels.ColumnName);
    }

    /// <summary>Renames all the columns added so far.</summary>
    public DatasetBuilder SetFeatureNames(IEnumerable<string> names)
    {
        Utf8.WithArray(names, nameof(names), (texts, count) => gbfrs_dataset_set_feature_names(Handle, texts, count));
        return this;
    }

    /// <summary>
    /// Sets each row's class: a text, a number, a boolean or an enum. Null or NaN: the row has no label.
    /// </summary>
    public DatasetBuilder SetLabels<T>(IEnumerable<T> labels)
    {
        Cells.Pass(labels, nameof(labels), SetNumericLabels, (texts, count) =>
            gbfrs_dataset_set_labels_text(Handle, texts, count)
        );
        return this;
    }

    /// <summary>
    /// Sets each row's class as an index into <paramref name="classNames"/>. Negative: the row has no label.
    /// </summary>
    public DatasetBuilder SetLabels(ReadOnlySpan<int> codes, IEnumerable<string> classNames) =>
        WithCodes(codes, classNames, nameof(classNames), (start, rows, texts, count) =>
            gbfrs_dataset_set_labels_coded(Handle, start, rows, texts, count)
        );

    /// <summary>Names the label, which is "class" otherwise.</summary>
    public DatasetBuilder SetLabelName(string name)
    {
        gbfrs_dataset_set_label_name(Handle, name);
        return this;
    }

    /// <summary>Sets a finite weight of 0 or more for each row.</summary>
    public DatasetBuilder SetWeights(ReadOnlySpan<double> weights)
    {
        fixed (double* start = weights)
        {
            gbfrs_dataset_set_weights(Handle, start, weights.Length);
        }

        return this;
    }

    /// <summary>
    /// Checks the cells, leaves identifiers out and hands the table over to the dataset. Of the options,
    /// <see cref="ReadOptions.Ignore"/>, <see cref="ReadOptions.Nominal"/> and <see cref="ReadOptions.Numeric"/> apply.
    /// After a failure the builder is as it was.
    /// </summary>
    /// <exception cref="GbfrsDataException">The table cannot be used.</exception>
    public Dataset Build(ReadOptions? options = null) => new NativeCall(options, null, default).Run(Finish);

    /// <summary>Frees what has been added, unless <see cref="Build"/> has handed it over.</summary>
    public void Dispose() => _handle?.Dispose();

    internal Dataset Finish(OptionsHandle options)
    {
        gbfrs_dataset_finish(Handle, options);
        var dataset = new Dataset(Handle);
        _handle = null;
        return dataset;
    }

    private delegate void CodeUser(int* codes, long rows, nint[] texts, long count);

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

        return this;
    }

    private void SetNumericLabels(double[] labels)
    {
        fixed (double* start = labels)
        {
            gbfrs_dataset_set_labels_f64(Handle, start, labels.Length);
        }
    }
}
