namespace Gbfrs.ML;

/// <summary>The columns and options of a <see cref="GbfrsFeatureSelectingEstimator"/>.</summary>
public sealed class GbfrsFeatureSelectionOptions
{
    /// <summary>The column that gets the chosen slots, in their original order.</summary>
    public string OutputColumnName { get; set; } = "Features";

    /// <summary>A vector of Single or Double with a known size. Null takes the output column.</summary>
    public string? InputColumnName { get; set; }

    /// <summary>A key, a boolean, a text or a number. Rows without one are left out.</summary>
    public string LabelColumnName { get; set; } = "Label";

    /// <summary>Several such columns in place of the label. One set of slots is chosen for them all.</summary>
    public IReadOnlyList<string> OutcomeColumnNames { get; set; } = [];

    /// <summary>
    /// The options, such as <see cref="Selector.Features"/>, <see cref="Selector.Ordered"/> and
    /// <see cref="Selector.Adjust"/>. Those that name features take the slots' names.
    /// </summary>
    public Selector? Selector { get; set; }

    /// <summary>What a numeric label is. By default it is a number if it looks continuous.</summary>
    public TargetKind Target { get; set; }

    /// <summary>A column that says how important each row is.</summary>
    public string? ExampleWeightColumnName { get; set; }

    /// <summary>A column that says how many rows each row stands for.</summary>
    public string? CountColumnName { get; set; }

    /// <summary>A column whose equal values mark the rows of one subject, site or other unit.</summary>
    public string? GroupColumnName { get; set; }

    /// <summary>For survival: a column that is true or 1 where the time in the label ended in the event.</summary>
    public string? EventColumnName { get; set; }

    /// <summary>The values of that column that are the event, if they are others. All the rest are censored.</summary>
    public IReadOnlyList<string> EventValues { get; set; } = [];

    /// <summary>For survival: a column of the time from which each row was at risk.</summary>
    public string? EntryColumnName { get; set; }

    /// <summary>Whether to fit <see cref="GbfrsFeatureSelectingTransformer.Model"/> as well.</summary>
    public bool FitModel { get; set; }
}
