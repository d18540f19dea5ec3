using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One method at one level of noise, over all folds and repeats.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class EvaluationEntry
{
    [JsonConstructor]
    private EvaluationEntry() { }

    internal EvaluationEntry(EvaluationHandle handle, int entry)
    {
        double Measure(string what) =>
            Fetch.Array<double>((b, c, out n) => gbfrs_evaluation_measure(handle, what, b, c, out n))[entry];

        string method = Fetch.Text((b, c, out n) => gbfrs_evaluation_method(handle, entry, b, c, out n));
        Method = method == "all" ? null : Words.Parse<Method>(method);
        LabelNoise = Measure("label_noise");
        AttributeNoise = Measure("attribute_noise");
        Accuracy = Measure("accuracy");
        AccuracySd = Measure("accuracy_sd");
        BalancedAccuracy = Measure("balanced_accuracy");
        BalancedAccuracySd = Measure("balanced_accuracy_sd");
        R2 = Measure("r2");
        R2Sd = Measure("r2_sd");
        Mae = Measure("mae");
        MaeSd = Measure("mae_sd");
        Concordance = Measure("concordance");
        ConcordanceSd = Measure("concordance_sd");
        Features = Measure("features");
        FeaturesSd = Measure("features_sd");
        Seconds = Measure("seconds");
        Stability = Measure("stability");
        Frequencies = Fetch.List<double>((b, c, out n) => gbfrs_evaluation_frequencies(handle, entry, b, c, out n));
    }

    /// <summary>The method, or null for all features without selection.</summary>
    [JsonInclude]
    public Method? Method { get; private set; }

    /// <summary>The share of training labels that were flipped.</summary>
    [JsonInclude]
    public double LabelNoise { get; private set; }

    /// <summary>The size of the noise that was added to every cell.</summary>
    [JsonInclude]
    public double AttributeNoise { get; private set; }

    /// <summary>For classes, the mean accuracy of the nearest-neighbour vote; else NaN.</summary>
    [JsonInclude]
    public double Accuracy { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double AccuracySd { get; private set; }

    /// <summary>The mean accuracy with every class counting the same.</summary>
    [JsonInclude]
    public double BalancedAccuracy { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double BalancedAccuracySd { get; private set; }

    /// <summary>For a number, the mean R² of the nearest neighbours' prediction; else NaN.</summary>
    [JsonInclude]
    public double R2 { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double R2Sd { get; private set; }

    /// <summary>For a number, the mean absolute error; else NaN.</summary>
    [JsonInclude]
    public double Mae { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double MaeSd { get; private set; }

    /// <summary>For survival, the mean share of comparable pairs that are put in the right order; else NaN.</summary>
    [JsonInclude]
    public double Concordance { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double ConcordanceSd { get; private set; }

    /// <summary>The mean number of features chosen.</summary>
    [JsonInclude]
    public double Features { get; private set; }

    /// <summary>Its standard deviation.</summary>
    [JsonInclude]
    public double FeaturesSd { get; private set; }

    /// <summary>The time of one selection.</summary>
    [JsonInclude]
    public double Seconds { get; private set; }

    /// <summary>Nogueira's index of how alike the folds' choices are; NaN where it has no value.</summary>
    [JsonInclude]
    public double Stability { get; private set; }

    /// <summary>For each feature, the share of folds that chose it.</summary>
    [JsonInclude]
    public IReadOnlyList<double> Frequencies { get; private set; } = [];
}
