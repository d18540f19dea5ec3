using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>What a <see cref="GbfrsModel"/> predicts: its label, or one of several outcomes.</summary>
public sealed class ModelOutcome
{
    [JsonConstructor]
    private ModelOutcome() { }

    internal ModelOutcome(ModelHandle model, int outcome)
    {
        Name = Fetch.Text((b, c, out n) => gbfrs_model_outcome_name(model, outcome, b, c, out n));
        Target = Fetch.Target((b, c, out n) => gbfrs_model_target(model, outcome, b, c, out n));
        gbfrs_model_class_count(model, outcome, out long count);
        ClassNames = Fetch.Texts(count, (i, b, c, out n) => gbfrs_model_class_name(model, outcome, i, b, c, out n));
    }

    /// <summary>Its column's name.</summary>
    [JsonInclude]
    public string Name { get; private set; } = "";

    /// <summary>Whether it holds classes, numbers or survival times.</summary>
    [JsonInclude]
    public TargetKind Target { get; private set; }

    /// <summary>The classes, in the order of their probabilities; empty for numbers and times.</summary>
    [JsonInclude]
    public IReadOnlyList<string> ClassNames { get; private set; } = [];

    /// <summary>A probability for each class, or else one value.</summary>
    internal int Outputs => Math.Max(1, ClassNames.Count);

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
