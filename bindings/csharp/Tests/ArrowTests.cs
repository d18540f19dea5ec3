using Apache.Arrow;
using Apache.Arrow.C;
using Apache.Arrow.Ipc;
using Apache.Arrow.Types;
using Array = System.Array;

namespace Gbfrs.Tests;

/// <summary>Streams from two real producers: Apache.Arrow, and Arrow's C++ library through ParquetSharp.</summary>
public sealed class ArrowTests
{
    private const double Missing = double.NaN;
    private static readonly DateTime s_epoch = DateTime.UnixEpoch;

    // Each array has a first cell that is sliced off, and then four rows.
    public static TheoryData<IArrowArray, double[]> Numbers =>
        new()
        {
            {
                new Int8Array.Builder().Append(9).Append(-128).AppendNull().Append(3).Append(3).Build(),
                [-128, Missing, 3, 3]
            },
            { new UInt8Array.Builder().Append([9, 255, 0, 3, 3]).Build(), [255, 0, 3, 3] },
            { new Int16Array.Builder().Append([9, -300, 0, 3, 3]).Build(), [-300, 0, 3, 3] },
            { new UInt16Array.Builder().Append([9, 65535, 0, 3, 3]).Build(), [65535, 0, 3, 3] },
            {
                new Int32Array.Builder().AppendNull().Append([-70000, 0, 3]).AppendNull().Build(),
                [-70000, 0, 3, Missing]
            },
            { new UInt32Array.Builder().Append([9, 4_000_000_000, 0, 3, 3]).Build(), [4e9, 0, 3, 3] },
            { new Int64Array.Builder().Append([9, -5_000_000_000, 0, 3, 3]).Build(), [-5e9, 0, 3, 3] },
            { new UInt64Array.Builder().Append([9, 5_000_000_000, 0, 3, 3]).Build(), [5e9, 0, 3, 3] },
            {
                new HalfFloatArray.Builder().Append([(Half)9, (Half)1.5, (Half)(-2), (Half)0, (Half)3]).Build(),
                [1.5, -2, 0, 3]
            },
            {
                new FloatArray.Builder().Append([9, 1.5f, float.NaN, 3]).AppendNull().Build(),
                [1.5, Missing, 3, Missing]
            },
            { new DoubleArray.Builder().Append([9, 0.1]).AppendNull().Append([3, -4]).Build(), [0.1, Missing, 3, -4] },
            {
                new Decimal128Array.Builder(new(10, 2)).AppendRange([9m, 1.25m, -7.5m, 0m]).AppendNull().Build(),
                [1.25, -7.5, 0, Missing]
            },
            {
                new Date32Array.Builder().AppendRange(Days(9, 19000, -1, 0)).AppendNull().Build(),
                [19000, -1, 0, Missing]
            },
            { new Date64Array.Builder().AppendRange(Days(9, 19000, -1, 0, 2)).Build(), [19000, -1, 0, 2] },
            { Times(TimeUnit.Second), [19000.5, -1, 0, 2] },
            { Times(TimeUnit.Microsecond), [19000.5, -1, 0, 2] },
            { Times(TimeUnit.Nanosecond), [19000.5, -1, 0, 2] },
        };

    public static TheoryData<IArrowArray, string?[]> Categories =>
        new()
        {
            {
                new BooleanArray.Builder().Append(false).Append(true).AppendNull().AppendRange([false, true]).Build(),
                ["true", null, "false", "true"]
            },
            { Texts("cut", "温度😀", null, "b", "温度😀"), ["温度😀", null, "b", "温度😀"] },
            { new LargeStringArray.Builder().AppendRange(["cut", "a", null, "b", "a"]).Build(), ["a", null, "b", "a"] },
            {
                new StringViewArray.Builder()
                    .AppendRange(["cut", "short", null, "more than twelve bytes", "short"])
                    .Build(),
                ["short", null, "more than twelve bytes", "short"]
            },
            { Coded(Texts("p", "q")), ["q", null, "p", "q"] },
            { Coded(new DoubleArray.Builder().Append([0.5, 7]).Build()), ["7", null, "0.5", "7"] },
            { Coded((IArrowArray)Texts("cut", null, "q").Slice(1, 2)), ["q", null, null, "q"] },
        };

    [Theory]
    [MemberData(nameof(Numbers), DisableDiscoveryEnumeration = true)]
    public void NumbersAndDatesArriveAsTheyWereWritten(IArrowArray cells, double[] expected)
    {
        using Dataset dataset = InTwoSlices(cells);
        Assert.Equal(expected, dataset.GetValues(0));
    }

    [Theory]
    [MemberData(nameof(Categories), DisableDiscoveryEnumeration = true)]
    public void CategoriesArriveAsTheyWereWritten(IArrowArray cells, string?[] expected)
    {
        using Dataset dataset = InTwoSlices(cells);
        Assert.Equal<string?>(expected.AsEnumerable(), Levels(dataset));
    }

    [Fact]
    public void EachBatchMayHaveItsOwnDictionaryOrNoRows()
    {
        IArrowArray labels = Texts("a", "a", "b", "a", "b");
        RecordBatch first = Batch(("x", Coded(Texts("p", "q"))), ("class", labels));
        RecordBatch second = Batch(("x", Coded(Texts("r", "p"))), ("class", labels));
        using Dataset dataset = Export(new Batches(first, first.Slice(0, 0), second), stream =>
            Dataset.FromArrow(stream)
        );
        Assert.Equal<IEnumerable<string?>>(["p", "q", null, "p", "q", "r", "p", null, "r", "p"], Levels(dataset));
    }

    [Fact]
    public void LongLabelsStayApartAndColumnsTakeTheirRoles()
    {
        IArrowArray Whole(params long[] cells) => new Int64Array.Builder().AppendRange(cells).Build();
        RecordBatch Rows() =>
            Batch(
                ("y", Whole(1L << 60, (1L << 60) + 1, 1L << 60, (1L << 60) + 1)),
                ("x", Whole(5, 3, 5, 4)),
                ("n", Whole(1, 2, 3, 4)),
                ("died", Whole(1, 0, 1, 1))
            );
        using Dataset classes = Export(new Batches(Rows()), stream =>
            Dataset.FromArrow(stream, new() { Label = "y", Weights = "n" })
        );
        Assert.Equal(["1152921504606846976", "1152921504606846977"], classes.ClassNames);
        Assert.Equal([1, 2, 3, 4], classes.Weights);

        var options = new ReadOptions
        {
            Label = "x",
            Event = "died",
            Counts = "n",
        };
        using Dataset survival = Export(new Batches(Rows()), stream => Dataset.FromArrow(stream, options));
        Assert.Equal([5, 3, 5, 4], survival.TargetValues);
        Assert.Equal([1, 0, 1, 1], survival.Labels);
        Assert.Equal([1, 2, 3, 4], survival.Counts);
    }

    [Fact]
    public void AProducersFailureIsReportedAndTheStreamReleased()
    {
        var batches = new Batches(Batch(("x", Texts("p", "q")), ("class", Texts("a", "b"))), null);
        Exception error = Assert.ThrowsAny<Exception>(() => Export(batches, stream => Dataset.FromArrow(stream)));
        Assert.Contains(Batches.Failure, error.Message);
        Assert.True(batches.Released);
    }

    [Fact]
    public void AParquetFileGivesTheSelectionOfItsCells()
    {
        var table = new Planted();
        using var scratch = new Scratch();
        string path = scratch.PathOf("planted.parquet");
        RecordBatch rows = Batch([
            .. Enumerable
                .Range(0, 6)
                .Select(column =>
                    ($"x{column + 1}", (IArrowArray)new DoubleArray.Builder().AppendRange(table.Column(column)).Build())
                ),
            ("class", Texts([.. table.Labels.Select(label => $"c{label}")])),
        ]);
        using (var writer = new ParquetSharp.Arrow.FileWriter(path, rows.Schema))
        {
            writer.WriteRecordBatch(rows, chunkSize: 70);
            writer.Close();
        }

        Selection expected = new Selector().Select(table.Jagged, table.Labels);
        Selection selection = ParquetExample.SelectFromParquet(path, "class");
        Assert.Equal(expected.Names, selection.Names);
        Assert.Equal(expected.Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void TheManualShowsTheParquetExampleThatIsRun()
    {
        string[] lines =
        [
            .. File.ReadLines(Checkout.PathOf("bindings/csharp/Tests/ParquetExample.cs"))
                .Where(line => line.StartsWith(' ')),
        ];
        Assert.Contains(
            string.Join('\n', lines.Select(line => line[4..])),
            File.ReadAllText(Checkout.PathOf("docs/csharp.md"))
        );
    }

    private static IEnumerable<DateTime> Days(params double[] days) => days.Select(s_epoch.AddDays);

    private static TimestampArray Times(TimeUnit unit) =>
        new TimestampArray.Builder(unit)
            .AppendRange(Days(9, 19000.5, -1, 0, 2).Select(time => new DateTimeOffset(time)))
            .Build();

    private static StringArray Texts(params string?[] cells) => new StringArray.Builder().AppendRange(cells).Build();

    /// <summary>The dictionary's items 0, 1, null, 0, 1.</summary>
    private static DictionaryArray Coded(IArrowArray dictionary) =>
        new(
            new DictionaryType(Int8Type.Default, dictionary.Data.DataType, ordered: false),
            new Int8Array.Builder().Append([0, 1]).AppendNull().Append([0, 1]).Build(),
            dictionary
        );

    private static RecordBatch Batch(params (string Name, IArrowArray Cells)[] columns) =>
        new(
            new Schema(
                columns.Select(column => new Field(column.Name, column.Cells.Data.DataType, nullable: true)),
                null
            ),
            columns.Select(column => column.Cells),
            columns[0].Cells.Length
        );

    private static Dataset InTwoSlices(IArrowArray cells)
    {
        IArrowArray other = new DoubleArray.Builder().Append([0, 1.5, 2.5, 0.5, 4]).Build();
        RecordBatch all = Batch(("x", cells), ("other", other), ("class", Texts("cut", "a", "b", "a", "b")));
        var batches = new Batches(all.Slice(1, 1), all.Slice(2, 3));
        Dataset dataset = Export(batches, stream => Dataset.FromArrow(stream));
        Assert.True(batches.Released);
        Assert.Equal(["a", "b"], dataset.ClassNames);
        return dataset;
    }

    private static string?[] Levels(Dataset dataset) =>
        Array.ConvertAll(dataset.GetValues(0), code =>
            double.IsNaN(code) ? null : dataset.Features[0].Levels[(int)code]
        );

    // The struct lives on the stack, so only gbfrs can have released the stream.
    private static unsafe T Export<T>(IArrowArrayStream batches, Func<nint, T> use)
    {
        CArrowArrayStream stream = default;
        CArrowArrayStreamExporter.ExportArrayStream(batches, &stream);
        return use((nint)(&stream));
    }

    /// <summary>A stream of these batches, which fails where one is null.</summary>
    private sealed class Batches(params RecordBatch?[] batches) : IArrowArrayStream
    {
        public const string Failure = "the disk is gone";
        private readonly Queue<RecordBatch?> _waiting = new(batches);

        public Schema Schema { get; } = batches[0]!.Schema;

        public bool Released { get; private set; }

        public ValueTask<RecordBatch> ReadNextRecordBatchAsync(CancellationToken cancellationToken = default) =>
            new(_waiting.TryDequeue(out RecordBatch? batch) ? batch ?? throw new IOException(Failure) : null!);

        public void Dispose() => Released = true;
    }
}
