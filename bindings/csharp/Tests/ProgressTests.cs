namespace Gbfrs.Tests;

public sealed class ProgressTests : IDisposable
{
    private readonly Dataset _dataset = new Planted().ToDataset();
    private readonly Scratch _scratch = new();
    private readonly Selector _selector = new() { Features = 2, Threads = 2 };

    public static TheoryData<string> Calls =>
        ["select", "matrix", "balls", "suspects", "evaluate", "read", "file", "apply"];

    [Theory]
    [MemberData(nameof(Calls))]
    public void ProgressRisesToOneOnTheCallingThread(string call)
    {
        List<(ProgressReport Report, int Thread)> seen = [];
        Run(call, new OnProgress(report => seen.Add((report, Environment.CurrentManagedThreadId))), default);
        Assert.All(seen, item => Assert.Equal(Environment.CurrentManagedThreadId, item.Thread));
        Assert.All(seen, item => Assert.NotEmpty(item.Report.Stage));
        double[] fractions = [.. seen.Select(item => item.Report.Fraction)];
        Assert.Equal(fractions.Order(), fractions);
        Assert.InRange(fractions[0], 0, 0.5);
        Assert.Equal(1, fractions[^1]);
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void ACallbackThatThrowsStopsTheCallWithItsException(string call)
    {
        var thrown = new InvalidOperationException();
        int calls = 0;
        var failing = new OnProgress(_ =>
        {
            calls++;
            throw thrown;
        });
        Assert.Same(thrown, Record.Exception(() => Run(call, failing, default)));
        Assert.Equal(1, calls);
        Assert.Equal(Planted.Relevant, _selector.Select(_dataset).Indices.Order());
    }

    [Theory]
    [MemberData(nameof(Calls))]
    public void CancellingStopsTheCallWithItsToken(string call)
    {
        using var source = new CancellationTokenSource();
        var error = Assert.Throws<OperationCanceledException>(() =>
            Run(call, new OnProgress(_ => source.Cancel()), source.Token)
        );
        Assert.Equal(source.Token, error.CancellationToken);
        Assert.False(File.Exists(_scratch.PathOf("out.csv")));
    }

    [Fact]
    public void AnExceptionFromTheLastReportIsNotLost() =>
        Assert.Throws<ArgumentOutOfRangeException>(() =>
            _selector.Select(
                _dataset,
                new OnProgress(report => ArgumentOutOfRangeException.ThrowIfEqual(report.Fraction, 1))
            )
        );

    [Fact]
    public async Task SelectAsyncLeavesTheCallerFreeAndEndsAsCancelled()
    {
        using var source = new CancellationTokenSource();
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var waiting = new OnProgress(_ =>
        {
            started.TrySetResult();
            source.Token.WaitHandle.WaitOne(TimeSpan.FromMinutes(1));
        });
        Task<Selection> task = _selector.SelectAsync(_dataset, waiting, source.Token);
        await started.Task;
        Assert.False(task.IsCompleted);

        await source.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => task);
        Assert.True(task.IsCanceled);
    }

    [Fact]
    public async Task ACallKeepsTheOptionsThatItStartedWith()
    {
        Task<Selection> task = _selector.SelectAsync(_dataset);
        _selector.Features = 5;
        Assert.Equal(2, (await task).Names.Count);
    }

    public void Dispose()
    {
        _dataset.Dispose();
        _scratch.Dispose();
    }

    private void Run(string call, IProgress<ProgressReport> progress, CancellationToken token)
    {
        var table = new Planted();
        Action run = call switch
        {
            "select" => () => _selector.Select(_dataset, progress, token),
            "matrix" => () => _selector.Select(table.Matrix(), table.Labels, progress, token),
            "balls" => () => _selector.GenerateBalls(_dataset, progress, token).Dispose(),
            "suspects" => () => _selector.FindSuspects(_dataset, _selector.Select(_dataset), progress, token).Dispose(),
            "evaluate" => () => _selector.Evaluate(_dataset, progress, token),
            "read" => () => Dataset.Read(Checkout.Wine, null, progress, token).Dispose(),
            "file" => () => _selector.SelectFromFile(Checkout.Wine, null, progress, token),
            _ => () =>
                _selector
                    .Select(_dataset)
                    .Apply(_scratch.Write("in.csv", "x2,x4", "1,2"), _scratch.PathOf("out.csv"), null, progress, token),
        };
        run();
    }
}
