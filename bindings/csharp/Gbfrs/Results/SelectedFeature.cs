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
            };
            feature.ReadFields(what => Measure(what)[step]);
            return feature;
        });
    }
}
