using System.IO.Compression;
using System.Xml.Linq;

namespace Gbfrs.Tests;

/// <summary>Writes the smallest .xlsx file: one sheet of numbers and texts.</summary>
internal static class Workbook
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace s_sheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Write(string path, IEnumerable<object[]> rows)
    {
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, object xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string Link(string type, string target) =>
            $"""
                <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
                <Relationship Id="r1" Type="{Links}/{type}" Target="{target}"/></Relationships>
                """;

        Add("_rels/.rels", Link("officeDocument", "xl/workbook.xml"));
        Add("xl/_rels/workbook.xml.rels", Link("worksheet", "worksheets/sheet1.xml"));
        Add(
            "xl/workbook.xml",
            $"""
            <workbook xmlns="{s_sheet}" xmlns:r="{Links}"><sheets><sheet name="a" sheetId="1" r:id="r1"/></sheets>
            </workbook>
            """
        );
        Add(
            "xl/worksheets/sheet1.xml",
            Element("worksheet", Element("sheetData", rows.Select(row => Element("row", row.Select(Cell)))))
        );
    }

    private static XElement Cell(object value) =>
        value is string
            ? Element("c", new XAttribute("t", "inlineStr"), Element("is", Element("t", value)))
            : Element("c", Element("v", value));

    private static XElement Element(string name, params object[] content) => new(s_sheet + name, content);
}
