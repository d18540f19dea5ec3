using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>What a <see cref="GbfrsModel"/> predicts for one outcome of one row.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class PredictedValue
{
    [JsonConstructor]
    private PredictedValue() { }

    internal PredictedValue(IReadOnlyList<string> classes, ReadOnlySpan<double> outputs)
    {
        var probabilities = new Dictionary<string, double>(classes.Count);
        int best = 0;
        for (int i = 0; i < classes.Count; i++)
        {
            probabilities[classes[i]] = outputs[i];
            best = outputs[i] > outputs[best] ? i : best;
        }

        Probabilities = probabilities;
        (Label, Value) = classes.Count == 0 ? (null, outputs[0]) : (classes[best], double.NaN);
    }

    /// <summary>The likeliest class, the first if several are; null for numbers and times.</summary>
    [JsonInclude]
    public string? Label { get; private set; }

    /// <summary>The number or, for survival, the risk, which is higher for an earlier event; NaN for classes.</summary>
    [JsonInclude]
    public double Value { get; private set; }

    /// <summary>How likely each class is, by its name; empty for numbers and times.</summary>
    [JsonInclude]
    public IReadOnlyDictionary<string, double> Probabilities { get; private set; } = new Dictionary<string, double>();

    /// <summary>The class, or the value.</summary>
    public override string ToString() => Label ?? Cells.Text(Value);
}
