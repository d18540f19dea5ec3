using System.Data;
using System.Globalization;
using Gbfrs;
using MiniExcelLibs;

namespace GbfrsDesktop;

/// <summary>Writes a table in the format that the file's name says. A failure leaves an existing file whole.</summary>
public static class TableWriter
{
    private const int RowsInSheet = 1 << 20;
    private const int ColumnsInSheet = 1 << 14;

    /// <summary>Each column has its name, and a <see cref="Cell"/> for each row.</summary>
    public static void Write(string path, IReadOnlyList<(string Name, object?[] Cells)> columns)
    {
        IEnumerable<object?[]> rows = Enumerable
            .Range(0, columns[0].Cells.Length)
            .Select(row => columns.Select(column => column.Cells[row]).ToArray());
        string[] names = [.. columns.Select(column => column.Name)];
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".CSV":
                WriteText(path, ',', rows.Prepend(names));
                break;
            case ".TSV" or ".TXT":
                WriteText(path, '\t', rows.Prepend(names));
                break;
            case ".XLSX" when columns[0].Cells.Length < RowsInSheet && columns.Count <= ColumnsInSheet:
                WriteWorkbook(path, names, rows);
                break;
            case ".XLSX":
                throw new IOException("The table is too large for a sheet. End the name in .csv or .tsv.");
            default:
                throw new IOException($"{Path.GetFileName(path)} was not saved: end its name in .xlsx, .csv or .tsv.");
        }
    }

    private static void WriteText(string path, char separator, IEnumerable<object?[]> rows) =>
        GbfrsLibrary.SaveReport(
            string.Concat(rows.Select(row => string.Join(separator, row.Select(Field)) + "\n")),
            path
        );

    // A spreadsheet would run a text that begins like a formula, unless an apostrophe stands before it.
    private static string Field(object? cell)
    {
        string text = Cell.Text(cell, CultureInfo.InvariantCulture);
        bool formula =
            cell is string { Length: > 1 }
            && "=+-@".Contains(text[0])
            && !double.TryParse(text, CultureInfo.InvariantCulture, out _);
        return Cell.Field(formula ? $"'{text}" : text);
    }

    private static void WriteWorkbook(string path, string[] names, IEnumerable<object?[]> rows)
    {
        using var table = new DataTable();
        for (int column = 0; column < names.Length; column++)
        {
            table.Columns.Add(new DataColumn($"c{column}", typeof(object)) { Caption = names[column] });
        }

        foreach (object?[] row in rows)
        {
            table.Rows.Add(row);
        }

        string draft = $"{path}.{Guid.NewGuid():N}.xlsx";
        try
        {
            MiniExcel.SaveAs(draft, table);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
