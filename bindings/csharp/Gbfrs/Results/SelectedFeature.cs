using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One step of a <see cref="Selection"/>.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class SelectedFeature
{
    [JsonConstructor]
    private SelectedFeature() { }

    /// <summary>The feature's name.</summary>
    [JsonInclude]
    public string Name { get; private set; } = "";

    /// <summary>Its place among the dataset's columns, from 0, the label not counted.</summary>
    [JsonInclude]
    public int Index { get; private set; }

    /// <summary>What it holds.</summary>
    [JsonInclude]
    public FeatureType Type { get; private set; }

    /// <summary>The method's criterion once this feature is in.</summary>
    [JsonInclude]
    public double Score { get; private set; }

    /// <summary>
    /// How well the features up to this one predict the target, from 0 (no better than no features) to 1.
    /// </summary>
    [JsonInclude]
    public double Dependency { get; private set; }

    /// <summary>With <see cref="Selector.Fdr"/>, the p-value of the test that it is irrelevant; else NaN.</summary>
    [JsonInclude]
    public double PValue { get; private set; }

    /// <summary>
    /// 1 if its higher values go with the second of two <see cref="Selection.ClassNames"/>, a higher number or a
    /// higher hazard; -1 if its lower values do; 0 if neither can be said.
    /// </summary>
    [JsonInclude]
    public int Direction { get; private set; }

    /// <summary>Its relevance on its own, from 0 to 1.</summary>
    [JsonInclude]
    public double Relevance { get; private set; }

    /// <summary>The names of the near-duplicates that could stand in for it, closest first.</summary>
    [JsonInclude]
    public IReadOnlyList<string> StandIns { get; private set; } = [];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static ReadOnlyCollection<SelectedFeature> AllOf(SelectionHandle handle, Selection selection)
    {
        double[] Measure(string what) =>
            Fetch.Array<double>((b, c, out n) => gbfrs_selection_measure(handle, what, b, c, out n));
        string NameOf(int feature) =>
            Fetch.Text((b, c, out n) => gbfrs_selection_feature_name(handle, feature, b, c, out n));

        double[] dependencies = Measure("dependency");
        double[] pValues = Measure("p_value");
        double[] directions = Measure("direction");
        return Fetch.Each(selection.Indices.Count, step =>
        {
            int index = selection.Indices[step];
            gbfrs_selection_feature_type(handle, index, out gbfrs_feature_type type);
            return new SelectedFeature
            {
                Name = NameOf(index),
                Index = index,
                Type = (FeatureType)type,
                Score = selection.Scores[step],
                Dependency = dependencies[step],
                PValue = pValues[step],
                Direction = double.IsNaN(directions[step]) ? 0 : (int)directions[step],
                Relevance = selection.Relevance[index],
                StandIns = Fetch
                    .Indices((b, c, out n) => gbfrs_selection_stand_ins(handle, step, b, c, out n))
                    .Select(NameOf)
                    .ToReadOnly(),
            };
        });
    }
}
