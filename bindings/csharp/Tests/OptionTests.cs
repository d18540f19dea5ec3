using System.Globalization;
using System.Reflection;

namespace Gbfrs.Tests;

public sealed class OptionTests
{
    public static TheoryData<string, object?, string> Values =>
        new()
        {
            { "label", "größe", "größe" },
            { "label", null, "" },
            { "weights", "w", "w" },
            { "counts", "n", "n" },
            { "event", "died", "died" },
            { "event_value", List("2", "3"), "2,3" },
            { "entry", "from", "from" },
            { "group", "id", "id" },
            { "outcomes", List("y_*"), "y_*" },
            { "ordered", true, "true" },
            { "adjust", List("age"), "age" },
            { "together", List("hue_*"), "hue_*" },
            { "labels", "samples.csv", "samples.csv" },
            { "transpose", true, "true" },
            { "fdr", 0.05, "0.05" },
            { "fdr", null, "none" },
            { "resamples", 20, "20" },
            { "header", true, "yes" },
            { "header", false, "no" },
            { "header", null, "auto" },
            { "skip", 5_000_000_000, "5000000000" },
            { "missing", List("-", "k.A."), "-,k.A." },
            { "ignore", List("a,b", @"c\", "温度😀"), @"a\,b,c\\,温度😀" },
            { "nominal", List("a"), "a" },
            { "numeric", List("b"), "b" },
            { "include", List("a", "b"), "a,b" },
            { "exclude", List<string>(), "" },
            { "features", 3, "3" },
            { "features", null, "auto" },
            { "max_features", 4, "4" },
            { "max_features", null, "all" },
            { "prune", true, "true" },
            { "class_weight", ClassWeight.Balanced, "balanced" },
            { "class_weight", ClassWeight.None, "none" },
            { "class_weight", ClassWeight.Of([new("a,b", 2.5), new("c", 1)]), @"a\,b=2.5,c=1" },
            { "max_rows", 5_000_000_000, "5000000000" },
            { "max_rows", long.MaxValue, "all" },
            { "max_rows", null, "auto" },
            { "purity", 0.75, "0.75" },
            { "purity", null, "auto" },
            { "min_significance", 0.125, "0.125" },
            { "radius", 0.2, "0.2" },
            { "inclusion", 0.9, "0.9" },
            { "width", 0.5, "0.5" },
            { "methods", List(Method.FarFie, Method.Paper), "far-fie,paper" },
            { "tolerance", 0.25, "0.25" },
            { "folds", 3, "3" },
            { "repeats", 2, "2" },
            { "neighbors", 7, "7" },
            { "label_noise", List(0, 0.25), "0,0.25" },
            { "attribute_noise", List(0.5), "0.5" },
            { "seed", long.MaxValue, "9223372036854775807" },
            { "threads", 2, "2" },
            { "threads", null, "auto" },
        };

    [Theory]
    [MemberData(nameof(Values), DisableDiscoveryEnumeration = true)]
    public void PropertiesSetAndGetTheirOptionInAnyCulture(string name, object? value, string text)
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;

        (OptionSet options, PropertyInfo property) = PropertyOf(
            GbfrsLibrary.Options.Single(option => option.Name == name)
        );
        property.SetValue(options, value);
        Assert.Equal(text, options.Get(name));
        Assert.Equal(value, property.GetValue(options));
    }

    [Fact]
    public void EveryOptionHasAPropertyThatKeepsItsDefault() => Assert.All(GbfrsLibrary.Options, option =>
        {
            (OptionSet options, PropertyInfo property) = PropertyOf(option);
            property.SetValue(options, property.GetValue(options));
            Assert.Equal(option.Default, options.Get(option.Name));
            Assert.NotEmpty(option.Help);
        });

    [Fact]
    public void EveryChoiceHasAMemberForEachWord() =>
        Assert.All(GbfrsLibrary.Options.Where(option => option.Type == "choice"), option =>
        {
            (OptionSet options, PropertyInfo property) = PropertyOf(option);
            object?[] members = property.PropertyType.IsEnum
                ? [.. Enum.GetValues(property.PropertyType).Cast<object>().Except([TargetKind.Several])]
                : [null, true, false];
            IEnumerable<string> words = members.Select(member =>
            {
                property.SetValue(options, member);
                Assert.Equal(member, property.GetValue(options));
                return options.Get(option.Name);
            });
            Assert.Equal(option.Range.Split([", or ", ", ", " or "], StringSplitOptions.None), words);
        });

    [Fact]
    public void ARefusedValueChangesNothing()
    {
        var selector = new Selector { Purity = 0.7 };
        Assert.Contains("0 to 1", Assert.Throws<GbfrsOptionException>(() => selector.Purity = 1.5).Message);
        Assert.Throws<GbfrsOptionException>(() => selector.Purity = double.NaN);
        Assert.Throws<GbfrsOptionException>(() => selector.Method = (Method)99);
        Assert.Contains("puirty", Assert.Throws<GbfrsOptionException>(() => selector.Get("puirty")).Message);
        Assert.Equal((0.7, Method.Robust), (selector.Purity, selector.Method));
    }

    [Fact]
    public void AnOptionThatWouldHaveNoEffectIsRefused()
    {
        Assert.Contains(
            "belongs to ReadOptions",
            Assert.Throws<GbfrsOptionException>(() => new Selector().Set("ignore", "a")).Message
        );
        Assert.Contains(
            "belongs to Selector",
            Assert.Throws<GbfrsOptionException>(() => new ReadOptions().Set("features", 2)).Message
        );
    }

    [Fact]
    public void CopiesAreIndependent()
    {
        var selector = new Selector { Features = 2, Seed = 7 };
        var copy = new Selector(selector) { Features = 3 };
        Assert.Equal((2, 3, 7), (selector.Features, copy.Features, copy.Seed));
        Assert.Equal("y", new ReadOptions(new ReadOptions { Label = "y" }).Label);
    }

    [Fact]
    public void ThePackageAndTheNativeLibraryShareOneVersion()
    {
        Assert.Equal(typeof(Selector).Assembly.GetName().Version!.ToString(3), GbfrsLibrary.Version);
        Assert.Contains(GbfrsLibrary.Version, GbfrsLibrary.BuildInfo);
        Assert.Contains(GbfrsLibrary.InstructionSet, GbfrsLibrary.BuildInfo);
    }

    private static T[] List<T>(params T[] items) => items;

    private static (OptionSet Options, PropertyInfo Property) PropertyOf(OptionInfo option)
    {
        OptionSet options = option.Group is "read" or "table" ? new ReadOptions() : new Selector();
        string name = option.Name == "decimal" ? "DecimalMark" : option.Name.Replace("_", "");
        PropertyInfo? property = options
            .GetType()
            .GetProperty(name, BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase);
        Assert.True(property is not null, $"The option {option.Name} has no property.");
        return (options, property);
    }
}
