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

    /// <summary>Asks where to save; null if the user declines.</summary>
    public Func<Task<string?>> PickTarget { get; set; }

    private async void OnOpen(object? sender, RoutedEventArgs e)
    {
        if (await PickTable() is string path)
        {
            await Model.OpenAsync(path);
        }
    }

    private async void OnSave(object? sender, RoutedEventArgs e)
    {
        if (await PickTarget() is string path)
        {
            await Model.SaveAsync(path);
        }
    }

    private async void OnRun(object? sender, RoutedEventArgs e) => await Model.RunAsync();

    private void OnCancel(object? sender, RoutedEventArgs e) => Model.Cancel();

    private async Task<string?> PickTableAsync() =>
        await StorageProvider.OpenFilePickerAsync(new() { Title = "Open a table" }) is [var file]
            ? file.TryGetLocalPath()
            : null;

    private async Task<string?> PickTargetAsync()
    {
        string extension = TableFile.IsWorkbook(Model.FileName) ? ".csv" : Path.GetExtension(Model.FileName);
        string name = $"{Path.GetFileNameWithoutExtension(Model.FileName)}-reduced{extension}";
        IStorageFile? file = await StorageProvider.SaveFilePickerAsync(
            new() { Title = "Save the reduced table", SuggestedFileName = name }
        );
        return file?.TryGetLocalPath();
    }
}
