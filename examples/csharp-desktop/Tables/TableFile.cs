using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GbfrsDesktop;

/// <summary>
/// A file that gbfrs can read. A workbook's sheet is copied to a temporary CSV file with a line for each row, so that
/// its titles, header and label are found as in any other table, and a suspect's line is its row in the sheet.
/// </summary>
public sealed class TableFile : IDisposable
{
    private readonly DirectoryInfo? _scratch;

    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TableFile(string path, DirectoryInfo? scratch) => (Path, _scratch) = (path, scratch);

    public string Path { get; }

    public bool IsSheet => _scratch is not null;

    public static bool IsWorkbook(string path) =>
        System.IO.Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLSB" or ".XLS";

    /// <summary>The sheets that Excel shows, and the one with the most cells, which is seldom a cover.</summary>
    public static (IReadOnlyList<string> Names, string Largest) SheetsOf(string path) =>
        WithWorkbook(path, book =>
        {
            List<(string Name, long Cells)> shown = [];
            do
            {
                if (book.VisibleState is null or "visible")
                {
                    shown.Add((book.Name, (long)book.RowCount * book.FieldCount));
                }
            } while (book.NextResult());
            return shown.Count == 0
                ? throw new InvalidDataException("All its sheets are hidden.")
                : (shown.Select(sheet => sheet.Name).ToArray(), shown.MaxBy(sheet => sheet.Cells).Name);
        });

    /// <summary>Opens a sheet of a workbook, or with null a file of text.</summary>
    public static TableFile Open(string path, string? sheet, CancellationToken token)
    {
        if (sheet is null)
        {
            return new(path, null);
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("gbfrs");
        var file = new TableFile(System.IO.Path.Combine(scratch.FullName, "sheet.csv"), scratch);
        try
        {
            return WithWorkbook(path, book =>
            {
                File.WriteAllLines(file.Path, Lines(book, sheet, token));
                return file;
            });
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        _scratch?.Refresh();
        if (_scratch is { Exists: true })
        {
            _scratch.Delete(recursive: true);
        }
    }

    private static T WithWorkbook<T>(string path, Func<IExcelDataReader, T> read)
    {
        // Excel keeps a workbook open for writing while it shows it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        try
        {
            using IExcelDataReader book = ExcelReaderFactory.CreateReader(stream);
            return read(book);
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or System.Xml.XmlException)
        {
            string name = System.IO.Path.GetFileName(path);
            throw new IOException($"{name} cannot be read as a workbook: {error.Message}", error);
        }
    }

    private static IEnumerable<string> Lines(IExcelDataReader book, string sheet, CancellationToken token)
    {
        while (book.Name != sheet)
        {
            if (!book.NextResult())
            {
                throw new InvalidDataException($"It has no sheet '{sheet}' any more.");
            }
        }

        while (book.Read())
        {
            token.ThrowIfCancellationRequested();
            yield return string.Join(',', Enumerable.Range(0, book.FieldCount).Select(i => Field(book.GetValue(i))));
        }
    }

    // An empty cell and an error such as #DIV/0! both arrive as null.
    private static string Field(object? cell) =>
        cell switch
        {
            TimeSpan span => Field(span.TotalDays),
            string text => Cell.Field(text.ReplaceLineEndings(" ")),
            _ => Cell.Text(cell, CultureInfo.InvariantCulture),
        };
}
