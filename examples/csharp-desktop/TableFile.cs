using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace GbfrsDesktop;

/// <summary>
/// A file that gbfrs can read. The first sheet of a workbook is copied to a temporary CSV file, so that its titles,
/// header and label are found as in any other table, and a suspect's line is its row in the sheet.
/// </summary>
public sealed class TableFile : IDisposable
{
    private readonly DirectoryInfo? _scratch;

    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private TableFile(string path, DirectoryInfo? scratch) => (Path, _scratch) = (path, scratch);

    public string Path { get; }

    public static bool IsWorkbook(string path) =>
        System.IO.Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLSM" or ".XLSB" or ".XLS";

    public static TableFile Open(string path, CancellationToken token)
    {
        if (!IsWorkbook(path))
        {
            return new(path, null);
        }

        DirectoryInfo scratch = Directory.CreateTempSubdirectory("gbfrs");
        string name = System.IO.Path.GetFileName(path);
        var file = new TableFile(System.IO.Path.Combine(scratch.FullName, $"{name}.csv"), scratch);
        try
        {
            File.WriteAllLines(file.Path, Lines(path, token));
            return file;
        }
        catch (Exception error)
        {
            file.Dispose();
            if (error is ExcelReaderException or InvalidDataException or System.Xml.XmlException)
            {
                throw new IOException($"{name} cannot be read as a workbook: {error.Message}", error);
            }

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

    private static IEnumerable<string> Lines(string path, CancellationToken token)
    {
        // Excel keeps a workbook open for writing while it shows it.
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using IExcelDataReader sheet = ExcelReaderFactory.CreateReader(stream);
        while (sheet.Read())
        {
            token.ThrowIfCancellationRequested();
            yield return string.Join(',', Enumerable.Range(0, sheet.FieldCount).Select(i => Field(sheet.GetValue(i))));
        }
    }

    // An empty cell and an error such as #DIV/0! both arrive as null.
    private static string Field(object? cell) =>
        cell switch
        {
            null => "",
            DateTime time => time.ToString(
                time.TimeOfDay == default ? "yyyy-MM-dd" : "s",
                CultureInfo.InvariantCulture
            ),
            TimeSpan span => Field(span.TotalDays),
            string text when text.Any(",;\t|\"\r\n".Contains) => $"\"{text.Replace("\"", "\"\"")}\"",
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        };
}
