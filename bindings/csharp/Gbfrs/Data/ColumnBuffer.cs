using System.Globalization;

namespace Gbfrs.Interop;

/// <summary>Collects a column's cells, and gives them as the numbers or texts that the C API takes.</summary>
internal sealed class ColumnBuffer(string name, CancellationToken token)
{
    // What files and databases write for a missing number.
    private static readonly string[] s_missingMarks =
    [
        "",
        "?",
        "NA",
        "N/A",
        "#N/A",
        "<NA>",
        "NaN",
        "NULL",
        "None",
        @"\N",
    ];

    // Each row has a number (NaN for a text or a missing cell) and, once any row has a text, an index into _texts or
    // -1. A whole number that is too long for a double has both.
    private readonly List<double> _numbers = [];
    private readonly Dictionary<string, int> _codeOf = new(StringComparer.Ordinal);
    private readonly List<string> _texts = [];
    private List<int>? _codes;
    private bool _hasWords;

    public string Name => name;

    public int Count => _numbers.Count;

    public bool HasDates { get; private set; }

    /// <summary>The column's different texts.</summary>
    public IReadOnlyList<string> Levels => _texts;

    public static ColumnBuffer Of<T>(string name, IEnumerable<T> cells, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        var column = new ColumnBuffer(name, token);
        column._numbers.Capacity = (cells as IReadOnlyCollection<T>)?.Count ?? 0;
        foreach (T cell in cells)
        {
            column.Add(cell);
        }

        return column;
    }

    public void Add<T>(T cell)
    {
        token.ThrowIfCancellationRequested();
        double? number = Cells.Number(cell);
        HasDates |= Cells.IsDate(cell);
        if (number is null || Cells.IsLong(cell, number.Value))
        {
            int code = CodeOf(cell!);
            if (_codes is null)
            {
                _codes = new List<int>(_numbers.Capacity);
                _codes.AddRange(Enumerable.Repeat(-1, Count));
            }

            _codes.Add(code);
            _hasWords |= number is null;
        }
        else
        {
            _codes?.Add(-1);
        }

        _numbers.Add(number ?? double.NaN);
    }

    /// <summary>Every cell as text; null where it is missing.</summary>
    public IEnumerable<string?> Texts() =>
        _numbers.Select(
            (number, row) =>
                _codes?[row] >= 0 ? _texts[_codes[row]]
                : double.IsNaN(number) ? null
                : Cells.Text(number)
        );

    /// <summary>Each cell's place among <see cref="Levels"/>, or null unless every cell is a text.</summary>
    public int[]? AsCodes() => _codes is null || _codes.Contains(-1) ? null : [.. _codes];

    /// <summary>The cells as numbers, or null if any is a text.</summary>
    public double[]? AsNumbers() => _hasWords ? null : [.. _numbers];

    /// <summary>The cells as numbers, or null if that could merge two that differ.</summary>
    public double[]? AsExactNumbers() => _codes is null ? [.. _numbers] : null;

    /// <summary>The cells as numbers, or null if they are categories.</summary>
    public double[]? AsFeature() => AsNumbers() is double[] numbers && !AreLongCodes(numbers) ? numbers : null;

    /// <summary>
    /// The cells as numbers, if every text spells a number or marks a missing cell; else null. All the texts must use
    /// the same decimal mark: the first of <paramref name="marks"/> that fits.
    /// </summary>
    public double[]? Parse(IEnumerable<string> marks, IReadOnlyList<string> missing)
    {
        if (!_hasWords)
        {
            return AsNumbers();
        }

        double[]? parsed = marks.Select(mark => ParseTexts(mark, missing)).FirstOrDefault(texts => texts is not null);
        return parsed is null ? null : [.. _codes!.Select((code, row) => code < 0 ? _numbers[row] : parsed[code])];
    }

    /// <summary>
    /// Whether the column holds whole numbers too long for a double, which mostly repeat. Those are codes, which
    /// rounding would merge or rename. Long numbers that seldom repeat are measurements, such as nanoseconds.
    /// </summary>
    public bool AreLongCodes(double[] numbers) =>
        _codes is not null
        && _codes.Where((code, row) => code >= 0 && Cells.IsLong(_texts[code], numbers[row])).Any()
        && 2L * numbers.Distinct().Count() <= numbers.Length;

    /// <summary>The first text that <see cref="Parse"/> cannot read with this decimal mark, or null.</summary>
    public string? FirstUnread(string mark, IReadOnlyList<string> missing)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = mark };
        return _texts.FirstOrDefault(text => ParseText(text.Trim(), format, missing) is null);
    }

    private static double? ParseText(string text, NumberFormatInfo format, IReadOnlyList<string> missing) =>
        missing.Contains(text) ? double.NaN
        : double.TryParse(text, NumberStyles.Float, format, out double number) ? number
        : s_missingMarks.Contains(text, StringComparer.OrdinalIgnoreCase) ? double.NaN
        : null;

    private int CodeOf(object cell)
    {
        string text = Cells.Text(cell);
        if (!_codeOf.TryGetValue(text, out int code))
        {
            if (!Cells.IsSingleValue(cell, text))
            {
                throw new ArgumentException(
                    $"Row {Count} of the column '{name}' holds a {cell.GetType()}, which is not a single value. "
                        + "Add its parts as columns, or leave it out: ReadOptions.Ignore does that for a table."
                );
            }

            _codeOf[text] = code = _texts.Count;
            _texts.Add(text);
        }

        return code;
    }

    private double[]? ParseTexts(string mark, IReadOnlyList<string> missing)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = mark };
        var numbers = new double[_texts.Count];
        for (int code = 0; code < numbers.Length; code++)
        {
            token.ThrowIfCancellationRequested();
            if (ParseText(_texts[code].Trim(), format, missing) is not double number)
            {
                return null;
            }

            numbers[code] = number;
        }

        // A column of nothing but marks, such as "None" and "?", holds categories.
        return numbers.Concat(_numbers).All(double.IsNaN) ? null : numbers;
    }
}
