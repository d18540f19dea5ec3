using Avalonia.Controls;
using Avalonia.Interactivity;
using Avalonia.Platform.Storage;

namespace GbfrsDesktop;

public sealed partial class MainWindow : Window
{
    public MainWindow()
    {
        InitializeComponent();
        DataContext = Model;
        PickTable = PickTableAsync;
        PickTarget = PickTargetAsync;
        Closed += (_, _) => Model.Dispose();
    }

    public MainModel Model { get; } = new();

    /// <summary>Asks for a file to open; null if the user declines.</summary>
    public Func<Task<string?>> PickTable { get; set; }

    /// <summary>Asks where to save what it names, in one of the formats, the usual first; null if declined.</summary>
    public Func<string, string[], Task<string?>> PickTarget { get; set; }

    private string[] TableFormats => Model.Sheet is null ? ["csv", "xlsx", "tsv"] : ["xlsx", "csv", "tsv"];

    private async void OnOpen(object? sender, RoutedEventArgs e)
    {
        if (await PickTable() is string path)
        {
            await Model.OpenAsync(path);
        }
    }

    private async void OnSheet(object? sender, SelectionChangedEventArgs e)
    {
        if (!Model.IsBusy && e.AddedItems is [string sheet] && sheet != Model.Sheet)
        {
            await Model.PickSheetAsync(sheet);
        }
    }

    private async void OnReadAgain(object? sender, RoutedEventArgs e) => await Model.ReadAgainAsync();

    private async void OnSaveTable(object? sender, RoutedEventArgs e) =>
        await SaveAsync("reduced", TableFormats, Model.SaveTableAsync);

    private async void OnSaveSuspects(object? sender, RoutedEventArgs e) =>
        await SaveAsync("suspects", TableFormats, Model.SaveSuspectsAsync);

    private async void OnSaveReport(object? sender, RoutedEventArgs e) =>
        await SaveAsync("report", ["txt", "csv", "svg", "json"], Model.SaveReportAsync);

    private async void OnEvaluate(object? sender, RoutedEventArgs e) => await Model.EvaluateAsync();

    private async void OnRun(object? sender, RoutedEventArgs e) => await Model.RunAsync();

    private void OnCancel(object? sender, RoutedEventArgs e) => Model.Cancel();

    private async Task<string?> PickTableAsync() =>
        await StorageProvider.OpenFilePickerAsync(new() { Title = "Open a table" }) is [var file]
            ? file.TryGetLocalPath()
            : null;

    private async Task SaveAsync(string what, string[] formats, Func<string, Task> save)
    {
        if (await PickTarget(what, formats) is string path)
        {
            await save(path);
        }
    }

    private async Task<string?> PickTargetAsync(string what, string[] formats)
    {
        IStorageFile? file = await StorageProvider.SaveFilePickerAsync(
            new()
            {
                SuggestedFileName = $"{Path.GetFileNameWithoutExtension(Model.FileName)}-{what}.{formats[0]}",
                DefaultExtension = formats[0],
                FileTypeChoices = [.. formats.Select(end => new FilePickerFileType(end) { Patterns = [$"*.{end}"] })],
            }
        );
        return file?.TryGetLocalPath();
    }
}
