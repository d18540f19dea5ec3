using System.Runtime.CompilerServices;

namespace Gbfrs.Tests;

public sealed class LifetimeTests
{
    private readonly Planted _table = new();
    private readonly Selector _selector = new() { Features = 2 };

    [Fact]
    public void CollectionInTheMiddleOfACallChangesNothing()
    {
        IReadOnlyList<double> expected = _selector.Select(_table.Jagged, _table.Labels).Scores;
        var collecting = new OnProgress(_ => Collect());
        Assert.Equal(expected, _selector.Select(Borrowing(out _), collecting).Scores);
        Assert.Equal(expected, _selector.Select(_table.Matrix(), _table.Labels, collecting).Scores);
        Assert.Equal(expected, _selector.Select(_table.Flat, 6, _table.Labels, collecting).Scores);
    }

    [Fact]
    public void DisposingInTheMiddleOfACallWaitsForItsEnd()
    {
        Dataset dataset = Borrowing(out _);
        var disposing = new OnProgress(_ =>
        {
            dataset.Dispose();
            Collect();
        });
        Assert.Equal(Planted.Relevant, _selector.Select(dataset, disposing).Indices.Order());
        Assert.Throws<ObjectDisposedException>(() => dataset.RowCount);
    }

    [Fact]
    public void ABorrowedArrayIsHeldUntilItsDatasetIsDisposedOrCollected()
    {
        Dataset dataset = Borrowing(out WeakReference held);
        WeakReference abandoned = Abandon();
        Collect();
        Assert.Equal((true, false), (held.IsAlive, abandoned.IsAlive));
        dataset.Dispose();
        Collect();
        Assert.False(held.IsAlive);
    }

    [Fact]
    public void UseAfterDisposeThrowsAndDisposingTwiceDoesNot()
    {
        var builder = new DatasetBuilder();
        Dataset dataset = builder.AddMatrix(_table.Jagged).SetLabels(_table.Labels).Build();
        Assert.Throws<ObjectDisposedException>(() => builder.SetLabelName("y"));
        builder.Dispose();
        Balls balls = _selector.GenerateBalls(dataset);
        Suspects suspects = _selector.FindSuspects(dataset, _selector.Select(dataset));
        foreach (IDisposable owner in new IDisposable[] { builder, dataset, dataset, balls, balls, suspects, suspects })
        {
            owner.Dispose();
        }

        Assert.Equal("Dataset", Assert.Throws<ObjectDisposedException>(() => _selector.Select(dataset)).ObjectName);
        Assert.Equal("Dataset", Assert.Throws<ObjectDisposedException>(() => dataset.Labels).ObjectName);
        Assert.Equal("Balls", Assert.Throws<ObjectDisposedException>(() => balls.Dependency([1])).ObjectName);
        Assert.Equal("Suspects", Assert.Throws<ObjectDisposedException>(() => suspects.Report(1)).ObjectName);
        Assert.Equal((200, 200), (balls.Sum(ball => ball.Size), suspects.Scores.Count));
    }

    [Fact]
    public async Task ThreadsShareASelectorAndADatasetAndKeepTheirOwnErrors()
    {
        using Dataset dataset = _table.ToDataset();
        IReadOnlyList<double> expected = _selector.Select(dataset).Scores;
        using var together = new Barrier(6);
        void Work(int thread)
        {
            together.SignalAndWait();
            for (int round = 0; round < 20; round++)
            {
                Assert.Equal(expected, _selector.Select(dataset).Scores);
                var wrong = new Selector { Include = [$"absent{thread}"] };
                Assert.Contains(
                    $"absent{thread}",
                    Assert.Throws<GbfrsOptionException>(() => wrong.Select(dataset)).Message
                );
            }
        }

        await Task.WhenAll(
            Enumerable
                .Range(0, 6)
                .Select(thread => Task.Factory.StartNew(() => Work(thread), TaskCreationOptions.LongRunning))
        );
    }

    private static void Collect()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Dataset Borrowing(out WeakReference array)
    {
        double[,] matrix = _table.Matrix();
        array = new WeakReference(matrix);
        return new DatasetBuilder().BorrowMatrix(matrix).SetLabels(_table.Labels).Build();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference Abandon()
    {
        Borrowing(out WeakReference array);
        return array;
    }
}
