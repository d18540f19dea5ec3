namespace Gbfrs;

/// <summary>How far a call has come. It is reported as each stage begins and about every 20 ms.</summary>
/// <param name="stage">What the call is doing.</param>
/// <param name="fraction">How much of the whole call is done.</param>
public readonly struct ProgressReport(string stage, double fraction)
{
    /// <summary>What the call is doing, in a few words.</summary>
    public string Stage => stage ?? "";

    /// <summary>How much of the whole call is done, from 0 to 1.</summary>
    public double Fraction => fraction;

    /// <summary>The stage and the percentage.</summary>
    public override string ToString() => $"{Stage} {Fraction:P0}";
}
