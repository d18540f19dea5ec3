namespace Gbfrs;

/// <summary>One granular ball. Its centre and radius are in the space where each feature is scaled to [0, 1].</summary>
public sealed class Ball
{
    internal Ball(
        int label,
        string className,
        double purity,
        double radius,
        IReadOnlyList<double> center,
        IReadOnlyList<long> rows
    ) => (Label, ClassName, Purity, Radius, Center, Rows) = (label, className, purity, radius, center, rows);

    /// <summary>Its class, as an index into <see cref="Balls.ClassNames"/>.</summary>
    public int Label { get; }

    /// <summary>The name of its class.</summary>
    public string ClassName { get; }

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
