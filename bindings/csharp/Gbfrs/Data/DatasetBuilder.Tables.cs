using System.Data;
using System.Globalization;

namespace Gbfrs;

public sealed partial class DatasetBuilder
{
    /// <inheritdoc cref="AddTable(DataTable, string, ReadOptions)"/>
    public DatasetBuilder AddTable(DataTable table, string label) => AddTable(table, label, null);

    /// <summary>
    /// Adds every column of a table as <see cref="AddColumn{T}"/> would, but for <paramref name="label"/>, which
    /// gives the labels and their name. Texts that all spell numbers make a numeric column. Deleted rows are left out.
    /// </summary>
    /// <remarks>
    /// The options can name columns of <see cref="ReadOptions.Weights"/>, <see cref="ReadOptions.Counts"/> and
    /// <see cref="ReadOptions.Event"/>, which are then no features. <see cref="ReadOptions.Missing"/> and
    /// <see cref="ReadOptions.DecimalMark"/> say how to read texts; by default the mark is a point, or else that of
    /// the table's locale. Give <see cref="Build"/> the same options.
    /// </remarks>
    public DatasetBuilder AddTable(DataTable table, string label, ReadOptions? options)
    {
        using DataTableReader reader = Guard.NotNull(table, nameof(table)).CreateDataReader();
        return AddTable(new TableColumns(reader, label, options ?? new(), table.Locale, _token));
    }

    /// <inheritdoc cref="AddTable(IDataReader, string, ReadOptions)"/>
    public DatasetBuilder AddTable(IDataReader reader, string label) => AddTable(reader, label, null);

    /// <summary>
    /// Adds the remaining rows of a query's result, as <see cref="AddTable(DataTable, string, ReadOptions)"/> adds a
    /// table. The reader stays open.
    /// </summary>
    public DatasetBuilder AddTable(IDataReader reader, string label, ReadOptions? options) =>
        AddTable(
            new TableColumns(
                Guard.NotNull(reader, nameof(reader)),
                label,
                options ?? new(),
                CultureInfo.InvariantCulture,
                _token
            )
        );

    /// <summary>
    /// Adds every column of a table, and sets no labels. The options that <see cref="Build"/> gets name those, as for
    /// a file: <see cref="ReadOptions.Label"/>, or several <see cref="ReadOptions.Outcomes"/>.
    /// </summary>
    public DatasetBuilder AddColumns(DataTable table, ReadOptions? options = null)
    {
        using DataTableReader reader = Guard.NotNull(table, nameof(table)).CreateDataReader();
        return AddFeatures(new TableColumns(reader, options ?? new(), table.Locale, _token));
    }

    /// <summary>
    /// Adds the remaining rows of a query's result, as <see cref="AddColumns(DataTable, ReadOptions)"/> adds a table.
    /// </summary>
    public DatasetBuilder AddColumns(IDataReader reader, ReadOptions? options = null) =>
        AddFeatures(
            new TableColumns(
                Guard.NotNull(reader, nameof(reader)),
                options ?? new(),
                CultureInfo.InvariantCulture,
                _token
            )
        );

    private DatasetBuilder AddFeatures(TableColumns table)
    {
        _hasReadTexts = true;
        foreach (ColumnBuffer column in table.Features)
        {
            Add(column, table.AsFeature(column));
        }

        return this;
    }

    private DatasetBuilder AddTable(TableColumns table)
    {
        ColumnBuffer label = table.Label!;
        AddFeatures(table);
        if (table.Weights is not null)
        {
            SetWeights(table.RequireNumbers(table.Weights));
        }

        if (table.Counts is not null)
        {
            SetCounts(table.RequireNumbers(table.Counts));
        }

        SetLabelName(label.Name);
        if (table.Event is not null)
        {
            IReadOnlyList<string> missing = table.Options.Missing;
            return SetNumericTarget(table.RequireNumbers(label))
                .SetEvents(table.Event.Texts().Select(text => missing.Contains(text) ? null : text));
        }

        double[]? numbers = table.Parse(label);
        return numbers is not null && IsNumber(numbers, label.Name, table.Options) && label.AsNumbers() is null
            ? SetNumericTarget(numbers)
            : SetLabels(label, numbers, table.Options.Missing);
    }
}
