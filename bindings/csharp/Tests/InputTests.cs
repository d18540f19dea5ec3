using System.Data;
using System.Text;

namespace Gbfrs.Tests;

public sealed class InputTests
{
    private readonly Planted _table = new();
    private readonly Selector _selector = new() { Features = 2 };

    [Fact]
    public async Task EveryFormOfInputGivesTheSameSelection()
    {
        using Dataset dataset = _table.ToDataset();
        Selection expected = _selector.Select(dataset);
        Assert.Equal(Planted.Relevant, expected.Indices.Order());

        using var table = new DataTable();
        table.Columns.AddRange([
            .. Enumerable.Range(1, 6).Select(column => new DataColumn($"x{column}", typeof(double))),
            new("class"),
        ]);
        foreach ((double[] row, int label) in _table.Jagged.Zip(_table.Labels))
        {
            table.Rows.Add([.. row, label]);
        }

        Selection[] selections =
        [
            _selector.Select(_table.Matrix(), _table.Labels),
            _selector.Select(_table.Jagged, _table.Labels.Select(label => $"c{label}")),
            _selector.Select(_table.Flat.AsSpan(), 6, _table.Labels.Select(label => (DayOfWeek)label)),
            _selector.Select(table, "class"),
            await _selector.SelectAsync(dataset),
            await _selector.SelectAsync(_table.Matrix(), _table.Labels),
            await _selector.SelectAsync(_table.Jagged, _table.Labels),
            await _selector.SelectAsync(table, "class"),
        ];
        Assert.All(selections, selection =>
            Assert.Equal(expected.Names.Zip(expected.Scores), selection.Names.Zip(selection.Scores))
        );
    }

    [Fact]
    public void EveryFormOfMatrixGivesTheSameCells()
    {
        double[] byColumn = [.. Enumerable.Range(0, 6).SelectMany(_table.Column)];
        float[] singles = [.. _table.Flat.Select(value => (float)value)];
        Func<DatasetBuilder, DatasetBuilder>[] forms =
        [
            builder => builder.AddMatrix(_table.Matrix()),
            builder => builder.AddMatrix(_table.Matrix(value => (float)value)),
            builder => builder.AddMatrix(_table.Jagged),
            builder => builder.AddMatrix(byColumn, 6, MatrixOrder.ColumnMajor),
            builder => builder.AddMatrix(singles, 6),
            builder => builder.BorrowMatrix(_table.Matrix()),
            builder => builder.BorrowMatrix(_table.Matrix(value => (float)value)),
            builder => builder.BorrowMatrix(byColumn, 6, MatrixOrder.ColumnMajor),
            builder => builder.BorrowMatrix(singles, 6),
        ];
        Assert.All(forms, form =>
        {
            using Dataset dataset = form(new DatasetBuilder()).SetLabels(_table.Labels).Build();
            Assert.Equal(byColumn, dataset.Features.SelectMany(feature => dataset.GetValues(feature.Index)));
        });
    }

    [Fact]
    public void AddingCopies()
    {
        double[,] matrix = _table.Matrix();
        using Dataset dataset = Dataset.From(matrix, _table.Labels);
        Array.Clear(matrix);
        Assert.Equal(_table.Column(1), dataset.GetValues(1));
    }

    [Fact]
    public unsafe void CellsMayLieMoreThanFourBillionApart()
    {
        // Only the two pages that are written take memory.
        const long Stride = (1L << 32) + 8;
        const int NoAccess = 0,
            ReadWrite = 3,
            PrivateAnonymous = 0x22;
        nuint size = unchecked((nuint)((Stride + 4) * sizeof(float)));
        var values = (float*)Libc.mmap(0, size, NoAccess, PrivateAnonymous, -1, 0);
        Assert.NotEqual(-1, (nint)values);
        Assert.Equal(
            0,
            Libc.mprotect((nint)values, 64, ReadWrite) | Libc.mprotect((nint)(values + Stride - 8), 64, ReadWrite)
        );
        new float[] { 1, 2, 1, 2 }.CopyTo(new Span<float>(values, 4));
        new float[] { 5, 6, 70, 80 }.CopyTo(new Span<float>(values + Stride, 4));
        using (Dataset dataset = new DatasetBuilder().BorrowMatrix(values, 4, 2, 1, Stride).SetLabels("aabb").Build())
        {
            Assert.Equal([5, 6, 70, 80], dataset.GetValues(1));
            Assert.Equal(
                ["x2"],
                new Selector { Method = Method.Frs, Features = 1 }
                    .Select(dataset)
                    .Names
            );
        }

        Assert.Equal(0, Libc.munmap((nint)values, size));
    }

    [Fact]
    public void MixedColumnsComeBackAsTheyWentIn()
    {
        using Dataset dataset = new DatasetBuilder()
            .AddNumeric("a", [1.5f, float.NaN, 3, 4])
            .AddColumn("b", ["温度😀", null, "x", "温度😀"])
            .AddOrdinal("c", [1, 0, 1, 0], ["low", "high"])
            .AddNominal("d", [0, 0, 1, 1], ["p", "q"])
            .SetFeatureNames(["größe", "温度😀", "rank", "skipped"])
            .SetLabels([1, 0, 1, -1], ["ja", "nö"])
            .SetLabelName("Güte")
            .SetWeights([1, 2, 0.5, 1])
            .Build(new ReadOptions { Ignore = ["skip*"] });

        Assert.Equal(
            [
                ("größe", FeatureType.Numeric, null),
                ("温度😀", FeatureType.Nominal, null),
                ("rank", FeatureType.Ordinal, null),
                ("skipped", FeatureType.Nominal, "ignored"),
            ],
            dataset.Features.Select(feature => (feature.Name, feature.Type, feature.LeftOut))
        );
        Assert.Equal([1.5, double.NaN, 3, 4], dataset.GetValues(0));
        Assert.Equal(["温度😀", null, "x", "温度😀"], Texts(dataset, 1));
        Assert.Equal(["low", "high"], dataset.Features[2].Levels);
        Assert.Equal(["nö", "ja"], dataset.ClassNames);
        Assert.Equal([0, 1, 0, -1], dataset.Labels);
        Assert.Equal([1, 2, 0.5, 1], dataset.Weights);
        Assert.Equal(
            ("Güte", 4, 1, 2),
            (dataset.LabelName, dataset.RowCount, dataset.UnlabeledRowCount, dataset.MissingCellCount)
        );
        Assert.Empty(dataset.Lines);
    }

    [Fact]
    public void DataTableColumnsAreTakenByTheirTypes()
    {
        using var table = new DataTable();
        table.Columns.AddRange([
            new("price", typeof(decimal)),
            new("kind"),
            new("sold", typeof(bool)),
            new("day", typeof(DayOfWeek)),
            new("when", typeof(DateTime)),
        ]);
        table.Rows.Add(1.5m, "a", true, DayOfWeek.Friday, new DateTime(1970, 1, 3, 12, 0, 0));
        table.Rows.Add(9m, "gone", true, DayOfWeek.Sunday, null);
        table.Rows.Add(null, "b", false, null, new DateTime(1970, 1, 1));
        table.Rows.Add(3m, "b", true, DayOfWeek.Friday, null);
        table.AcceptChanges();
        table.Rows[1].Delete();

        using Dataset dataset = Dataset.From(table, "kind");
        Assert.Equal([1.5, double.NaN, 3], dataset.GetValues(0));
        Assert.Equal(["true", "false", "true"], Texts(dataset, 1));
        Assert.Equal(["Friday", null, "Friday"], Texts(dataset, 2));
        Assert.Equal([2.5, 0, double.NaN], dataset.GetValues(3));
        Assert.Equal("kind", dataset.LabelName);
        Assert.Equal(["a", "b"], dataset.ClassNames);
        Assert.Contains(
            "price, kind",
            Assert.Throws<ArgumentException>("label", () => Dataset.From(table, "sort")).Message
        );
    }

    [Fact]
    public async Task FilesBytesAndStreamsAreReadAlike()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("größe 温度😀.csv", "sorte;größe;温度😀", "a;1,5;2", "", "b;leer;4", "b;3,25;7");
        var options = new ReadOptions { Label = "sorte", Missing = ["leer"] };
        using FileStream stream = File.OpenRead(path);
        Dataset[] datasets =
        [
            Dataset.Read(path, options),
            await Dataset.ReadAsync(path, options),
            Dataset.Read(File.ReadAllBytes(path), options),
            Dataset.Read(stream, options),
        ];
        Assert.All(datasets, dataset =>
        {
            Assert.Equal(["größe", "温度😀"], dataset.Features.Select(feature => feature.Name));
            Assert.Equal([1.5, double.NaN, 3.25], dataset.GetValues(0));
            Assert.Equal([2, 4, 5], dataset.Lines);
            dataset.Dispose();
        });
        Assert.Throws<GbfrsDataException>(() => Dataset.Read(ReadOnlySpan<byte>.Empty));
    }

    [Fact]
    public void RaggedArraysAreRefusedByRow()
    {
        Assert.Contains(
            "Row 1 has 1 values, but row 0 has 2",
            Assert
                .Throws<ArgumentException>(() =>
                    _selector.Select(
                        [
                            [1, 2],
                            [3],
                        ],
                        "ab"
                    )
                )
                .Message
        );
        Assert.Contains(
            "Row 1 is null",
            Assert
                .Throws<ArgumentException>(() =>
                    _selector.Select(
                        [
                            [1, 2],
                            null!,
                        ],
                        "ab"
                    )
                )
                .Message
        );
        Assert.Contains(
            "5 values",
            Assert.Throws<ArgumentException>(() => _selector.Select(new double[5], 2, "ab")).Message
        );
        Assert.Contains(
            "lengths disagree",
            Assert.Throws<ArgumentException>(() => _selector.Select(new double[3, 2], "ab")).Message
        );
    }

    [Fact]
    public void EmptyArraysAreRefused()
    {
        Assert.Throws<GbfrsDataException>(() => _selector.Select(new double[0, 3], ""));
        Assert.Throws<GbfrsDataException>(() => _selector.Select(new double[2, 0], "ab"));
        Assert.Throws<GbfrsDataException>(() => _selector.Select(Array.Empty<double[]>(), ""));
        Assert.Throws<GbfrsDataException>(() => _selector.Select(ReadOnlySpan<double>.Empty, 3, ""));
    }

    [Fact]
    public void NullsAreRefusedByName()
    {
        Assert.Throws<ArgumentNullException>("values", () => _selector.Select((double[,])null!, "ab"));
        Assert.Throws<ArgumentNullException>("values", () => _selector.Select((double[][])null!, "ab"));
        Assert.Throws<ArgumentNullException>("labels", () => _selector.Select(new double[2, 2], (int[])null!));
        Assert.Throws<ArgumentNullException>("dataset", () => _selector.Select(null!));
        Assert.Throws<ArgumentNullException>("path", () => Dataset.Read((string)null!));
    }

    [Fact]
    public void TextThatCWouldMangleIsRefusedAndTheBuilderGoesOn()
    {
        using var builder = new DatasetBuilder();
        Assert.Contains("NUL", Assert.Throws<ArgumentException>(() => builder.AddColumn("a", ["x\0y", "z"])).Message);
        Assert.Throws<EncoderFallbackException>(() => builder.AddNumeric("\ud83d", [1.0, 2.0]));
        Assert.ThrowsAny<Exception>(() => builder.AddNumeric("a", [1.0, 2.0]).Build());
        using Dataset dataset = builder.SetLabels("xy").Build();
        Assert.Equal("a", Assert.Single(dataset.Features).Name);
    }

    private static IEnumerable<string?> Texts(Dataset dataset, int feature) =>
        dataset
            .GetValues(feature)
            .Select(code => double.IsNaN(code) ? null : dataset.Features[feature].Levels[(int)code]);
}
