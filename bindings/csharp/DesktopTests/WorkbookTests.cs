using System.Globalization;
using Avalonia.Controls;
using ExcelDataReader;
using GbfrsDesktop;

namespace Gbfrs.Tests;

/// <summary>The window on workbooks.</summary>
public sealed class WorkbookTests : WindowTests
{
    private static readonly long[] s_wrongRows = [105, 205, 295];

    [Fact]
    public Task AnAnalystGoesFromACoverSheetToTheExports() =>
        InWindow(async () =>
        {
            await OpenBook(
                ("Cover", "visible", [["Churn export"], ["Prepared by finance"]]),
                ("Old", "hidden", Customers(900)),
                ("Archive", "visible", Customers(400)),
                ("Data", "visible", Customers(300))
            );
            Assert.Equal(["Cover", "Archive", "Data"], Items<string>("SheetBox"));
            Assert.Equal("Archive", Find<ComboBox>("SheetBox").SelectedItem);
            await PickSheet("Cover");
            Assert.NotEmpty(Error!);
            await PickSheet("Data");
            Assert.Equal("300 rows, 5 features, 2 classes", Find<TextBlock>("SummaryText").Text);

            Pick("Refund paid", "RoleBox", Roles.LeftOut);
            Pick("Branch", "RoleBox", Roles.Group);
            Pick("Monthly spend", "RoleBox", Roles.Covariate);
            Find<NumericUpDown>("FdrBox").Value = 0.01m;
            await Screenshot("workbook-table");
            await ClickAndWait("RunButton");
            Assert.Equal("", Error);
            Assert.Equal("Yes", Assert.Single(Items<Choice>("FeatureList")).HighValues);
            Assert.Equal(["Support calls"], Chosen);
            Assert.Equal(s_wrongRows, Items<Suspect>("SuspectList").Select(row => row.Line!.Value).Order());
            await Screenshot("workbook-results");
            await ClickAndWait("EvaluateButton");
            string evaluation = Find<SelectableTextBlock>("EvaluationText").Text!;
            Assert.Contains("covariates", evaluation);
            await Screenshot("workbook-evaluation");

            object[][] reduced = Cells(await Save("SaveTableButton", "reduced.xlsx"));
            object[] first = Customers(1).Last();
            Assert.Equal(["Customer", "Branch", "Support calls", "Monthly spend", "Churned"], reduced[0]);
            Assert.Equal([first[0], first[1], first[3], first[2], first[6]], reduced[1]);
            Assert.Equal(301, reduced.Length);
            string[] suspects = File.ReadAllLines(await Save("SaveSuspectsButton", "suspects.tsv"));
            Assert.Equal("Row\tCustomer\tBranch\tLabel\tSuggested\tDoubt", suspects[0]);
            Assert.Single(suspects, line => line.StartsWith("205\tC0205\t", StringComparison.Ordinal));
            Assert.Contains(evaluation.Trim(), File.ReadAllText(await Save("SaveReportButton", "report.txt")));
            Assert.Equal(["Support calls"], Selection.Load(await Save("SaveReportButton", "report.json")).Names);
        });

    [Fact]
    public Task ASheetGivesTheSelectionOfItsCsvFile() =>
        InWindow(async () =>
        {
            static object NumberOrText(string cell) =>
                double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : cell;

            IEnumerable<object[]> rows = File.ReadLines(Checkout.Wine)
                .Select(line => line.Split(',').Select(NumberOrText).ToArray());
            await OpenBook(("Wine", "visible", [["Wines, \"as measured\""], [], .. rows]));
            await ClickAndWait("RunButton");
            Assert.Equal(new Selector().SelectFromFile(Checkout.Wine).Names, Chosen);

            await Open(Folder.Write("text.xlsx", "This is no workbook, whatever its name says."));
            Assert.Contains("text.xlsx cannot be read", Error);
            Assert.False(Find<Button>("RunButton").IsEffectivelyEnabled);
        });

    /// <summary>Calls decide who churns, but for the wrong rows. Some notes have two lines.</summary>
    private static IEnumerable<object[]> Customers(int count)
    {
        var random = new Random(2);
        yield return ["Customer", "Branch", "Monthly spend", "Support calls", "Notes", "Refund paid", "Churned"];
        for (int row = 2; row < count + 2; row++)
        {
            double calls = random.Next(10);
            string churned = calls > 5 != s_wrongRows.Contains(row) ? "Yes" : "No";
            string note = row % 10 == 0 ? "called twice\nwants a refund" : "paid";
            double spend = Math.Round(200 * random.NextDouble(), 2);
            yield return [$"C{row:D4}", $"B{row % 60}", spend, calls, note, churned, churned];
        }
    }

    private static object[][] Cells(string path)
    {
        using IExcelDataReader sheet = ExcelReaderFactory.CreateOpenXmlReader(File.OpenRead(path));
        List<object[]> rows = [];
        while (sheet.Read())
        {
            rows.Add([.. Enumerable.Range(0, sheet.FieldCount).Select(sheet.GetValue)]);
        }

        return [.. rows];
    }

    private Task OpenBook(params (string, string, IEnumerable<object[]>)[] sheets)
    {
        Workbook.Write(Folder.PathOf("churn.xlsx"), sheets);
        return Open(Folder.PathOf("churn.xlsx"));
    }

    private Task PickSheet(string name)
    {
        Find<ComboBox>("SheetBox").SelectedItem = name;
        return Until(() => !Window.Model.IsBusy);
    }
}
