namespace Gbfrs.Tests;

/// <summary>Sparse matrices, summaries and scorers, each held to the same table in dense memory.</summary>
public sealed class LargeTableTests
{
    private readonly Planted _table = new(rows: 600);
    private readonly Selector _selector = new()
    {
        Features = 2,
        MaxRows = 300,
        Seed = 3,
    };

    [Theory]
    [InlineData(SparseLayout.Csr)]
    [InlineData(SparseLayout.Csc)]
    public void ASparseMatrixGivesTheDenseSelection(SparseLayout layout)
    {
        double[][] rows = [.. _table.Jagged.Select(row => row.Select(cell => cell < 0.7 ? 0 : cell).ToArray())];
        double[][] lines =
            layout == SparseLayout.Csr
                ? rows
                : [.. Enumerable.Range(0, 6).Select(column => rows.Select(row => row[column]).ToArray())];
        int[] indices =
        [
            .. lines.SelectMany(line => Enumerable.Range(0, line.Length).Where(place => line[place] != 0)),
        ];
        double[] values = [.. lines.SelectMany(line => line.Where(cell => cell != 0))];
        float[] singles = [.. values.Select(value => (float)value)];
        int stored = 0;
        int[] starts = [0, .. lines.Select(line => stored += line.Count(cell => cell != 0))];

        Func<DatasetBuilder, DatasetBuilder>[] forms =
        [
            builder => builder.AddSparse(layout, 600, 6, starts, indices, values),
            builder => builder.AddSparse(layout, 600, 6, starts, indices, singles),
            builder => builder.BorrowSparse(layout, 600, 6, starts, indices, values),
            builder => builder.BorrowSparse(layout, 600, 6, starts, indices, singles),
        ];
        Selection expected = _selector.Select(rows, _table.Labels);
        Assert.All(forms, form =>
        {
            using Dataset dataset = form(new DatasetBuilder()).SetLabels(_table.Labels).Build();
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: true, compacting: true);
            Assert.Equal(values.Length, dataset.SparseCellCount);
            Assert.Equal(rows.Select(row => row[3]), dataset.GetValues(3));
            AssertSame(expected, _selector.Select(dataset));
        });
    }

    [Fact]
    public void ASparseMatrixThatDoesNotAddUpIsRefused()
    {
        using var builder = new DatasetBuilder();
        double[] values = [1, 2];
        Assert.Throws<ArgumentException>("starts", () =>
            builder.AddSparse(SparseLayout.Csr, 3, 2, [0, 2], [0, 1], values)
        );
        Assert.Throws<ArgumentException>("indices", () =>
            builder.AddSparse(SparseLayout.Csr, 1, 2, [0, 2], [0], values)
        );
        Assert.Throws<ArgumentException>(() => builder.AddSparse(SparseLayout.Csr, 1, 2, [0, 3], [0, 1], values));
        Assert.Throws<ArgumentException>(() => builder.AddSparse(SparseLayout.Csr, 1, 2, [0, 2], [0, 2], values));
    }

    [Fact]
    public void BatchesMergesAndBytesGiveTheSelectionOfTheWhole()
    {
        using Summary first = SummaryOf(0..1, 1..250),
            second = SummaryOf(400..600, 250..400);
        using Summary copy = Summary.FromBytes(second.ToBytes());
        copy.Merge(first);
        Assert.Equal((600, 6), (copy.RowCount, copy.FeatureCount));
        Assert.InRange(copy.SampledRowCount, 300, 600);
        AssertSame(_selector.Select(_table.Jagged, _table.Labels), copy.Select(_selector));
        Assert.Throws<GbfrsOptionException>(() => copy.Select(new() { Method = Method.Frs }));
    }

    [Fact]
    public void DamagedBytesAndMismatchedBatchesAreRefused()
    {
        using Summary summary = SummaryOf(0..600);
        byte[] bytes = summary.ToBytes();
        bytes[bytes.Length / 2] ^= 1;
        Assert.Throws<GbfrsDataException>(() => Summary.FromBytes(bytes));
        Assert.Throws<GbfrsDataException>(() => Scorer.FromBytes(summary.ToBytes()));
        using Dataset narrow = new Planted(columns: 5).ToDataset();
        Assert.Throws<GbfrsDataException>(() => summary.Add(narrow, 600));
        Assert.Equal(600, summary.RowCount);
        summary.Dispose();
        Assert.Throws<ObjectDisposedException>(() => summary.Select());
    }

    [Fact]
    public void AScorerFindsAFlippedLabelInItsBatch()
    {
        _table.Labels[410] = 1;
        using Summary summary = SummaryOf(0..600);
        using Scorer made = summary.CreateScorer(summary.Select());
        using Scorer scorer = Scorer.FromBytes(made.ToBytes());
        using DatasetBuilder batch = Batch(400..500);
        using Suspects seen = scorer.Score(batch, firstRow: 400),
            unseen = scorer.Score(batch);
        Suspect worst = seen.Worst(1)[0];
        Assert.Equal((410, "1", "2"), (worst.Row, worst.Label, worst.Suggested));
        Assert.Equal(10, unseen.Worst(1)[0].Row);
    }

    [Fact]
    public async Task AFileIsStreamed()
    {
        _table.Labels[410] = 1;
        using var scratch = new Scratch();
        string path = scratch.Write(
            "planted.csv",
            _table
                .Jagged.Zip(_table.Labels, (row, label) => $"{string.Join(',', row)},c{label}")
                .Prepend("x1,x2,x3,x4,x5,x6,class")
        );
        Selection expected = _selector.Select(_table.Jagged, _table.Labels);
        AssertSame(expected, await _selector.SelectFromFileAsync(path));
        Assert.Equal(
            Method.Frs,
            new Selector { Method = Method.Frs }
                .SelectFromFile(path)
                .Method
        );

        using Summary summary = Summary.Read(path, _selector);
        using Suspects suspects = summary.FindSuspects(summary.Select(), 3);
        Suspect worst = suspects.Worst(1)[0];
        Assert.Equal(
            (3, 410, 412, "c1", "c2"),
            (suspects.Rows.Count, worst.Row, worst.Line, worst.Label, worst.Suggested)
        );
    }

    private static void AssertSame(Selection expected, Selection selection)
    {
        Assert.Equal(Planted.Relevant, selection.Indices.Order());
        Assert.Equal(expected.Names, selection.Names);
        Assert.Equal(expected.Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    private DatasetBuilder Batch(Range rows) =>
        new DatasetBuilder().AddMatrix(_table.Jagged[rows]).SetLabels(_table.Labels[rows]);

    private Summary SummaryOf(params Range[] batches)
    {
        var summary = new Summary(_selector);
        summary.ExpectRows(600);
        foreach (Range rows in batches)
        {
            using DatasetBuilder batch = Batch(rows);
            summary.Add(batch, rows.Start.Value);
        }

        return summary;
    }
}
