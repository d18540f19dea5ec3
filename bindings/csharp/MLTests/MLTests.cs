using System.IO.Compression;
using Gbfrs.ML;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.Tests;

/// <summary>The pipeline step, on rows whose labels follow from the product of slots 2 and 5.</summary>
public sealed class MLTests
{
    private const int Slots = 8;
    private static readonly int[] s_pair = [2, 5];
    private static readonly Row[] s_rows = [.. Rows(600)];
    private readonly MLContext _ml = new(seed: 1);
    private readonly Selector _two = new() { Features = 2 };

    private TransformsCatalog.FeatureSelectionTransforms Catalog => _ml.Transforms.FeatureSelection;

    private IDataView Data => _ml.Data.LoadFromEnumerable(s_rows);

    [Theory]
    [InlineData(nameof(Row.Label), TargetKind.Class)]
    [InlineData(nameof(Row.Word), TargetKind.Class)]
    [InlineData(nameof(Row.Code), TargetKind.Class)]
    [InlineData("Key", TargetKind.Class)]
    [InlineData(nameof(Row.Amount), TargetKind.Number)]
    public void EveryTypeOfLabelFindsThePair(string label, TargetKind target)
    {
        IDataView data = _ml.Transforms.Conversion.MapValueToKey("Key", nameof(Row.Word)).Fit(Data).Transform(Data);
        Selection selection = Catalog.SelectFeaturesBasedOnGbfrs("Features", null, label, _two).Fit(data).Selection;
        Assert.Equal(s_pair, selection.Indices.Order());
        Assert.Equal((target, label), (selection.Target, selection.LabelName));
        if (label is "Key" or nameof(Row.Word))
        {
            Assert.Equal(["other", "same"], selection.ClassNames.Order());
            Assert.Equal(1, selection.UnlabeledRowCount);
        }
    }

    [Fact]
    public void SurvivalFindsThePair()
    {
        Selection selection = Catalog
            .SelectFeaturesBasedOnGbfrs("Features", null, nameof(Row.Time), _two, eventColumnName: nameof(Row.Died))
            .Fit(Data)
            .Selection;
        Assert.Equal(s_pair, selection.Indices.Order());
        Assert.Equal(TargetKind.Survival, selection.Target);
    }

    [Theory]
    [InlineData(Method.Robust, 70_000)]
    [InlineData(Method.Frs, 200)]
    public void WeightsCountsAndBatchesGiveTheSelectionOfTheSameRowsInMemory(Method method, int count)
    {
        Row[] rows = [.. Rows(count)];
        var selector = new Selector(_two) { Method = method, MaxRows = 1000 };
        using Dataset dataset = new DatasetBuilder()
            .AddMatrix([.. rows.SelectMany(row => row.Features)], Slots)
            .SetLabels(rows.Select(row => row.Label))
            .SetWeights([.. rows.Select(row => (double)row.Weight)])
            .SetCounts([.. rows.Select(row => (double)row.Count)])
            .Build();
        Selection expected = selector.Select(dataset);
        Selection selection = Catalog
            .SelectFeaturesBasedOnGbfrs(
                "Features",
                selector: selector,
                exampleWeightColumnName: "Weight",
                countColumnName: "Count"
            )
            .Fit(_ml.Data.LoadFromEnumerable(rows))
            .Selection;
        Assert.Equal(expected.Indices, selection.Indices);
        Assert.Equal(expected.RowCount, selection.RowCount);
        Assert.Equal(expected.Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void SparseVectorsStaySparseAndKeepTheirNames()
    {
        var random = new Random(1);
        string[] telling = ["refund", "urgent", "prize"];
        IDataView texts = _ml.Data.LoadFromEnumerable(
            s_rows
                .Select(
                    (_, row) =>
                        new Row
                        {
                            Label = row % 2 == 0,
                            Word =
                                $"{(row % 2 == 0 ? telling[row % 3] : "")} w{random.Next(5000)} w{random.Next(5000)}",
                        }
                )
                .ToArray()
        );
        var model = _ml
            .Transforms.Text.ProduceWordBags("Words", nameof(Row.Word), ngramLength: 1)
            .Append(Catalog.SelectFeaturesBasedOnGbfrs("Chosen", "Words", selector: new() { Features = 3 }))
            .Fit(texts);
        IDataView output = model.Transform(texts);
        Assert.Equal(telling.Order(), model.LastTransformer.Selection.Names.Order());
        Assert.Equal(telling.Order(), SlotNames(output.Schema["Chosen"]).Order());

        VBuffer<float>[] vectors = [.. output.GetColumn<VBuffer<float>>("Chosen").Take(2).Skip(1)];
        Assert.Equal((3, 0), (vectors[0].Length, vectors[0].GetValues().Length));
    }

    [Fact]
    public void AMillionSlotsAreNeverMadeDense()
    {
        // Dense, these rows would take 16 GB.
        var random = new Random(1);
        WideRow[] rows =
        [
            .. Enumerable
                .Range(0, 2000)
                .Select(row => new WideRow
                {
                    Label = row % 2 == 0,
                    Features = new(1_000_000, 2, [1, row % 2], [random.Next(900_000), 900_001]),
                }),
        ];
        Selection selection = Catalog
            .SelectFeaturesBasedOnGbfrs("Features")
            .Fit(_ml.Data.LoadFromEnumerable(rows))
            .Selection;
        Assert.Equal([900_001], selection.Indices);
    }

    [Fact]
    public void ASavedModelPredictsTheSameAndNeedsNoGbfrs()
    {
        ITransformer model = Catalog.SelectFeaturesBasedOnGbfrs("Features", selector: _two).Fit(Data);
        using var file = new MemoryStream();
        _ml.Model.Save(model, Data.Schema, file);
        ITransformer loaded = new MLContext().Model.Load(file, out _);
        Assert.All([model, loaded], each =>
        {
            using var engine = _ml.Model.CreatePredictionEngine<Row, Reduced>(each);
            Assert.Equal([s_rows[7].Features[2], s_rows[7].Features[5]], engine.Predict(s_rows[7]).Features);
        });
        Assert.All(new ZipArchive(file).Entries, entry =>
            Assert.DoesNotContain("Gbfrs", new StreamReader(entry.Open()).ReadToEnd())
        );
    }

    [Fact]
    public void FdrKeepsWhatIsRelevantWhichMayBeNothing()
    {
        var selector = new Selector { Fdr = 0.01 };
        Assert.Equal(
            s_pair,
            Catalog.SelectFeaturesBasedOnGbfrs("Features", selector: selector).Fit(Data).Selection.Indices.Order()
        );

        GbfrsFeatureSelectingTransformer none = Catalog
            .SelectFeaturesBasedOnGbfrs("Features", null, nameof(Row.Count), selector)
            .Fit(Data);
        Assert.Empty(none.Selection.Indices);
        Assert.Equal([0f], none.Transform(Data).GetColumn<float[]>("Features").First());
    }

    [Theory]
    [InlineData(DataKind.SByte)]
    [InlineData(DataKind.Byte)]
    [InlineData(DataKind.Int16)]
    [InlineData(DataKind.UInt16)]
    [InlineData(DataKind.UInt64)]
    public void KeysOfAnyNumericTypeKeepTheirNames(DataKind kind)
    {
        Row[] rows = [.. s_rows.Select((row, i) => new Row { Features = row.Features, Word = i % 3 == 0 ? "7" : "4" })];
        IDataView data = _ml.Data.LoadFromEnumerable(rows);
        Selection selection = _ml
            .Transforms.Conversion.ConvertType("Key", nameof(Row.Word), kind)
            .Append(_ml.Transforms.Conversion.MapValueToKey("Key"))
            .Append(Catalog.SelectFeaturesBasedOnGbfrs("Features", null, "Key", _two))
            .Fit(data)
            .LastTransformer.Selection;
        Assert.Equal(["4", "7"], selection.ClassNames.Order());
    }

    [Fact]
    public void SlotsMayHaveAnyCharacterInTheirNames()
    {
        IDataView texts = _ml.Data.LoadFromEnumerable(
            s_rows.Select(row => new Row { Label = row.Label, Word = row.Label ? "box a\0b" : "box \uD83D" }).ToArray()
        );
        var model = _ml
            .Transforms.Text.ProduceWordBags("Words", nameof(Row.Word), ngramLength: 1)
            .Append(Catalog.SelectFeaturesBasedOnGbfrs("Words", selector: _two))
            .Fit(texts);
        Assert.Equal([@"\uD83D", @"a\u0000b"], model.LastTransformer.Selection.Names.Order(StringComparer.Ordinal));
        Assert.Contains("a\0b", SlotNames(model.Transform(texts).Schema["Words"]));
    }

    [Fact]
    public void WarningsReachTheContextsLog()
    {
        List<string> logged = [];
        _ml.Log += (_, line) => logged.Add(line.RawMessage);
        Selection selection = Catalog.SelectFeaturesBasedOnGbfrs("Features", null, "Word").Fit(Data).Selection;
        Assert.Contains(Assert.Single(selection.Warnings, warning => warning.Contains("no label")), logged);
    }

    [Fact]
    public void TheSelectionServesTheVectorsOfTheStep()
    {
        GbfrsFeatureSelectingTransformer step = Catalog
            .SelectFeaturesBasedOnGbfrs("Features", selector: new() { Features = 3, Include = ["x8"] })
            .Fit(Data);
        double[][] row = [[.. s_rows[0].Features.Select(cell => (double)cell)]];
        Assert.Equal(7, step.Selection.Indices[0]);
        Assert.Equal(
            step.Transform(Data).GetColumn<float[]>("Features").First(),
            step.Selection.ApplyInColumnOrder(row)[0].Select(cell => (float)cell)
        );
    }

    [Fact]
    public void GroupsEntriesAndEventValuesGiveTheSelectionOfTheSameRowsInMemory()
    {
        Row[] rows = [.. Rows(70_000)];
        var selector = new Selector(_two) { MaxRows = 1000, Adjust = ["x1"] };
        using Dataset dataset = new DatasetBuilder()
            .AddMatrix([.. rows.SelectMany(row => row.Features)], Slots)
            .SetNumericTarget([.. rows.Select(row => row.Time)])
            .SetEvents(rows.Select(row => row.Weight))
            .SetEntries([.. rows.Select(row => row.Start)])
            .SetGroups(rows.Select(row => row.Patient))
            .Build(new() { EventValue = ["1", "3"] });
        var options = new GbfrsFeatureSelectionOptions
        {
            Selector = selector,
            LabelColumnName = nameof(Row.Time),
            EventColumnName = nameof(Row.Weight),
            EventValues = ["1", "3"],
            EntryColumnName = nameof(Row.Start),
            GroupColumnName = nameof(Row.Patient),
        };
        IDataView data = _ml.Data.LoadFromEnumerable(rows);
        Selection selection = Catalog.SelectFeaturesBasedOnGbfrs(options).Fit(data).Selection;
        Assert.Equal(s_pair, selection.IndicesInColumnOrder);
        Assert.Equal(selector.Select(dataset).Scores, selection.Scores, (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact]
    public void SeveralOutcomesFindThePairAndAModelPredictsThem()
    {
        var options = new GbfrsFeatureSelectionOptions
        {
            Selector = _two,
            OutcomeColumnNames = [nameof(Row.Word), nameof(Row.Amount)],
            FitModel = true,
        };
        GbfrsFeatureSelectingTransformer step = Catalog.SelectFeaturesBasedOnGbfrs(options).Fit(Data);
        Assert.Equal(s_pair, step.Selection.IndicesInColumnOrder);
        var predicted = step.Model!.PredictOutcomes(new Dictionary<string, float> { ["x3"] = -0.7f, ["x6"] = 0.7f });
        Assert.Equal("other", predicted[nameof(Row.Word)].Label);
        Assert.Equal(-0.49, predicted[nameof(Row.Amount)].Value, 0.2);
    }

    [Fact]
    public void ColumnsThatCannotBeUsedAreNamed()
    {
        string Refusal(GbfrsFeatureSelectingEstimator step) =>
            Assert.Throws<ArgumentOutOfRangeException>(() => step.Fit(Data)).Message;

        Assert.Contains("'Absent'", Refusal(Catalog.SelectFeaturesBasedOnGbfrs("Features", null, "Absent")));
        Assert.Contains("'Amount' must be a vector", Refusal(Catalog.SelectFeaturesBasedOnGbfrs("Amount")));
        Assert.Contains(
            "'Features' must be a key",
            Refusal(Catalog.SelectFeaturesBasedOnGbfrs("Features", null, "Features"))
        );
        Assert.Contains(
            "'Word' must be a number",
            Refusal(Catalog.SelectFeaturesBasedOnGbfrs("Features", exampleWeightColumnName: "Word"))
        );
        Assert.Throws<ArgumentException>(() =>
            Catalog.SelectFeaturesBasedOnGbfrs("Features", target: TargetKind.Survival)
        );
        Assert.Throws<GbfrsDataException>(() =>
            Catalog.SelectFeaturesBasedOnGbfrs("Features").Fit(_ml.Data.LoadFromEnumerable<Row>([]))
        );
        Assert.Contains(
            "'Count' holds 2",
            Assert
                .Throws<GbfrsDataException>(() =>
                    Catalog.SelectFeaturesBasedOnGbfrs("Features", null, "Time", eventColumnName: "Count").Fit(Data)
                )
                .Message
        );
    }

    private static IEnumerable<string> SlotNames(DataViewSchema.Column column)
    {
        VBuffer<ReadOnlyMemory<char>> names = default;
        column.GetSlotNames(ref names);
        return names.DenseValues().Select(name => name.ToString());
    }

    private static IEnumerable<Row> Rows(int count)
    {
        var random = new Random(1);
        for (int row = 0; row < count; row++)
        {
            float[] cells = [.. Enumerable.Range(0, Slots).Select(_ => (2 * random.NextSingle()) - 1)];
            float product = cells[2] * cells[5];
            yield return new Row
            {
                Features = cells,
                Label = product > 0,
                Word =
                    row == 9 ? ""
                    : product > 0 ? "same"
                    : "other",
                Code = Math.Sign(product),
                Amount = product,
                Time = -Math.Log(1 - random.NextDouble()) * Math.Exp(6 * product),
                Died = row % 5 != 0,
                Weight = 1 + (row % 3),
                Count = 1 + (row % 2),
                Start = row % 2 * 1e-12,
                Patient = row % 5000,
            };
        }
    }

    private sealed class Row
    {
        [VectorType(Slots)]
        public float[] Features { get; set; } = new float[Slots];

        public bool Label { get; set; }

        public string Word { get; set; } = "";

        public int Code { get; set; }

        public float Amount { get; set; }

        public double Time { get; set; }

        public bool Died { get; set; }

        public float Weight { get; set; }

        public int Count { get; set; }

        public double Start { get; set; }

        public int Patient { get; set; }
    }

    private sealed class WideRow
    {
        [VectorType(1_000_000)]
        public VBuffer<double> Features { get; set; }

        public bool Label { get; set; }
    }

    private sealed class Reduced
    {
        public float[] Features { get; set; } = [];
    }
}
