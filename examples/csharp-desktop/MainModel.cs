using System.ComponentModel;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>The window's state and what its buttons do. All work runs off the user interface's thread.</summary>
public sealed class MainModel : INotifyPropertyChanged, IDisposable
{
    private CancellationTokenSource? _running;
    private TableFile? _file;

    public event PropertyChangedEventHandler? PropertyChanged;

    public static IReadOnlyList<Method> Methods { get; } = Enum.GetValues<Method>();

    public static IReadOnlyList<TargetKind> Targets { get; } = Enum.GetValues<TargetKind>();

    public string FileName { get; private set; } = "No table is open";

    public string Summary { get; private set; } = "CSV, TSV, Excel, ARFF or LIBSVM";

    public IReadOnlyList<string> Columns { get; private set; } = [];

    public string? Label { get; set; }

    public TargetKind Target
    {
        get;
        set
        {
            field = value;
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(IsSurvival)));
        }
    }

    public bool IsSurvival => Target == TargetKind.Survival;

    /// <summary>For survival, the column that says whether the time in the label ended in the event.</summary>
    public string? Event { get; set; }

    public Method Method { get; set; }

    /// <summary>How many features to choose; null lets the method decide.</summary>
    public decimal? Features { get; set; }

    public Outcome? Outcome { get; private set; }

    public IReadOnlyList<Choice> Choices { get; private set; } = [];

    public string Warnings { get; private set; } = "";

    public string Error { get; private set; } = "";

    public string Status { get; private set; } = "Open a table to begin.";

    public double Progress { get; private set; }

    public bool IsBusy => _running is not null;

    public bool CanRun => !IsBusy && _file is not null;

    public bool CanSave => !IsBusy && Outcome is not null;

    public Task OpenAsync(string path) =>
        WorkAsync(
            async (progress, token) =>
            {
                _file?.Dispose();
                (_file, FileName, Summary, Columns, Warnings) = (null, Path.GetFileName(path), "", [], "");
                (Target, Event) = (TargetKind.Auto, null);
                Show(null);
                SetLabel(null);
                _file = await Task.Run(() => TableFile.Open(path, token), token);

                // The file stays open if this fails: naming another label may be all that it needs.
                using Dataset table = await ReadAsync(progress, token);
                return "Check the label, then run.";
            }
        );

    public Task RunAsync() =>
        WorkAsync(
            async (progress, token) =>
            {
                Show(null);
                var selector = new Selector { Method = Method, Features = (int?)Features };
                using Dataset table = await ReadAsync(new Portion(progress, 0, 0.1), token);
                Outcome outcome = await Task.Run(() => Outcome.Find(table, selector, progress, token), token);
                Show(outcome);
                Warnings = string.Join('\n', outcome.Selection.Warnings);
                return $"Chose {Choices.Count} of {Usable(table)} features.";
            }
        );

    public Task SaveAsync(string path) =>
        WorkAsync(
            async (progress, token) =>
            {
                await Outcome!.Selection.ApplyAsync(_file!.Path, path, null, progress, token);
                return $"Saved {Path.GetFileName(path)}.";
            }
        );

    public void Cancel() => _running?.Cancel();

    public void Dispose()
    {
        Cancel();
        _file?.Dispose();
    }

    private static int Usable(Dataset table) => table.Features.Count(feature => feature.LeftOut is null);

    private static string Describe(Dataset table) =>
        table.Target switch
        {
            TargetKind.Number => "a numeric label",
            TargetKind.Survival => $"{table.Labels.Count(ended => ended == 1):N0} events",
            _ => $"{table.ClassNames.Count:N0} classes",
        };

    private async Task<Dataset> ReadAsync(IProgress<ProgressReport> progress, CancellationToken token)
    {
        var options = new ReadOptions
        {
            Label = Label,
            Target = Target,
            Event = IsSurvival ? Event : null,
        };
        Dataset table = await Dataset.ReadAsync(_file!.Path, options, progress, token);
        if (Columns.Count == 0)
        {
            Columns = [table.LabelName, .. table.Features.Select(feature => feature.Name)];
        }

        Summary = $"{table.RowCount:N0} rows, {Usable(table):N0} features, {Describe(table)}";
        Warnings = string.Join('\n', table.Warnings);
        SetLabel(table.LabelName);
        return table;
    }

    // The label's box clears its text as its list changes, so the list must reach it first.
    private void SetLabel(string? label)
    {
        Refresh();
        Label = label;
        Refresh();
    }

    private void Show(Outcome? outcome)
    {
        Outcome = outcome;
        Choices = [.. outcome?.Selection.Selected.Select((feature, step) => new Choice(step + 1, feature)) ?? []];
    }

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
            (Status, Progress, Error) = ("Stopped by an error.", 0, error.Message);
        }
        finally
        {
            _running = null;
            Refresh();
        }
    }

    private void Refresh() => PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(""));
}
