using System.Collections.ObjectModel;
using System.Globalization;

namespace Gbfrs;

public sealed partial class Selector
{
    /// <summary>The selection method; <see cref="Method.Robust"/> by default.</summary>
    public Method Method
    {
        get => GetChoice<Method>("method");
        set => SetChoice("method", value);
    }

    /// <summary>Choose exactly this many features; null lets the method decide.</summary>
    public int? Features
    {
        get => GetCount("features");
        set => SetInteger("features", value, Auto);
    }

    /// <summary>Choose at most this many features; null for no limit.</summary>
    public int? MaxFeatures
    {
        get => GetCount("max_features");
        set => SetInteger("max_features", value, All);
    }

    /// <summary>
    /// Choose every relevant feature, at this false discovery rate; the selection may then be empty. Null chooses a
    /// small set that predicts well.
    /// </summary>
    public double? Fdr
    {
        get => GetReal("fdr");
        set => SetReal("fdr", value, None);
    }

    /// <summary>
    /// Select again on so many random halves of the rows, to fill <see cref="Selection.Frequencies"/>; 0 by default.
    /// </summary>
    public int Resamples
    {
        get => GetCount("resamples").GetValueOrDefault();
        set => Set("resamples", value);
    }

    /// <summary>Features that must be chosen, by name.</summary>
    public IReadOnlyList<string> Include
    {
        get => GetList("include");
        set => Set("include", value);
    }

    /// <summary>Features that may not be chosen, by name.</summary>
    public IReadOnlyList<string> Exclude
    {
        get => GetList("exclude");
        set => Set("exclude", value);
    }

    /// <summary>Whether to drop chosen features that later ones have made redundant.</summary>
    public bool Prune
    {
        get => GetFlag("prune");
        set => SetFlag("prune", value);
    }

    /// <summary>How much each class counts.</summary>
    public ClassWeight ClassWeight
    {
        get => new(GetList("class_weight"));
        set => Set("class_weight", Guard.NotNull(value, nameof(value)).Items);
    }

    /// <summary>
    /// For <see cref="Method.Robust"/>, the most rows that the search works on. Null lets the method decide, and
    /// <see cref="long.MaxValue"/> lifts the bound.
    /// </summary>
    public long? MaxRows
    {
        get => Get("max_rows") == All ? long.MaxValue : GetInteger("max_rows");
        set => SetInteger("max_rows", value == long.MaxValue ? null : value, value is null ? Auto : All);
    }

    /// <summary>
    /// For <see cref="Method.Paper"/>, the share of a ball's rows that must carry its label; null cross-validates it.
    /// </summary>
    public double? Purity
    {
        get => GetReal("purity");
        set => SetReal("purity", value, Auto);
    }

    /// <summary>For <see cref="Method.Paper"/>, what to do with overlapping balls of different labels.</summary>
    public Overlap Overlap
    {
        get => GetChoice<Overlap>("overlap");
        set => SetChoice("overlap", value);
    }

    /// <summary>For <see cref="Method.Paper"/> and <see cref="Method.Frs"/>, the rule that ends the search.</summary>
    public StopRule Stop
    {
        get => GetChoice<StopRule>("stop");
        set => SetChoice("stop", value);
    }

    /// <summary>For <see cref="StopRule.Significance"/>, a feature must add more than this to the dependency.</summary>
    public double MinSignificance
    {
        get => ParseReal(Get("min_significance"));
        set => Set("min_significance", value);
    }

    /// <summary>
    /// For <see cref="Method.Fnrs"/>, <see cref="Method.Handi"/> and <see cref="Method.FsNdem"/>, the neighbourhood's
    /// radius; null cross-validates it.
    /// </summary>
    public double? Radius
    {
        get => GetReal("radius");
        set => SetReal("radius", value, Auto);
    }

    /// <summary>
    /// For <see cref="Method.Fnrs"/>, the inclusion that puts a row in the positive region; null cross-validates it.
    /// </summary>
    public double? Inclusion
    {
        get => GetReal("inclusion");
        set => SetReal("inclusion", value, Auto);
    }

    /// <summary>For <see cref="Method.FarFie"/>, the distance at which similarity reaches 0.</summary>
    public double Width
    {
        get => ParseReal(Get("width"));
        set => Set("width", value);
    }

    /// <summary>The methods that an evaluation compares. Empty takes <see cref="Method"/>.</summary>
    public IReadOnlyList<Method> Methods
    {
        get => GetList("methods").Select(Words.Parse<Method>).ToReadOnly();
        set => Set("methods", Guard.NotNull(value, nameof(value)).Select(method => Words.Of(method)));
    }

    /// <summary>Folds of an evaluation's cross-validation.</summary>
    public int Folds
    {
        get => GetCount("folds").GetValueOrDefault();
        set => Set("folds", value);
    }

    /// <summary>How often the cross-validation is repeated.</summary>
    public int Repeats
    {
        get => GetCount("repeats").GetValueOrDefault();
        set => Set("repeats", value);
    }

    /// <summary>Neighbours in the vote by which an evaluation classifies.</summary>
    public int Neighbors
    {
        get => GetCount("neighbors").GetValueOrDefault();
        set => Set("neighbors", value);
    }

    /// <summary>The shares of training labels that an evaluation flips.</summary>
    public IReadOnlyList<double> LabelNoise
    {
        get => GetReals("label_noise");
        set => SetReals("label_noise", value);
    }

    /// <summary>
    /// The sizes of uniform noise that an evaluation adds to every cell, as shares of its column's range.
    /// </summary>
    public IReadOnlyList<double> AttributeNoise
    {
        get => GetReals("attribute_noise");
        set => SetReals("attribute_noise", value);
    }

    /// <summary>Whether label noise reaches the test rows too.</summary>
    public TestLabels TestLabels
    {
        get => GetChoice<TestLabels>("test_labels");
        set => SetChoice("test_labels", value);
    }

    /// <summary>The seed of every random choice; 0 by default.</summary>
    public long Seed
    {
        get => GetInteger("seed").GetValueOrDefault();
        set => Set("seed", value);
    }

    internal static bool Owns(OptionInfo option) => option.Group is "select" or "evaluate" or "run";

    private protected override bool Takes(OptionInfo option) => Owns(option);

    private int? GetCount(string name) => GetInteger(name) is long count ? (int)Math.Min(count, int.MaxValue) : null;

    private ReadOnlyCollection<double> GetReals(string name) => GetList(name).Select(ParseReal).ToReadOnly();

    private void SetReals(string name, IEnumerable<double> value) =>
        Set(name, Guard.NotNull(value, nameof(value)).Select(real => real.ToString("R", CultureInfo.InvariantCulture)));
}
