using System.IO.Compression;
using System.Xml.Linq;

namespace Gbfrs.Tests;

/// <summary>Writes the smallest .xlsx file: sheets of numbers and texts.</summary>
internal static class Workbook
{
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace s_sheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Write(string path, params (string Name, string State, IEnumerable<object[]> Rows)[] sheets)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, object xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string Links(string type, params IEnumerable<string> targets) =>
            $"""<Relationships xmlns="{Package}/relationships">"""
            + string.Concat(
                targets.Select((to, i) => $"""<Relationship Id="r{i}" Type="{Office}/{type}" Target="{to}"/>""")
            )
            + "</Relationships>";

        Add("_rels/.rels", Links("officeDocument", "xl/workbook.xml"));
        Add("xl/_rels/workbook.xml.rels", Links("worksheet", sheets.Select((_, i) => $"worksheets/sheet{i}.xml")));
        IEnumerable<string> entries = sheets.Select(
            (sheet, i) => $"""<sheet name="{sheet.Name}" state="{sheet.State}" sheetId="{i + 1}" r:id="r{i}"/>"""
        );
        Add(
            "xl/workbook.xml",
            $"""<workbook xmlns="{s_sheet}" xmlns:r="{Office}"><sheets>{string.Concat(entries)}</sheets></workbook>"""
        );
        for (int i = 0; i < sheets.Length; i++)
        {
            IEnumerable<XElement> rows = sheets[i].Rows.Select(row => Element("row", row.Select(Cell)));
            Add($"xl/worksheets/sheet{i}.xml", Element("worksheet", Element("sheetData", rows)));
        }
    }

    private static XElement Cell(object value) =>
        value is string
            ? Element("c", new XAttribute("t", "inlineStr"), Element("is", Element("t", value)))
            : Element("c", Element("v", value));

    private static XElement Element(string name, params object[] content) => new(s_sheet + name, content);
}
