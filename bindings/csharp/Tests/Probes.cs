using System.Diagnostics;

namespace Gbfrs.Tests;

/// <summary>Checks that need a process of their own: each test starts this assembly again, as a program.</summary>
public sealed class Probes
{
    [Fact]
    public Task TenThousandCallsLeaveNativeMemoryFlat() => RunAlone(AppContext.BaseDirectory, nameof(CallManyTimes));

    [Fact]
    public Task ATableTooLargeForAMemoryCapThrowsAndTheProcessLivesOn() =>
        RunAlone(AppContext.BaseDirectory, nameof(ExceedACap));

    [Fact]
    public Task DatasetsThatAreNeverDisposedOfDoNotPileUp() =>
        RunAlone(AppContext.BaseDirectory, nameof(ForgetDatasets));

    [Fact]
    public async Task AMissingNativeLibraryIsExplained()
    {
        using var scratch = new Scratch();
        foreach (string file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, scratch.PathOf(Path.GetFileName(file)));
        }

        await RunAlone(scratch.PathOf(""), nameof(MissTheLibrary));
    }

    internal static void Main(string[] args)
    {
        Action[] probes = [CallManyTimes, ExceedACap, ForgetDatasets, MissTheLibrary];
        probes.Single(probe => probe.Method.Name == args[0])();
    }

    private static async Task RunAlone(string folder, string probe)
    {
        // Without tiers the compiler, which uses malloc too, is done after the first rounds.
        var start = new ProcessStartInfo("dotnet", [Path.Combine(folder, "Tests.dll"), probe])
        {
            RedirectStandardError = true,
            Environment = { ["DOTNET_TieredCompilation"] = "0" },
        };
        using Process process = Process.Start(start)!;
        string errors = await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, errors);
    }

    // A leak of the least that malloc hands out, 32 bytes, in each selection would come to 320 kB.
    private static void CallManyTimes()
    {
        var table = new Planted(rows: 16, columns: 4);
        string[] labels = [.. table.Labels.Select(label => $"c{label}")];
        var selector = new Selector
        {
            Method = Method.Paper,
            Folds = 2,
            Threads = 1,
            Exclude = ["x1"],
        };
        var failing = new OnProgress(_ => throw new InvalidOperationException());
        long AllocatedAfter(int rounds)
        {
            for (int round = 0; round < rounds; round++)
            {
                Selection selection = selector.Select(table.Jagged, labels);
                if (round % 20 == 0)
                {
                    using Dataset dataset = table.ToDataset();
                    selector.GenerateBalls(dataset).Dispose();
                    selector.FindSuspects(dataset, selection).Dispose();
                    selector.Evaluate(dataset);
                    Assert.Throws<InvalidOperationException>(() => selector.Select(table.Jagged, labels, failing));
                }
            }

            return Libc.AllocatedBytes();
        }

        long before = AllocatedAfter(500);
        Assert.InRange(AllocatedAfter(10_000) - before, long.MinValue, 100_000);
    }

    private static void ExceedACap()
    {
        var small = new Planted();
        var selector = new Selector { Features = 2, Threads = 1 };
        var large = new double[1 << 20, 128];
        double[][] jagged = [.. Enumerable.Repeat(new double[1 << 16], 1 << 11)];
        selector.Select(small.Jagged, small.Labels);

        // Either table takes 1 GB to copy, and the cap leaves a quarter of that.
        long cap = Process.GetCurrentProcess().VirtualMemorySize64 + (256 << 20);
        Assert.Equal(0, Libc.setrlimit(Libc.AddressSpaceLimit, [cap, cap]));
        using var builder = new DatasetBuilder();
        Assert.Contains("memory", Assert.Throws<InsufficientMemoryException>(() => builder.AddMatrix(large)).Message);
        Assert.Throws<InsufficientMemoryException>(() => builder.AddMatrix(jagged));
        using Dataset dataset = builder.AddMatrix(small.Jagged).SetLabels(small.Labels).Build();
        Assert.Equal(Planted.Relevant, selector.Select(dataset).Indices.Order());
    }

    // Sixty copies come to 860 MB, and allocate too little managed memory to start a collection.
    private static void ForgetDatasets()
    {
        var cells = new double[30_000, 60];
        int[] codes = [.. Enumerable.Range(0, 30_000).Select(row => row % 2)];
        cells[0, 0] = 1;
        for (int copy = 0; copy < 60; copy++)
        {
            new DatasetBuilder().AddMatrix(cells).SetLabels(codes, ["a", "b"]).Build();
            GC.WaitForPendingFinalizers();
            Assert.InRange(Libc.AllocatedBytes(), 0, 400 << 20);
        }
    }

    private static void MissTheLibrary()
    {
        Func<object>[] firstUses =
        [
            () => GbfrsLibrary.Options,
            () => new Selector { Seed = 1 },
            () => Dataset.Read("a.csv"),
            () => new DatasetBuilder(),
        ];
        Assert.All(firstUses, use =>
        {
            var error = Assert.Throws<GbfrsException>(use);
            Assert.Contains("runtimes folder", error.Message);
            Assert.IsType<DllNotFoundException>(error.InnerException);
        });
    }
}
