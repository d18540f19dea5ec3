using Avalonia.Controls;
using GbfrsDesktop;
using GbfrsDesktop.Charts;

namespace Gbfrs.Tests;

/// <summary>The window on files of text.</summary>
public sealed class DesktopTests : WindowTests
{
    [Fact]
    public Task OpensRunsShowsAndSaves() =>
        InWindow(async () =>
        {
            (string path, long[] flipped) = WriteNoisyWine();
            Assert.False(Find<Button>("RunButton").IsEffectivelyEnabled);
            await Open(path);
            Assert.Equal("178 rows, 13 features, 3 classes", Find<TextBlock>("SummaryText").Text);
            Assert.Equal(["class"], Window.Model.Preview!.NamesWith(Roles.Label));
            Assert.False(Find<Button>("SaveTableButton").IsEffectivelyEnabled);
            Find<TabControl>("Tabs").SelectedIndex = 1;
            (byte[] emptyPath, byte[] emptyBalls) = (Picture("DependencyPlot"), Picture("BallsPlot"));

            await ClickAndWait("RunButton");
            using Dataset table = Dataset.Read(path);
            IReadOnlyList<string> expected = new Selector().Select(table).Names;
            Assert.Equal(expected, Chosen);
            Suspect[] listed = [.. Items<Suspect>("SuspectList")];
            Assert.All(listed, row => Assert.NotEqual(row.Label, row.Suggested));
            Assert.InRange(listed.Count(row => flipped.Contains(row.Line!.Value)), flipped.Length - 2, flipped.Length);
            Assert.NotEmpty(Window.Model.Outcome!.Scatter!.Balls);
            Assert.NotEqual(emptyPath, Picture("DependencyPlot"));
            Assert.NotEqual(emptyBalls, Picture("BallsPlot"));
            await Screenshot("desktop");

            string[] saved = File.ReadAllLines(await Save("SaveTableButton", "reduced.csv"));
            Assert.Equal(179, saved.Length);
            Assert.Equal(expected.Append("class").Order(), saved[0].Split(',').Order());
        });

    [Fact]
    public Task TakesTheLabelTheMethodAndTheSizeThatArePicked() =>
        InWindow(async () =>
        {
            await Open(
                Folder.Write(
                    "two.csv",
                    Enumerable
                        .Range(0, 60)
                        .Select(row =>
                            $"{(row % 2) + (row / 199.0):F3},{(row % 3) + (row / 211.0):F3},{(row % 2 == 0 ? "even" : "odd")},c{row % 3}"
                        )
                        .Prepend("half,third,parity,class")
                )
            );
            Pick("parity", "RoleBox", Roles.Label);
            Find<ComboBox>("MethodBox").SelectedItem = Method.Frs;
            Find<NumericUpDown>("FeaturesBox").Value = 1;
            await ClickAndWait("RunButton");
            Assert.Equal("half", Assert.Single(Items<Choice>("FeatureList")).Feature.Name);
            Assert.Equal(
                ("parity", Method.Frs),
                (Window.Model.Outcome!.Selection.LabelName, Window.Model.Outcome.Selection.Method)
            );
        });

    [Fact]
    public Task MessagesNameTheControlsThatHelp() =>
        InWindow(async () =>
        {
            IEnumerable<string> rows = Enumerable.Range(0, 60).Select(row => $"k{row},{row % 7},{row % 2}");
            await Open(Folder.Write("keys.csv", rows.Prepend("key,x,class")));
            string? warning = Find<SelectableTextBlock>("WarningText").Text;
            Assert.Contains("'key' (the type Category brings one back)", warning);
            Pick("key", "TypeBox", ColumnType.Category);
            await ClickAndWait("RunButton");
            Assert.Equal("60 rows, 2 features, 2 classes", Find<TextBlock>("SummaryText").Text);

            await Open(Folder.Write("ragged.csv", [.. rows.Prepend("key,x,class"), "1,2,3,4,5", "k,1,1"]));
            Assert.Contains("“Separator” under File format", Error);
            Assert.DoesNotContain("ReadOptions", Error);
            Assert.True(Find<Button>("FormatButton").IsEffectivelyEnabled);

            await Open(Folder.Write("marks.csv", [.. rows.Prepend("key,x,class"), "k,-99,1"]));
            Window.Model.FileSettings.Single(setting => setting.Title == "Missing marks").Value = "-99";
            await Window.Model.ReadAgainAsync();
            Assert.Contains("1 missing cell", Find<SelectableTextBlock>("WarningText").Text);
        });

    [Fact]
    public Task ChartsNameLevelsDatesAndEveryColor() =>
        InWindow(async () =>
        {
            await Open(
                Folder.Write(
                    "sales.csv",
                    Enumerable
                        .Range(0, 900)
                        .Select(row => (Day: new DateOnly(2020, 1, 1).AddDays(row * 7 % 1500), Shop: row % 12))
                        .Select(row => $"{row.Day:O},Shop no. {row.Shop},{row.Day.Year}{row.Shop % 2}a")
                        .Prepend("day,shop,class")
                )
            );
            await ClickAndWait("RunButton");
            Scatter scatter = Window.Model.Outcome!.Scatter!;
            string[] ticks = [.. new[] { scatter.X, scatter.Y }.SelectMany(c => Axis.Of(c).Ticks).Select(t => t.Label)];
            Assert.Superset(new HashSet<string>(["2021", "2023", "Shop no. 0", "Shop no. 11"]), ticks.ToHashSet());
            Assert.Equal(["3 others", "suspect"], BallsChart.Legend(scatter).Select(key => key.Name).Skip(7));
            await Screenshot("levels");
        });

    [Fact]
    public Task PredictsNumbersAndSurvival() =>
        InWindow(async () =>
        {
            var random = new Random(1);
            await Open(
                Folder.Write(
                    "trial.csv",
                    Enumerable
                        .Range(0, 300)
                        .Select(row => (Dose: random.NextDouble(), Died: row % 4 == 0 ? 0 : 1))
                        .Select(row =>
                            $"{random.NextDouble()},{row.Dose},{row.Died},{(9 * row.Dose) + random.NextDouble()}"
                        )
                        .Prepend("noise,dose,died,years")
                )
            );
            Assert.EndsWith("a numeric label", Find<TextBlock>("SummaryText").Text);
            Find<NumericUpDown>("FeaturesBox").Value = 1;
            await ClickAndWait("RunButton");
            Assert.Equal(["dose"], Chosen);
            Assert.Equal("higher years", Items<Choice>("FeatureList").Single().HighValues);
            Assert.DoesNotContain(-1, Window.Model.Outcome!.Scatter!.Labels);

            Find<TabControl>("Tabs").SelectedIndex = 0;
            Pick("died", "RoleBox", Roles.Event);
            Assert.True(Find<TextBox>("EventValuesBox").IsEffectivelyVisible);
            await ClickAndWait("RunButton");
            Assert.Equal("300 rows, 2 features, 225 events", Find<TextBlock>("SummaryText").Text);
            Assert.Equal("lower risk", Items<Choice>("FeatureList").Single().HighValues);
            Assert.Equal(75, Window.Model.Outcome!.Scatter!.Censored!.Count(censored => censored));
            await Screenshot("survival");
            Assert.Equal("dose,years,died", File.ReadLines(await Save("SaveTableButton", "trial-1.csv")).First());

            Find<TextBox>("EventValuesBox").Text = "0";
            await ClickAndWait("RunButton");
            Assert.EndsWith("75 events", Find<TextBlock>("SummaryText").Text);
        });

    [Fact]
    public Task CancelStopsARun() =>
        InWindow(async () =>
        {
            var random = new Random(1);
            await Open(
                Folder.Write(
                    "large.csv",
                    Enumerable
                        .Range(0, 40_000)
                        .Select(_ =>
                            string.Join(
                                ',',
                                Enumerable.Range(0, 40).Select(_ => random.Next(1000)).Append(random.Next(2))
                            )
                        )
                )
            );
            Find<ComboBox>("MethodBox").SelectedItem = Method.Frs;
            Find<NumericUpDown>("FeaturesBox").Value = 40;
            Click("RunButton");
            await Until(() => Find<ProgressBar>("Bar").Value is > 0 and < 1);
            Assert.False(Find<Button>("RunButton").IsEffectivelyEnabled);

            await ClickAndWait("CancelButton");
            Assert.Equal("Cancelled.", Find<TextBlock>("StatusText").Text);
            Assert.Null(Window.Model.Outcome);
            Assert.True(Find<Button>("RunButton").IsEffectivelyEnabled);
        });

    [Fact]
    public Task ErrorsShowAsMessagesAndPass() =>
        InWindow(async () =>
        {
            TextBlock error = Find<SelectableTextBlock>("ErrorText");
            await Open(Folder.PathOf("absent.csv"));
            Assert.True(error.IsEffectivelyVisible);
            Assert.Contains("absent.csv", error.Text);

            await Open(Checkout.Wine);
            Assert.False(error.IsEffectivelyVisible);
            Pick("class", "RoleBox", Roles.Feature);
            await ClickAndWait("RunButton");
            Assert.Contains("role Label", error.Text);

            Pick("class", "RoleBox", Roles.Label);
            await ClickAndWait("RunButton");
            Assert.NotEmpty(Chosen);
            Assert.False(File.Exists(await Save("SaveTableButton", "reduced.xls")));
            Assert.Contains(".xlsx, .csv or .tsv", error.Text);
            await Save("SaveTableButton", "nowhere/reduced.csv");
            Assert.Contains("nowhere", error.Text);
        });

    // Wine with every 15th label, from the 9th, swapped for that of a row 85 further on.
    private (string Path, long[] FlippedLines) WriteNoisyWine()
    {
        string[][] lines = [.. File.ReadLines(Checkout.Wine).Select(line => line.Split(','))];
        int column = Array.IndexOf(lines[0], "class");
        string[] labels = [.. lines.Skip(1).Select(cells => cells[column])];
        int[] flipped = [.. Enumerable.Range(0, labels.Length).Where(row => row % 15 == 8)];
        foreach (int row in flipped)
        {
            lines[row + 1][column] = labels[(row + 85) % labels.Length];
        }

        return (
            Folder.Write("wine-noisy.csv", lines.Select(cells => string.Join(',', cells))),
            [.. flipped.Select(row => row + 2L)]
        );
    }
}
