using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gbfrs.Tests;

/// <summary>Options and results through System.Text.Json.</summary>
public sealed class JsonTests : IDisposable
{
    private static readonly JsonSerializerOptions s_web = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    private readonly Dataset _wine = Dataset.Read(Checkout.Wine);

    [Fact]
    public void OptionsComeBackWhole()
    {
        ClassWeight[] weights =
        [
            ClassWeight.Auto,
            ClassWeight.Balanced,
            ClassWeight.Of([new("a=,b", 0.1), new("c", 2)]),
        ];
        Assert.All(weights, weight =>
        {
            var selector = new Selector
            {
                ClassWeight = weight,
                Fdr = 0.1,
                MaxRows = long.MaxValue,
                Methods = [Method.FarFie],
                Purity = null,
            };
            Assert.All(Copies(selector), copy => Assert.Equal(Values(selector), Values(copy)));
        });
        var reading = new ReadOptions
        {
            Header = false,
            Ignore = ["a,b"],
            Target = TargetKind.Number,
        };
        Assert.All(Copies(reading), copy => Assert.Equal(Values(reading), Values(copy)));
    }

    [Fact]
    public void OptionsCanBeWrittenByHand()
    {
        Selector selector = JsonSerializer.Deserialize<Selector>(
            """{"method": "Paper", "classWeight": {"a": 2}}""",
            s_web
        )!;
        Assert.Equal((Method.Paper, "a=2"), (selector.Method, selector.Get("class_weight")));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ClassWeight>("\"heavy\""));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ClassWeight>("""{"a": "b"}"""));
    }

    [Fact]
    public void ResultsComeBackWhole()
    {
        var selector = new Selector { Folds = 2, Features = 3 };
        Selection selection = selector.Select(_wine);
        Assert.All(Copies(selection), copy =>
            Assert.Equal(selection.Report(ReportFormat.Json), copy.Report(ReportFormat.Json))
        );
        Assert.All(Copies(selection.Selected[0]), copy => Assert.Equivalent(selection.Selected[0], copy));

        Evaluation evaluation = selector.Evaluate(_wine);
        Assert.All(Copies(evaluation), copy =>
        {
            Assert.Equivalent(evaluation, copy);
            Assert.Equal(evaluation.Report(), copy.Report());
        });

        using Suspects suspects = selector.FindSuspects(_wine, selection);
        Assert.All(Copies(suspects), copy => Assert.Equivalent(suspects.Worst(5), copy.Worst(5)));
        Assert.All(Copies(suspects.Worst(5)), copy => Assert.Equivalent(suspects.Worst(5), copy));

        using Balls balls = selector.GenerateBalls(_wine);
        Assert.Equivalent(balls[0], JsonSerializer.Deserialize<Ball[]>(JsonSerializer.Serialize(balls))![0]);
    }

    public void Dispose() => _wine.Dispose();

    private static T[] Copies<T>(T value) =>
        [
            JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value))!,
            JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, s_web), s_web)!,
        ];

    private static string[] Values(OptionSet options) =>
        [.. GbfrsLibrary.Options.Select(option => options.Get(option.Name))];
}
