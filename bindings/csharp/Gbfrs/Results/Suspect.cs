using System.Globalization;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One row whose label may be wrong.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class Suspect
{
    [JsonConstructor]
    private Suspect() { }

    internal Suspect(Suspects all, int item)
    {
        (Row, Line, Score) = (all.Rows[item], all.Lines.Count > 0 ? all.Lines[item] : null, all.Scores[item]);
        if (all.Target == TargetKind.Class)
        {
            (Value, SuggestedValue) = (double.NaN, double.NaN);
            (Label, Suggested) = (all.ClassNames[all.Labels[item]], all.ClassNames[all.Suggested[item]]);
        }
        else
        {
            (Value, SuggestedValue) = (all.Values[item], all.SuggestedValues[item]);
            (Label, Suggested) = (Cells.Text(Value), SuggestedValue.ToString("G6", CultureInfo.InvariantCulture));
        }
    }

    /// <summary>Its place in the table, from 0.</summary>
    [JsonInclude]
    public long Row { get; private set; }

    /// <summary>Its line in the file, from 1; null if the table came from no file.</summary>
    [JsonInclude]
    public long? Line { get; private set; }

    /// <summary>The label that it carries: a class, or <see cref="Value"/> as text.</summary>
    [JsonInclude]
    public string Label { get; private set; } = "";

    /// <summary>The label that the features suggest: a class, or <see cref="SuggestedValue"/> to six digits.</summary>
    [JsonInclude]
    public string Suggested { get; private set; } = "";

    /// <summary>The number or time that it carries; NaN for classes.</summary>
    [JsonInclude]
    public double Value { get; private set; }

    /// <summary>The number or time that the features suggest; NaN for classes.</summary>
    [JsonInclude]
    public double SuggestedValue { get; private set; }

    /// <summary>From 0 (the features agree with its label) to 1.</summary>
    [JsonInclude]
    public double Score { get; private set; }
}
