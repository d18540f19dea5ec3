using System.ComponentModel;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>The window's state and what its buttons do. All work runs off the user interface's thread.</summary>
public sealed class MainModel : INotifyPropertyChanged, IDisposable
{
    private const int TableTab = 0;
    private const int ResultsTab = 1;
    private const int EvaluationTab = 2;

    private CancellationTokenSource? _running;
    private string _path = "";
    private TableFile? _file;

    public event PropertyChangedEventHandler? PropertyChanged;

    public static IReadOnlyList<Method> Methods { get; } = Enum.GetValues<Method>();

    public string FileName { get; private set; } = "No table is open";

    public string Summary { get; private set; } = "CSV, TSV, Excel, ARFF or LIBSVM";

    /// <summary>Those that a workbook shows; none for other files.</summary>
    public IReadOnlyList<string> Sheets { get; private set; } = [];

    public string? Sheet { get; private set; }

    public IReadOnlyList<FileSetting> FileSettings { get; private set; } = [];

    public Preview? Preview { get; private set; }

    public bool IsSurvival => Preview?.NamesWith(Roles.Event).Count > 0;

    /// <summary>For survival, the values of the event column that are the event, with commas between them.</summary>
    public string? EventValues { get; set; }

    public Method Method { get; set; }

    /// <summary>How many features to choose; null lets the method decide.</summary>
    public decimal? Features { get; set; }

    /// <summary>The false discovery rate at which to choose every relevant feature; null for none.</summary>
    public decimal? Fdr { get; set; }

    public bool IsOrdered { get; set; }

    public int Tab { get; set; }

    public Outcome? Outcome { get; private set; }

    public string Evaluation { get; private set; } = "";

    public string PlaceTitle => _file is { IsSheet: true } ? "Row" : "Line";

    public string Warnings { get; private set; } = "";

    public string Error { get; private set; } = "";

    public string Status { get; private set; } = "Open a table to begin.";

    public double Progress { get; private set; }

    public bool IsBusy => _running is not null;

    public bool CanRead => !IsBusy && _file is not null;

    public bool CanRun => !IsBusy && Preview is not null;

    public bool CanSave => !IsBusy && Outcome is not null;

    public Task OpenAsync(string path) =>
        WorkAsync(
            async (progress, token) =>
            {
                Close();
                (_path, FileName, Sheets, Sheet) = (path, Path.GetFileName(path), [], null);
                string? largest = null;
                if (TableFile.IsWorkbook(path))
                {
                    (Sheets, largest) = await Task.Run(() => TableFile.SheetsOf(path), token);
                }

                return await OpenSheetAsync(largest, progress, token);
            }
        );

    public Task PickSheetAsync(string sheet) => WorkAsync((progress, token) => OpenSheetAsync(sheet, progress, token));

    /// <summary>Reads the table again, by the settings of its format.</summary>
    public Task ReadAgainAsync() => WorkAsync(ReadPreviewAsync);

    public Task RunAsync() =>
        WorkAsync(
            async (progress, token) =>
            {
                (Outcome, Evaluation) = (null, "");
                (TableSource source, Selector selector) = Settings();
                using Dataset table = await ReadAsync(source, progress, token);
                Outcome = await Task.Run(() => Outcome.Find(source, table, selector, progress, token), token);
                Warn(Outcome.Warnings);
                Tab = ResultsTab;
                return $"Chose {Outcome.Choices.Count:N0} of the features.";
            }
        );

    public Task EvaluateAsync() =>
        WorkAsync(
            async (progress, token) =>
            {
                Evaluation = "";
                (TableSource source, Selector selector) = Settings();
                using Dataset table = await ReadAsync(source, progress, token);
                selector.Judge = Judge.Model;
                Evaluation result = await selector.EvaluateAsync(table, new Portion(progress, 0.1, 1), token);
                Warn(result.Warnings);
                (Evaluation, Tab) = (result.Report(), EvaluationTab);
                return "Evaluated.";
            }
        );

    public Task SaveTableAsync(string path) =>
        SaveAsync(path, (progress, token) => Exports.ReducedTable(Outcome!, path, progress, token));

    public Task SaveSuspectsAsync(string path) =>
        SaveAsync(path, (progress, token) => Exports.Suspects(Outcome!, path, progress, token));

    public Task SaveReportAsync(string path) => SaveAsync(path, (_, _) => Exports.Report(Outcome!, Evaluation, path));

    public void Cancel() => _running?.Cancel();

    public void Dispose()
    {
        Cancel();
        Close();
    }

    private void Close()
    {
        ClosePreview();
        _file?.Dispose();
        (_file, FileSettings, EventValues) = (null, [], null);
    }

    private void ClosePreview()
    {
        using Preview? shown = Preview;
        (Preview, Outcome, Evaluation, Summary, Warnings, Tab) = (null, null, "", "", "", TableTab);
        Refresh();
    }

    private async Task<string> OpenSheetAsync(
        string? sheet,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        // A box drops a choice that is not in its list, so the sheets must reach it first.
        Close();
        Sheet = sheet;
        _file = await Task.Run(() => TableFile.Open(_path, sheet, token), token);
        FileSettings = [.. FileSetting.Defaults().Where(setting => sheet is null || setting.IsForSheets)];
        return await ReadPreviewAsync(progress, token);
    }

    // The file stays open if this fails: a setting of its format may be all that it needs.
    private async Task<string> ReadPreviewAsync(IProgress<ProgressReport> progress, CancellationToken token)
    {
        ClosePreview();
        Preview = await Task.Run(() => Preview.Read(_file!, FileSettings, progress, token), token);
        Preview.RolesChanged += (_, _) => PropertyChanged?.Invoke(this, new(nameof(IsSurvival)));
        Summary = Preview.Description;
        Warn(Preview.Warnings);
        return "Check each column's role, then run.";
    }

    private (TableSource, Selector) Settings()
    {
        TableSource source = Preview!.Source(EventValues);
        var selector = new Selector
        {
            Method = Method,
            Features = (int?)Features,
            Fdr = (double?)Fdr,
            Ordered = IsOrdered,
            Adjust = source.Covariates,
        };
        return (source, selector);
    }

    private async Task<Dataset> ReadAsync(
        TableSource source,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        Dataset table = await Task.Run(() => source.Read(new Portion(progress, 0, 0.1), token), token);
        Summary = Preview.Describe(table);
        return table;
    }

    private Task SaveAsync(string path, Action<IProgress<ProgressReport>, CancellationToken> save) =>
        WorkAsync(
            async (progress, token) =>
            {
                if (Path.GetFullPath(path) == Path.GetFullPath(_path))
                {
                    throw new IOException($"{FileName} is the open table. Save under another name.");
                }

                await Task.Run(() => save(progress, token), token);
                return $"Saved {Path.GetFileName(path)}.";
            }
        );

    private void Warn(IEnumerable<string> warnings) =>
        Warnings = Messages.ForWindow(string.Join('\n', warnings), _file);

    private async Task WorkAsync(Func<IProgress<ProgressReport>, CancellationToken, Task<string>> work)
    {
        using var running = new CancellationTokenSource();
        var progress = new Progress<ProgressReport>(report =>
        {
            if (_running == running)
            {
                (Status, Progress) = (report.ToString(), report.Fraction);
                Refresh();
            }
        });
        (_running, Error, Status, Progress) = (running, "", "Starting.", 0);
        Refresh();
        try
        {
            (Status, Progress) = (await work(progress, running.Token), 1);
        }
        catch (OperationCanceledException)
        {
            (Status, Progress) = ("Cancelled.", 0);
        }
        catch (Exception error)
            when (error
                    is GbfrsException
                        or IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or OutOfMemoryException
            )
        {
            (Status, Progress, Error) = ("Stopped by an error.", 0, Messages.ForWindow(error.Message, _file));
        }
        finally
        {
            _running = null;
            Refresh();
        }
    }

    private void Refresh() => PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(""));
}
