using System.Data;
using System.Data.SqlTypes;
using System.Globalization;
using System.Numerics;

namespace Gbfrs.Tests;

/// <summary>DataTable, IDataReader and the types of their cells.</summary>
public sealed class TableTests
{
    private static readonly string[][] s_wine = [.. File.ReadLines(Checkout.Wine).Select(line => line.Split(','))];
    private static readonly int[] s_classes = [.. Enumerable.Range(0, 60).Select(row => row % 2)];

    public static TheoryData<Type, Func<string, object>> Numbers =>
        new()
        {
            { typeof(string), cell => cell },
            { typeof(string), cell => FormattableString.Invariant($" {Real(cell):E10} ") },
            { typeof(object), cell => cell.Length % 2 == 0 ? cell : Real(cell) },
            { typeof(SqlString), cell => new SqlString(cell) },
            { typeof(SqlDouble), cell => new SqlDouble(Real(cell)) },
            { typeof(SqlDecimal), cell => new SqlDecimal((decimal)Real(cell)) },
            { typeof(decimal), cell => (decimal)Real(cell) },
        };

    [Theory]
    [MemberData(nameof(Numbers), DisableDiscoveryEnumeration = true)]
    public async Task NumbersOfAnyTypeGiveTheFilesSelection(Type type, Func<string, object> convert)
    {
        using Dataset file = Dataset.Read(Checkout.Wine);
        Selection expected = new Selector().Select(file);
        using DataTable table = Wine(type, convert);
        Selection[] selections =
        [
            new Selector().Select(table, "class"),
            new Selector().Select(table.CreateDataReader(), "CLASS"),
            await new Selector().SelectAsync(table.CreateDataReader(), "class"),
        ];
        Assert.All(selections, selection =>
        {
            Assert.Equal(expected.Names, selection.Names);
            Assert.Equal(expected.Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
        });
    }

    [Fact]
    public void SqlTypesAndTheirNullsAreUnwrapped()
    {
        (object Cell, object Null, double Value)[] cases =
        [
            (new SqlByte(2), SqlByte.Null, 2),
            (new SqlInt16(2), SqlInt16.Null, 2),
            (new SqlInt32(2), SqlInt32.Null, 2),
            (new SqlInt64(2), SqlInt64.Null, 2),
            (new SqlSingle(2.5f), SqlSingle.Null, 2.5),
            (new SqlMoney(2.5m), SqlMoney.Null, 2.5),
            (new SqlDateTime(1970, 1, 3), SqlDateTime.Null, 2),
            (new BigInteger(2), DBNull.Value, 2),
        ];
        Assert.All(cases, item =>
        {
            using Dataset dataset = new DatasetBuilder()
                .AddColumn("a", [item.Cell, item.Null, 7])
                .SetLabels([SqlBoolean.True, SqlBoolean.False, SqlBoolean.Null])
                .Build();
            Assert.Equal([item.Value, double.NaN, 7], dataset.GetValues(0));
            Assert.Equal(["true", "false"], dataset.ClassNames);
            Assert.Equal(1, dataset.UnlabeledRowCount);
        });
    }

    [Fact]
    public void TextsAreNumbersOnlyIfAllOfThemAre()
    {
        // A table's locale is the culture in which it was made.
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        using DataTable table = Table(
            ["gaps", "comma", "code", "size", "class"],
            ["1.5", "1,5", "007", "1", "1.1"],
            ["NA", "2", "7", "2", "1.10"],
            ["", "n.d.", "07", "large", "1.1"],
            ["-4e1", "0,25", "7", "1", ""]
        );
        using Dataset dataset = Dataset.From(table, "class", new() { Nominal = ["co?e", "size"], Missing = ["n.d."] });
        Assert.Equal([1.5, double.NaN, double.NaN, -40], dataset.GetValues(0));
        Assert.Equal([1.5, 2, double.NaN, 0.25], dataset.GetValues(1));
        Assert.Equal(["007", "7", "07"], dataset.Features[2].Levels);
        Assert.Equal(["1", "2", "large"], dataset.Features[3].Levels);
        Assert.Equal([0, 1, 0, -1], dataset.Labels);
    }

    [Fact]
    public void AColumnOfMostlyNumbersIsRefusedWithAdviceThatWorks()
    {
        using DataTable table = Wine(typeof(string), cell => cell);
        table.Rows[5]["hue"] = "n.d.";
        string message = Assert.Throws<GbfrsDataException>(() => Dataset.From(table, "class")).Message;
        Assert.Contains("'hue' holds 'n.d.'", message);

        using Dataset missing = Dataset.From(table, "class", new() { Missing = ["n.d."] });
        using Dataset nominal = Dataset.From(table, "class", new() { Nominal = ["hue"] });
        using Dataset ignored = Dataset.From(table, "class", new() { Ignore = ["hue"] });
        Assert.Equal((FeatureType.Numeric, 1), (missing.Features[10].Type, missing.MissingCellCount));
        Assert.Equal((FeatureType.Nominal, "ignored"), (nominal.Features[10].Type, ignored.Features[10].LeftOut));

        using DataTable prices = Wine(typeof(string), cell => $"${cell}");
        Assert.Contains("'$14.23'", Assert.Throws<GbfrsDataException>(() => Dataset.From(prices, "class")).Message);
    }

    [Fact]
    public void EventsAreReadAsInAFile()
    {
        using DataTable table = Table(["a", "status", "vital", "days"], [1.5, 2, "dead", 10], [2.5, 1, "alive", 20]);
        foreach (string name in new[] { "status", "vital" })
        {
            using Dataset dataset = Dataset.From(table, "days", new() { Event = name });
            Assert.Equal([1, 0], dataset.Labels);
        }
    }

    [Fact]
    public void ADailyDateIsNoRowNumber()
    {
        IEnumerable<int> rows = Enumerable.Range(0, 300);
        using Dataset dataset = new DatasetBuilder()
            .AddColumn("day", rows.Select(row => new DateTime(2020, 1, 1).AddDays(row)))
            .AddColumn("serial", rows.Select(row => 18262 + row))
            .SetLabels(rows.Select(row => row % 2))
            .Build(new() { Delimiter = Delimiter.Tab });
        Assert.Collection(
            dataset.Warnings,
            text => Assert.Contains("ReadOptions.Delimiter is not used", text),
            text => Assert.Contains("row number: 'serial' (", text)
        );
    }

    [Fact]
    public void ColumnsOfWeightsCountsAndEventsAreNoFeatures()
    {
        using DataTable table = Table(
            ["a", "w", "n", "died", "days"],
            [1.5, 1, 2, true, 10],
            [2.5, 0.5, 1, false, 20],
            [0.5, 2, 3, "1", "30"],
            [3.5, 1, 1, DBNull.Value, 40]
        );
        using Dataset dataset = Dataset.From(
            table,
            "days",
            new()
            {
                Weights = "w",
                Counts = "n",
                Event = "died",
            }
        );
        Assert.Equal(("a", TargetKind.Survival), (Assert.Single(dataset.Features).Name, dataset.Target));
        Assert.Equal([1, 0.5, 2, 1], dataset.Weights);
        Assert.Equal([2, 1, 3, 1], dataset.Counts);
        Assert.Equal([1, 0, 1, -1], dataset.Labels);
        Assert.Equal([10, 20, 30], dataset.TargetValues.Take(3));
        Assert.Contains(
            "the event 'n' of row 3 is 3",
            Assert.Throws<GbfrsDataException>(() => Dataset.From(table, "days", new() { Event = "n" })).Message
        );
        Assert.Throws<GbfrsOptionException>(() => Dataset.From(table, "days", new() { Weights = "days" }));
    }

    [Fact]
    public void LongWholeNumbersStayApart()
    {
        const long First = 1234567890123456789;
        string[] names = ["1234567890123456789", "1234567890123456790"];
        using Dataset dataset = new DatasetBuilder()
            .AddColumn("long", s_classes.Select(label => First + label))
            .AddColumn("decimal", s_classes.Select(label => (decimal)First + label))
            .AddColumn("nanoseconds", s_classes.Select((_, row) => First + (row * row * 1_000_000_007L)))
            .SetLabels(s_classes.Select(label => (ulong)(First + label)))
            .Build();
        Assert.Equal(names, dataset.Features[0].Levels);
        Assert.Equal(names, dataset.Features[1].Levels);
        Assert.Equal(FeatureType.Numeric, dataset.Features[2].Type);
        Assert.Equal(names, dataset.ClassNames);

        using DataTable table = Table(
            ["key", "class"],
            [.. s_classes.Select(c => new object[] { names[c], names[c] })]
        );
        using Dataset texts = Dataset.From(table, "class");
        Assert.Equal(names, texts.Features[0].Levels);
        Assert.Equal(names, texts.ClassNames);
    }

    [Fact]
    public void ACellThatIsNoSingleValueIsRefusedUnlessIgnored()
    {
        using var builder = new DatasetBuilder();
        object[] cells = [new float[1], new List<int>(), new SqlBinary([1]), new object()];
        Assert.All(cells, cell =>
        {
            var error = Assert.Throws<ArgumentException>(() => builder.AddColumn("v", ["a", cell]));
            Assert.Contains("Row 1 of the column 'v'", error.Message);
            Assert.Throws<ArgumentException>(() => builder.SetLabels(["a", cell]));
        });

        using DataTable table = Table(["stamp", "a", "class"], [new byte[1], 1, "p"], [new byte[2], 2, "q"]);
        Assert.Throws<ArgumentException>(() => Dataset.From(table, "class"));
        using Dataset dataset = Dataset.From(table, "class", new() { Ignore = ["stamp"] });
        Assert.Equal(["ignored", null], dataset.Features.Select(feature => feature.LeftOut));
    }

    [Fact]
    public void ClassWeightsFindClassesByTheirDotNetSpelling()
    {
        using Dataset dataset = Dataset.From(
            s_classes.Select(label => new double[] { label }).ToArray(),
            s_classes.Select(label => label == 1)
        );
        ClassWeight typed = ClassWeight.Of(new Dictionary<bool, double> { [true] = 2 });
        Assert.Equal("true=2", typed.ToString());
        Assert.All([typed, ClassWeight.Of([new(true.ToString(), 2)])], weight => Assert.Equal(
                ["x1"],
                new Selector { ClassWeight = weight }
                    .Select(dataset)
                    .Names
            ));
    }

    [Fact]
    public void CancellingStopsACopy()
    {
        using var source = new CancellationTokenSource();
        int drawn = 0;
        IEnumerable<int> Cells()
        {
            for (; drawn < 1000; drawn++)
            {
                if (drawn == 10)
                {
                    source.Cancel();
                }

                yield return drawn;
            }
        }

        using var builder = new DatasetBuilder(source.Token);
        Assert.Throws<OperationCanceledException>(() => builder.AddColumn("a", Cells()));
        Assert.Equal(10, drawn);
        Assert.Throws<OperationCanceledException>(() => builder.AddMatrix(new Planted().Jagged));

        using FileStream stream = File.OpenRead(Checkout.Wine);
        Assert.Throws<OperationCanceledException>(() => Dataset.Read(stream, cancellationToken: source.Token));
        Assert.Equal(0, stream.Position);

        using DataTable table = Table(["a", "class"], [1, "p"], [2, "q"]);
        using DataTableReader reader = table.CreateDataReader();
        Assert.Throws<OperationCanceledException>(() => new Selector().Select(reader, "class", null, source.Token));
        Assert.True(reader.Read());
        Assert.Equal(1, reader[0]);
    }

    private static double Real(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private static DataTable Table(string[] names, params object[][] rows)
    {
        var table = new DataTable();
        table.Columns.AddRange([.. names.Select(name => new DataColumn(name, typeof(object)))]);
        Array.ForEach(rows, row => table.Rows.Add(row));
        return table;
    }

    private static DataTable Wine(Type type, Func<string, object> convert)
    {
        var table = new DataTable();
        table.Columns.AddRange([.. s_wine[0].Select(name => new DataColumn(name, type))]);
        Array.ForEach(s_wine[1..], row => table.Rows.Add([.. row.Select(convert)]));
        return table;
    }
}
