using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One granular ball. Its centre and radius are in the space where each feature is scaled to [0, 1].</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class Ball
{
    [JsonConstructor]
    internal Ball(
        int label,
        string className,
        double value,
        double purity,
        double radius,
        IReadOnlyList<double> center,
        IReadOnlyList<long> rows
    ) =>
        (Label, ClassName, Value, Purity, Radius, Center, Rows) = (
            label,
            className,
            value,
            purity,
            radius,
            center,
            rows
        );

    /// <summary>Its class, as an index into <see cref="Balls.ClassNames"/>.</summary>
    public int Label { get; }

    /// <summary>The name of its class.</summary>
    public string ClassName { get; }

    /// <summary>The mean of its rows' numbers or times; NaN for classes.</summary>
    public double Value { get; }

    /// <summary>The number of its rows.</summary>
    public long Size => Rows.Count;

    /// <summary>The share of its rows that carry its label.</summary>
    public double Purity { get; }

    /// <summary>The mean distance from its centre to its rows.</summary>
    public double Radius { get; }

    /// <summary>Its centre: one value for each of <see cref="Balls.CoordinateNames"/>.</summary>
    public IReadOnlyList<double> Center { get; }

    /// <summary>Its rows in the dataset, ascending.</summary>
    public IReadOnlyList<long> Rows { get; }
}
