using System.Text.Json.Nodes;

namespace Gbfrs.Tests;

/// <summary>The cases that C, R, Java and C# all run, held to their expectations and to what C got.</summary>
public sealed class SharedCasesTests
{
    private static readonly JsonNode s_file = ReadJson("tests/cases/cases.json");

    public static TheoryData<string> Names => [.. Cases.Select(item => (string)item["name"]!)];

    private static IEnumerable<JsonNode> Cases => s_file["cases"]!.AsArray()!;

    [Theory]
    [MemberData(nameof(Names))]
    public void Case(string name)
    {
        JsonNode item = Cases.Single(item => (string?)item["name"] == name);
        if (item["error"] is JsonNode error)
        {
            Type type = (string?)error["status"] switch
            {
                "argument" => typeof(ArgumentException),
                "option" => typeof(GbfrsOptionException),
                "data" => typeof(GbfrsDataException),
                _ => typeof(FileNotFoundException),
            };

            // C# spells the option "features" as Features.
            string message = Assert.Throws(type, () => Run(item)).Message;
            Assert.Contains((string)error["contains"]!, message, StringComparison.OrdinalIgnoreCase);
            return;
        }

        Selection selection = Run(item);
        Check(item["expect"]!, selection, (double?)item["expect"]!["tolerance"] ?? 1e-9);
        JsonNode fromC = FromC(item);
        Assert.Equal(Values<string>(fromC["selected"]), selection.Names);
        Check(fromC, selection, 1e-9);
    }

    private static JsonNode FromC(JsonNode item) => ReadJson("build/cases-from-c.json")[(string)item["name"]!]!;

    private static JsonNode ReadJson(string path) => JsonNode.Parse(File.ReadAllText(Checkout.PathOf(path)))!;

    private static T[] Values<T>(JsonNode? list) =>
        [.. list!.AsArray().Select(item => item is null ? default! : item.GetValue<T>())];

    private static void Check(JsonNode expected, Selection selection, double tolerance)
    {
        // Run checks the predictions, while it holds the dataset.
        var keys = expected.AsObject().Where(pair => pair.Key is not ("tolerance" or "predictions"));
        foreach ((string key, JsonNode? value) in keys)
        {
            Action check = key switch
            {
                "selected" => () => Assert.Equal(Values<string>(value), selection.Names),
                "selected_set" => () => Assert.Equivalent(Values<string>(value), selection.Names, strict: true),
                "scores" => () =>
                    Assert.Equal(Values<double>(value), selection.Scores, (a, b) => Math.Abs(a - b) <= tolerance),
                "stop_reason" => () => Assert.Equal((string?)value, selection.StopReason),
                "rows" => () => Assert.Equal((long?)value, selection.RowCount),
                "warning" => () => Assert.Contains((string)value!, string.Join('\n', selection.Warnings)),
                _ => () => Assert.Fail($"The cases expect '{key}', which is not checked."),
            };
            check();
        }
    }

    private static Selection Run(JsonNode item)
    {
        var reading = new ReadOptions();
        var selector = new Selector();
        foreach ((string name, JsonNode? value) in item["options"]!.AsObject())
        {
            bool reads = GbfrsLibrary.Options.Any(option => option.Name == name && option.Group is "read" or "table");
            (reads ? (OptionSet)reading : selector).Set(name, (string)value!);
        }

        JsonNode table = s_file["tables"]![(string)item["table"]!]!;
        if ((int?)item["batch_rows"] is int size)
        {
            using var summary = new Summary(selector, reading);
            for (int first = 0; first < table["columns"]![0]!["values"]!.AsArray().Count; first += size)
            {
                using DatasetBuilder batch = Columns(table, first..(first + size));
                summary.Add(batch, first);
            }

            return summary.Select();
        }

        using Dataset dataset = (string?)table["file"] is string file
            ? Dataset.Read(Checkout.PathOf(file), reading)
            : Build(table, reading);
        Selection selection = selector.Select(dataset);
        if ((int?)item["predict"] is int rows)
        {
            using GbfrsModel model = selector.Fit(dataset, selection);
            Predictions predictions = model.PredictFromFile(Checkout.PathOf((string)table["file"]!));
            Assert.Equal(
                Values<double>(FromC(item)["predictions"]),
                Enumerable.Range(0, rows).SelectMany(row => Outputs(predictions, row)),
                (a, b) => Math.Abs(a - b) <= 1e-9
            );
        }

        return selection;
    }

    private static IEnumerable<double> Outputs(Predictions predictions, int row) =>
        predictions.Outcomes.SelectMany(outcome =>
        {
            PredictedValue value = predictions.For(outcome.Name)[row];
            return outcome.Target == TargetKind.Class
                ? outcome.ClassNames.Select(name => value.Probabilities[name])
                : [value.Value];
        });

    private static DatasetBuilder Columns(JsonNode table, Range rows)
    {
        var builder = new DatasetBuilder();
        foreach (JsonNode? column in table["columns"]!.AsArray())
        {
            (string name, JsonNode? values) = ((string)column!["name"]!, column["values"]);
            string[] levels = column["levels"] is JsonNode given ? Values<string>(given) : [];
            _ = (string?)column["type"] switch
            {
                "numeric" => builder.AddColumn(name, Values<double?>(values)[rows]),
                "nominal" => builder.AddColumn(name, Values<string?>(values)[rows]),
                _ => builder.AddOrdinal(
                    name,
                    [.. Values<string?>(values)[rows].Select(level => Array.IndexOf(levels, level))],
                    levels
                ),
            };
        }

        return builder;
    }

    private static Dataset Build(JsonNode table, ReadOptions options)
    {
        using DatasetBuilder builder = Columns(table, ..);
        if (table["weights"] is JsonNode weights)
        {
            builder.SetWeights(Values<double>(weights));
        }

        if (table["labels"] is JsonNode labels)
        {
            builder.SetLabels(Values<string?>(labels));
        }

        return builder.Build(options);
    }
}
