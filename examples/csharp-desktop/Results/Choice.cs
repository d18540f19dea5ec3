using System.Globalization;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>One line of the list of chosen features.</summary>
public sealed record Choice(int Number, SelectedFeature Feature, Selection Selection)
{
    /// <summary>The name, and of two levels the one that counts as high.</summary>
    public string Title => Feature.HighLevel is string level ? $"{Feature.Name} = {level}" : Feature.Name;

    /// <summary>What the feature's high values go with, if they point one way.</summary>
    public string HighValues =>
        (Feature.Direction, Selection.Target) switch
        {
            (_, TargetKind.Class) => Feature.HighClass ?? "",
            (0, _) => "",
            (_, TargetKind.Survival) => $"{HigherOrLower} risk",
            _ => $"{HigherOrLower} {Selection.LabelName}",
        };

    /// <summary>The dependency so far or, with a false discovery rate, the p-value.</summary>
    public string Figure =>
        double.IsNaN(Feature.PValue)
            ? Feature.Dependency.ToString("F3", CultureInfo.CurrentCulture)
            : Feature.PValue.ToString("G2", CultureInfo.CurrentCulture);

    public string Details =>
        Feature.StandIns.Count == 0
            ? Feature.Name
            : $"{Feature.Name}; stand-ins: {string.Join(", ", Feature.StandIns)}";

    private string HigherOrLower => Feature.Direction > 0 ? "higher" : "lower";
}
