using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One method at one level of noise, over all folds and repeats.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed partial class EvaluationEntry
{
    [JsonConstructor]
    private EvaluationEntry() { }

    internal EvaluationEntry(EvaluationHandle handle, int entry)
    {
        double Measure(string what) =>
            Fetch.Array<double>((b, c, out n) => gbfrs_evaluation_measure(handle, what, b, c, out n))[entry];

        string method = Fetch.Text((b, c, out n) => gbfrs_evaluation_method(handle, entry, b, c, out n));
        IsCovariates = method == "covariates";
        Method = method == "all" || IsCovariates ? null : Words.Parse<Method>(method);
        ReadFields(Measure);
        Frequencies = Fetch.List<double>((b, c, out n) => gbfrs_evaluation_frequencies(handle, entry, b, c, out n));
    }

    /// <summary>The method, or null for all features without selection, and for the covariates.</summary>
    [JsonInclude]
    public Method? Method { get; private set; }

    /// <summary>Whether it is that of the columns of <see cref="Selector.Adjust"/> alone.</summary>
    [JsonInclude]
    public bool IsCovariates { get; private set; }

    /// <summary>For each feature, the share of folds that chose it.</summary>
    [JsonInclude]
    public IReadOnlyList<double> Frequencies { get; private set; } = [];
}
