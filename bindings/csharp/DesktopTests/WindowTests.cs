using System.Diagnostics;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.VisualTree;
using GbfrsDesktop;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Gbfrs.Tests;

/// <summary>Drives the real window, drawn off screen, with the mouse.</summary>
public abstract class WindowTests : IDisposable
{
    private static readonly HeadlessUnitTestSession s_session = HeadlessUnitTestSession.StartNew(typeof(WindowTests));

    private protected Scratch Folder { get; } = new();

    protected MainWindow Window { get; private set; } = null!;

    protected string? Error => Find<SelectableTextBlock>("ErrorText").Text;

    protected IEnumerable<string> Chosen => Items<Choice>("FeatureList").Select(step => step.Feature.Name);

    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder
            .Configure<App>()
            .UseSkia()
            .UseHarfBuzz()
            .WithInterFont()
            .UseHeadless(new() { UseHeadlessDrawing = false });

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static async Task Until(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); await Task.Delay(5))
        {
            Assert.True(clock.Elapsed < TimeSpan.FromMinutes(2), "The window never reached the state.");
        }
    }

    // The continuation must not run on the session's own thread, which it would block.
    protected async Task InWindow(Func<Task> test) =>
        await s_session
            .Dispatch(
                async () =>
                {
                    Window = new MainWindow();
                    Window.Show();
                    await test();
                    Window.Close();
                    return true;
                },
                CancellationToken.None
            )
            .ConfigureAwait(ConfigureAwaitOptions.ForceYielding);

    protected T Find<T>(string name)
        where T : Control => All<T>(name).Single();

    /// <summary>Picks an item in the box of a column's role or type.</summary>
    protected void Pick(string column, string box, object item) =>
        All<ComboBox>(box).Single(each => ((ColumnModel)each.DataContext!).Name == column).SelectedItem = item;

    protected async Task<string> Save(string button, string name)
    {
        Window.PickTarget = (_, _) => Task.FromResult<string?>(Folder.PathOf(name));
        await ClickAndWait(button);
        return Folder.PathOf(name);
    }

    /// <summary>Saves a picture of the window, if GBFRS_SCREENSHOTS names a folder.</summary>
    protected async Task Screenshot(string name)
    {
        if (Environment.GetEnvironmentVariable("GBFRS_SCREENSHOTS") is string folder)
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
            Window.CaptureRenderedFrame()!.Save(Path.Combine(folder, $"{name}.png"), new PngBitmapEncoderOptions());
        }
    }

    protected IEnumerable<T> Items<T>(string name) => Find<ItemsControl>(name).Items.Cast<T>();

    protected void Click(string name)
    {
        Button button = Find<Button>(name);
        Point center = button.TranslatePoint(new Rect(button.Bounds.Size).Center, Window)!.Value;
        Window.MouseDown(center, MouseButton.Left);
        Window.MouseUp(center, MouseButton.Left);
        Window.MouseMove(default);
    }

    protected Task ClickAndWait(string name)
    {
        Click(name);
        return Until(() => !Window.Model.IsBusy);
    }

    protected Task Open(string path)
    {
        Window.PickTable = () => Task.FromResult<string?>(path);
        return ClickAndWait("OpenButton");
    }

    protected byte[] Picture(string name)
    {
        using var bitmap = new RenderTargetBitmap(new PixelSize(400, 200));
        using var bytes = new MemoryStream();
        bitmap.Render(Find<Control>(name));
        bitmap.Save(bytes, new PngBitmapEncoderOptions());
        return bytes.ToArray();
    }

    private IEnumerable<T> All<T>(string name)
        where T : Control
    {
        Window.UpdateLayout();
        return Window.GetVisualDescendants().OfType<T>().Where(control => control.Name == name);
    }
}
