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

    /// <summary>The library reads the events as it does a file's.</summary>
    private DatasetBuilder SetEvents(ColumnBuffer events, IReadOnlyList<string> missing)
    {
        try
        {
            Utf8.WithArray(
                events.Texts().Select(text => missing.Contains(text) ? null : text),
                nameof(events),
                (texts, count) => gbfrs_dataset_set_row_property_text(Handle, "event", texts, count)
            );
        }
        catch (GbfrsDataException error)
        {
            throw new GbfrsDataException($"In the column '{events.Name}', {error.Message}");
        }

        return this;
    }

    private DatasetBuilder AddTable(TableColumns table)
    {
        _hasReadTexts = true;
        foreach (ColumnBuffer column in table.Features)
        {
            Add(column, table.AsFeature(column));
        }

        if (table.Weights is not null)
        {
            SetWeights(table.RequireNumbers(table.Weights));
        }

        if (table.Counts is not null)
        {
            SetCounts(table.RequireNumbers(table.Counts));
        }

        SetLabelName(table.Label.Name);
        if (table.Event is not null)
        {
            return SetNumericTarget(table.RequireNumbers(table.Label)).SetEvents(table.Event, table.Options.Missing);
        }

        double[]? numbers = table.Parse(table.Label);
        return
            numbers is not null && IsNumber(numbers, table.Label.Name, table.Options) && table.Label.AsNumbers() is null
            ? SetNumericTarget(numbers)
            : SetLabels(table.Label, numbers, table.Options.Missing);
    }
}
