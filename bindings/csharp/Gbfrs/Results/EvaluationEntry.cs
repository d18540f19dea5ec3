namespace Gbfrs;

/// <summary>One method at one level of noise, over all folds and repeats.</summary>
public sealed class EvaluationEntry
{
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
        Features = Measure("features");
        FeaturesSd = Measure("features_sd");
        Seconds = Measure("seconds");
        Stability = Measure("stability");
        Frequencies = Fetch.List<double>((b, c, out n) => gbfrs_evaluation_frequencies(handle, entry, b, c, out n));
    }

    /// <summary>The method, or null for all features without selection.</summary>
    public Method? Method { get; }

    /// <summary>The share of training labels that were flipped.</summary>
    public double LabelNoise { get; }

    /// <summary>The size of the noise that was added to every cell.</summary>
    public double AttributeNoise { get; }

    /// <summary>The mean accuracy of the nearest-neighbour vote.</summary>
    public double Accuracy { get; }

    /// <summary>Its standard deviation.</summary>
    public double AccuracySd { get; }

    /// <summary>The mean accuracy with every class counting the same.</summary>
    public double BalancedAccuracy { get; }

    /// <summary>Its standard deviation.</summary>
    public double BalancedAccuracySd { get; }

    /// <summary>The mean number of features chosen.</summary>
    public double Features { get; }

    /// <summary>Its standard deviation.</summary>
    public double FeaturesSd { get; }

    /// <summary>The time of one selection.</summary>
    public double Seconds { get; }

    /// <summary>Nogueira's index of how alike the folds' choices are; NaN where it has no value.</summary>
    public double Stability { get; }

    /// <summary>For each feature, the share of folds that chose it.</summary>
    public IReadOnlyList<double> Frequencies { get; }
}
