using System.Data;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Gbfrs.Interop;

/// <summary>The rows of a data reader, collected by column, and the roles that the options give the columns.</summary>
internal sealed class TableColumns
{
    // With fewer different numbers among its texts, a column may well be a scale such as 1, 2, 3, "4 or more".
    private const int FewestAmounts = 20;

    // A number as a person might write it, such as ($1,200.50) or 12,5 %.
    private static readonly Regex s_amount = new(@"^[\p{Sc}(+-]*\d+([.,]\d{3})*([.,]\d+)?\s?[\p{Sc}%)]*$");

    private readonly ColumnBuffer[] _columns;
    private readonly IReadOnlyList<string> _nominal;
    private readonly IReadOnlyList<string> _missing;
    private readonly string[] _marks;

    /// <summary>Takes every column as a feature.</summary>
    public TableColumns(IDataReader reader, ReadOptions options, CultureInfo locale, CancellationToken token)
        : this(reader, options, locale, null, token) { }

    /// <summary>Sets the label apart, and the columns of weights, counts and events.</summary>
    public TableColumns(
        IDataReader reader,
        string label,
        ReadOptions options,
        CultureInfo locale,
        CancellationToken token
    )
        : this(reader, options, locale, Guard.NotNull(label, nameof(label)), token) { }

    private TableColumns(
        IDataReader reader,
        ReadOptions options,
        CultureInfo locale,
        string? label,
        CancellationToken token
    )
    {
        (Options, _nominal, _missing) = (options, options.Nominal, options.Missing);
        _marks = options.DecimalMark switch
        {
            DecimalMark.Point => ["."],
            DecimalMark.Comma => [","],
            _ => [".", locale.NumberFormat.NumberDecimalSeparator],
        };
        _columns = [.. Fetch.Each(reader.FieldCount, index => new ColumnBuffer(reader.GetName(index), token))];
        if (label is not null)
        {
            Label = Find(label, nameof(label));
            Weights = options.Weights is string weights ? Find(weights, nameof(options)) : null;
            Counts = options.Counts is string counts ? Find(counts, nameof(options)) : null;
            Event = options.Event is string ended ? Find(ended, nameof(options)) : null;
        }

        ColumnBuffer[] withRoles = [.. new[] { Label, Weights, Counts, Event }.OfType<ColumnBuffer>()];
        if (withRoles.Distinct().Count() < withRoles.Length)
        {
            throw new GbfrsOptionException(
                "The label, the weights, the counts and the event each need a column of their own."
            );
        }

        Features = [.. _columns.Except(withRoles)];
        token.ThrowIfCancellationRequested();
        Read(reader);
    }

    public ReadOptions Options { get; }

    public ColumnBuffer? Label { get; }

    public ColumnBuffer? Weights { get; }

    public ColumnBuffer? Counts { get; }

    public ColumnBuffer? Event { get; }

    public ColumnBuffer[] Features { get; }

    public double[]? Parse(ColumnBuffer column) => column.Parse(_marks, _missing);

    /// <summary>The column as numbers, or null if it holds categories.</summary>
    /// <exception cref="GbfrsDataException">It is mostly numbers, and the options do not say what to do.</exception>
    public double[]? AsFeature(ColumnBuffer column)
    {
        if (ReadOptions.Lists(_nominal, column.Name))
        {
            return column.AsExactNumbers();
        }

        if (Parse(column) is double[] numbers)
        {
            return column.AreLongCodes(numbers) ? null : numbers;
        }

        // As categories, such a column would be left out as an identifier, or lose its order.
        int amounts = column.Levels.Count(text => s_amount.IsMatch(text.Trim()));
        bool settled = ReadOptions.Lists(Options.Ignore.Concat(Options.Numeric), column.Name);
        return settled || amounts < FewestAmounts || 2 * amounts <= column.Levels.Count
            ? null
            : throw new GbfrsDataException(
                $"{Unread(column)} If it marks a missing cell, list it in ReadOptions.Missing. Otherwise convert the "
                    + "column to numbers, or name it in ReadOptions.Nominal or ReadOptions.Ignore."
            );
    }

    public double[] RequireNumbers(ColumnBuffer column) =>
        Parse(column) ?? throw new GbfrsDataException(Unread(column));

    private string Unread(ColumnBuffer column) =>
        $"The column '{column.Name}' holds '{column.FirstUnread(_marks[0], _missing) ?? column.Levels[0]}', "
        + "which is not a plain number.";

    // As in a DataTable, letter case counts only between names that differ in nothing else.
    private ColumnBuffer Find(string name, string parameter) =>
        _columns.FirstOrDefault(column => column.Name == name)
        ?? _columns.FirstOrDefault(column => string.Equals(column.Name, name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"The table has no column '{name}'. Its columns are {string.Join(", ", _columns.Select(c => c.Name))}.",
            parameter
        );

    private void Read(IDataReader reader)
    {
        IReadOnlyList<string> ignore = Options.Ignore;
        Type?[] types = [.. Fetch.Each(_columns.Length, reader.GetFieldType)];

        // An ignored column of binary data or the like keeps its place, as missing cells.
        bool[] skipped =
        [
            .. _columns.Select((column, index) => IsComposite(types[index]) && ReadOptions.Lists(ignore, column.Name)),
        ];
        while (reader.Read())
        {
            for (int index = 0; index < _columns.Length; index++)
            {
                object? cell = skipped[index] ? null : reader.GetValue(index);

                // A DataTable stores an enum as its number, which would make the column numeric.
                bool isEnum = types[index] is { IsEnum: true } && cell is not (null or DBNull);
                _columns[index].Add(isEnum ? Enum.ToObject(types[index]!, cell!) : cell);
            }
        }
    }

    private static bool IsComposite(Type? type) => Type.GetTypeCode(type) == TypeCode.Object;
}
