using Microsoft.ML;

namespace Gbfrs.ML;

/// <summary>The columns that a selection reads, and what they hold.</summary>
internal sealed class Roles
{
    public Roles(GbfrsFeatureSelectionOptions options)
    {
        Features = options.InputColumnName ?? options.OutputColumnName;
        Labels = options.OutcomeColumnNames.Count > 0 ? [.. options.OutcomeColumnNames] : [options.LabelColumnName];
        (Weight, Count, Group) = (options.ExampleWeightColumnName, options.CountColumnName, options.GroupColumnName);
        (Event, EventValues, Entry) = (options.EventColumnName, [.. options.EventValues], options.EntryColumnName);
        Target = Event is null ? options.Target : TargetKind.Survival;
        bool fits = Event is null
            ? Target != TargetKind.Survival && Entry is null && EventValues.Length == 0
            : options.Target is TargetKind.Auto or TargetKind.Survival && Labels.Length == 1;
        if (!fits)
        {
            throw new ArgumentException(
                "Survival times, event values and entry times need an event column, and no other target takes one.",
                nameof(options)
            );
        }
    }

    public string Features { get; }

    /// <summary>The label, or several outcomes.</summary>
    public string[] Labels { get; }

    public TargetKind Target { get; }

    public string? Weight { get; }

    public string? Count { get; }

    public string? Group { get; }

    public string? Event { get; }

    public string[] EventValues { get; }

    public string? Entry { get; }

    public IEnumerable<string> All =>
        new[] { Features, Weight, Count, Group, Event, Entry }.OfType<string>().Concat(Labels).Distinct();

    /// <summary>Throws what ML.NET's own estimators throw for a column that is absent.</summary>
    public void RequireIn(IEnumerable<string> columns)
    {
        if (All.Except(columns).FirstOrDefault() is string absent)
        {
            throw Mismatch($"Could not find the column '{absent}'.");
        }
    }

    public static ArgumentOutOfRangeException Mismatch(string message, string parameter = "inputSchema") =>
        new(parameter, message);

    public static ArgumentOutOfRangeException Mismatch(DataViewSchema.Column column, string expected) =>
        Mismatch($"The column '{column.Name}' must be {expected}, but is {column.Type}.");
}
