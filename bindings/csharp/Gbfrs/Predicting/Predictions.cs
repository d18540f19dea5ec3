using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>
/// What a <see cref="GbfrsModel"/> predicts for each of some rows. It is an immutable value. Of several outcomes, pick
/// one with <see cref="For"/> first.
/// </summary>
public sealed class Predictions
{
    private readonly int _width;

    [JsonConstructor]
    internal Predictions(IReadOnlyList<ModelOutcome> outcomes, double[] outputs) =>
        (Outcomes, Outputs, _width) = (outcomes, outputs, outcomes.Sum(outcome => outcome.Outputs));

    /// <summary>What was predicted.</summary>
    public IReadOnlyList<ModelOutcome> Outcomes { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => Outputs.Length / _width;

    /// <summary>Each row's likeliest class; empty for numbers and times.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Labels =>
        field ??= Fetch.Each(Only.Target == TargetKind.Class ? RowCount : 0, row => this[row].Label!);

    /// <summary>Each row's number or, for survival, its risk; empty for classes.</summary>
    [JsonIgnore]
    public IReadOnlyList<double> Values => Only.Target == TargetKind.Class ? [] : Array.AsReadOnly(Outputs);

    /// <summary>Row by row, the outputs of each outcome in turn.</summary>
    [JsonInclude]
    internal double[] Outputs { get; }

    private ModelOutcome Only =>
        Outcomes.Count == 1
            ? Outcomes[0]
            : throw new InvalidOperationException(
                $"There are several outcomes: {string.Join(", ", Outcomes)}. Pick one with For, or for a single row "
                    + "use PredictOutcomes."
            );

    /// <summary>One row's class with the probabilities, its number, or its risk.</summary>
    public PredictedValue this[int row] =>
        row >= 0 && row < RowCount
            ? new(Only.ClassNames, Outputs.AsSpan(row * _width, _width))
            : throw new ArgumentOutOfRangeException(nameof(row), row, $"There are {RowCount} rows.");

    /// <summary>The predictions of one of several outcomes.</summary>
    public Predictions For(string outcome)
    {
        ModelOutcome one =
            Outcomes.FirstOrDefault(each => each.Name == outcome)
            ?? throw new ArgumentException(
                $"There is no outcome '{outcome}'. The outcomes are {string.Join(", ", Outcomes)}.",
                nameof(outcome)
            );
        int first = Outcomes.TakeWhile(each => each != one).Sum(each => each.Outputs);
        var own = new double[RowCount * one.Outputs];
        for (int row = 0; row < RowCount; row++)
        {
            Array.Copy(Outputs, (row * _width) + first, own, row * one.Outputs, one.Outputs);
        }

        return new([one], own);
    }
}
