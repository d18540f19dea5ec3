using System.Diagnostics;
using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using GbfrsDesktop;

namespace Gbfrs.Tests;

/// <summary>Drives the real window, drawn off screen, with the mouse.</summary>
public sealed class DesktopTests : IDisposable
{
    private static readonly HeadlessUnitTestSession s_session = HeadlessUnitTestSession.StartNew(typeof(DesktopTests));
    private readonly Scratch _scratch = new();
    private MainWindow _window = null!;

    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder
            .Configure<App>()
            .UseSkia()
            .UseHarfBuzz()
            .WithInterFont()
            .UseHeadless(new() { UseHeadlessDrawing = false });

    [Fact]
    public Task OpensRunsShowsAndSaves() =>
        InWindow(async () =>
        {
            (string path, long[] flipped) = WriteNoisyWine();
            Assert.False(Find<Button>("RunButton").IsEffectivelyEnabled);
            await Open(path);
            Assert.Equal("178 rows, 13 features, 3 classes", Find<TextBlock>("SummaryText").Text);
            Assert.Equal("class", Find<ComboBox>("LabelBox").Text);
            Assert.False(Find<Button>("SaveButton").IsEffectivelyEnabled);
            (byte[] emptyPath, byte[] emptyBalls) = (Picture("DependencyPlot"), Picture("BallsPlot"));

            await ClickAndWait("RunButton");
            using Dataset table = Dataset.Read(path);
            IReadOnlyList<string> expected = new Selector().Select(table).Names;
            Assert.Equal(expected, Items<Choice>("FeatureList").Select(step => step.Feature.Name));
            Assert.InRange(
                Items<Suspect>("SuspectList").Count(row => flipped.Contains(row.Line!.Value)),
                flipped.Length - 2,
                flipped.Length
            );
            Assert.NotEmpty(_window.Model.Outcome!.Scatter!.Balls);
            Assert.NotEqual(emptyPath, Picture("DependencyPlot"));
            Assert.NotEqual(emptyBalls, Picture("BallsPlot"));
            if (Environment.GetEnvironmentVariable("GBFRS_SCREENSHOT") is string screenshot)
            {
                await Task.Delay(TimeSpan.FromSeconds(1));
                _window.CaptureRenderedFrame()!.Save(screenshot, new PngBitmapEncoderOptions());
            }

            _window.PickTarget = () => Task.FromResult<string?>(_scratch.PathOf("reduced.csv"));
            await ClickAndWait("SaveButton");
            string[] saved = File.ReadAllLines(_scratch.PathOf("reduced.csv"));
            Assert.Equal(179, saved.Length);
            Assert.Equal(expected.Append("class").Order(), saved[0].Split(',').Order());
        });

    [Fact]
    public Task TakesTheLabelTheMethodAndTheSizeThatArePicked() =>
        InWindow(async () =>
        {
            await Open(
                _scratch.Write(
                    "two.csv",
                    Enumerable
                        .Range(0, 60)
                        .Select(row =>
                            $"{(row % 2) + (row / 199.0):F3},{(row % 3) + (row / 211.0):F3},{(row % 2 == 0 ? "even" : "odd")},c{row % 3}"
                        )
                        .Prepend("half,third,parity,class")
                )
            );
            Find<ComboBox>("LabelBox").SelectedItem = "parity";
            Find<ComboBox>("MethodBox").SelectedItem = Method.Frs;
            Find<NumericUpDown>("FeaturesBox").Value = 1;
            await ClickAndWait("RunButton");
            Assert.Equal("half", Assert.Single(Items<Choice>("FeatureList")).Feature.Name);
            Assert.Equal(
                ("parity", Method.Frs),
                (_window.Model.Outcome!.Selection.LabelName, _window.Model.Outcome.Selection.Method)
            );
        });

    [Fact]
    public Task OpensAWorkbookAsItsCsvFile() =>
        InWindow(async () =>
        {
            string path = _scratch.PathOf("wine.xlsx");
            object[][] rows =
            [
                .. File.ReadLines(Checkout.Wine).Select(line => line.Split(',').Select(NumberOrText).ToArray()),
            ];
            Workbook.Write(
                path,
                [
                    ["Wines, \"as measured\""],
                    [],
                    .. rows,
                ]
            );
            await Open(path);
            await ClickAndWait("RunButton");
            IReadOnlyList<string> expected = new Selector().SelectFromFile(Checkout.Wine).Names;
            Assert.Equal(expected, Items<Choice>("FeatureList").Select(step => step.Feature.Name));

            _window.PickTarget = () => Task.FromResult<string?>(_scratch.PathOf("reduced.csv"));
            await ClickAndWait("SaveButton");
            using Dataset saved = Dataset.Read(_scratch.PathOf("reduced.csv"));
            Assert.Equal((178, expected.Count), (saved.RowCount, saved.Features.Count));

            await Open(_scratch.Write("text.xlsx", "This is no workbook, whatever its name says."));
            Assert.Contains("text.xlsx cannot be read", Find<SelectableTextBlock>("ErrorText").Text);
            Assert.False(Find<Button>("RunButton").IsEffectivelyEnabled);
        });

    [Fact]
    public Task PredictsNumbersAndSurvival() =>
        InWindow(async () =>
        {
            var random = new Random(1);
            await Open(
                _scratch.Write(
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
            Assert.Equal("dose ↑", Assert.Single(Items<Choice>("FeatureList")).Title);
            Assert.DoesNotContain(-1, _window.Model.Outcome!.Scatter!.Labels);

            Find<ComboBox>("TargetBox").SelectedItem = TargetKind.Survival;
            Assert.True(Find<ComboBox>("EventBox").IsEffectivelyVisible);
            Find<ComboBox>("EventBox").SelectedItem = "died";
            await ClickAndWait("RunButton");
            Assert.Equal("300 rows, 2 features, 225 events", Find<TextBlock>("SummaryText").Text);
            Assert.Equal("dose ↓", Assert.Single(Items<Choice>("FeatureList")).Title);
        });

    [Fact]
    public Task CancelStopsARun() =>
        InWindow(async () =>
        {
            var random = new Random(1);
            await Open(
                _scratch.Write(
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
            Assert.Empty(Items<Choice>("FeatureList"));
            Assert.True(Find<Button>("RunButton").IsEffectivelyEnabled);
        });

    [Fact]
    public Task ErrorsShowAsMessagesAndPass() =>
        InWindow(async () =>
        {
            TextBlock error = Find<SelectableTextBlock>("ErrorText");
            await Open(_scratch.PathOf("absent.csv"));
            Assert.True(error.IsEffectivelyVisible);
            Assert.Contains("absent.csv", error.Text);

            await Open(Checkout.Wine);
            Assert.False(error.IsEffectivelyVisible);
            Find<ComboBox>("LabelBox").Text = "vintage";
            await ClickAndWait("RunButton");
            Assert.Contains("vintage", error.Text);

            Find<ComboBox>("LabelBox").Text = "class";
            await ClickAndWait("RunButton");
            Assert.NotEmpty(Items<Choice>("FeatureList"));
            _window.PickTarget = () => Task.FromResult<string?>(_scratch.PathOf("nowhere/reduced.csv"));
            await ClickAndWait("SaveButton");
            Assert.Contains("nowhere", error.Text);
        });

    public void Dispose() => _scratch.Dispose();

    private static object NumberOrText(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out double number) ? number : cell;

    private static async Task Until(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(5))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), "The window never reached the state.");
        }
    }

    // The continuation must not run on the session's own thread, which it would block.
    private async Task InWindow(Func<Task> test) =>
        await s_session
            .Dispatch(
                async () =>
                {
                    _window = new MainWindow();
                    _window.Show();
                    await test();
                    _window.Close();
                    return true;
                },
                CancellationToken.None
            )
            .ConfigureAwait(ConfigureAwaitOptions.ForceYielding);

    private T Find<T>(string name)
        where T : Control => _window.GetControl<T>(name);

    private IEnumerable<T> Items<T>(string name) => Find<ItemsControl>(name).Items.Cast<T>();

    private void Click(string name)
    {
        _window.UpdateLayout();
        Button button = Find<Button>(name);
        Point center = button.TranslatePoint(new Rect(button.Bounds.Size).Center, _window)!.Value;
        _window.MouseDown(center, MouseButton.Left);
        _window.MouseUp(center, MouseButton.Left);
        _window.MouseMove(default);
    }

    private Task ClickAndWait(string name)
    {
        Click(name);
        return Until(() => !_window.Model.IsBusy);
    }

    private Task Open(string path)
    {
        _window.PickTable = () => Task.FromResult<string?>(path);
        return ClickAndWait("OpenButton");
    }

    private byte[] Picture(string name)
    {
        _window.UpdateLayout();
        using var bitmap = new RenderTargetBitmap(new PixelSize(400, 200));
        using var bytes = new MemoryStream();
        bitmap.Render(Find<Control>(name));
        bitmap.Save(bytes, new PngBitmapEncoderOptions());
        return bytes.ToArray();
    }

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
            _scratch.Write("wine-noisy.csv", lines.Select(cells => string.Join(',', cells))),
            [.. flipped.Select(row => row + 2L)]
        );
    }
}
