using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace Gbfrs;

/// <summary>One step of a <see cref="Selection"/>.</summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed partial class SelectedFeature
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

    /// <summary>Its relevance on its own, from 0 to 1.</summary>
    [JsonInclude]
    public double Relevance { get; private set; }

    /// <summary>The names of the near-duplicates that could stand in for it, closest first.</summary>
    [JsonInclude]
    public IReadOnlyList<string> StandIns { get; private set; } = [];

    /// <summary>The class that its high values go with; null if there is none.</summary>
    [JsonInclude]
    public string? HighClass { get; private set; }

    /// <summary>For a column of two levels, such as yes and no, the one that counts as high; else null.</summary>
    [JsonInclude]
    public string? HighLevel { get; private set; }

    /// <summary>The names of those of several outcomes that it goes with.</summary>
    [JsonInclude]
    public IReadOnlyList<string> ServedOutcomes { get; private set; } = [];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal static ReadOnlyCollection<SelectedFeature> AllOf(SelectionHandle handle, Selection selection)
    {
        var measures = new Dictionary<string, double[]>();
        double[] Measure(string what) =>
            measures.TryGetValue(what, out double[]? known)
                ? known
                : measures[what] = Fetch.Array<double>(
                    (b, c, out n) => gbfrs_selection_measure(handle, what, b, c, out n)
                );
        string NameOf(int feature) =>
            Fetch.Text((b, c, out n) => gbfrs_selection_feature_name(handle, feature, b, c, out n));

        string? TextOf(string what, int step) =>
            Fetch.Text((b, c, out n) => gbfrs_selection_step_text(handle, what, step, b, c, out n))
                is { Length: > 0 } text
                ? text
                : null;

        return Fetch.Each(selection.Indices.Count, step =>
        {
            int index = selection.Indices[step];
            gbfrs_selection_feature_type(handle, index, out gbfrs_feature_type type);
            var feature = new SelectedFeature
            {
                Name = NameOf(index),
                Index = index,
                Type = (FeatureType)type,
                Relevance = selection.Relevance[index],
                StandIns = Fetch
                    .Indices((b, c, out n) => gbfrs_selection_stand_ins(handle, step, b, c, out n))
                    .Select(NameOf)
                    .ToReadOnly(),
                HighClass = TextOf("high_class", step),
                HighLevel = TextOf("high_level", step),
                ServedOutcomes = Fetch
                    .Indices((b, c, out n) => gbfrs_selection_served_outcomes(handle, step, b, c, out n))
                    .Select(outcome => selection.OutcomeNames[outcome])
                    .ToReadOnly(),
            };
            feature.ReadFields(what => Measure(what)[step]);
            return feature;
        });
    }
}
