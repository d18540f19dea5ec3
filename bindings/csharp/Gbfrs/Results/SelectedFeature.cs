namespace Gbfrs;

/// <summary>One step of a <see cref="Selection"/>.</summary>
public sealed class SelectedFeature
{
    internal SelectedFeature(SelectionHandle handle, Selection selection, int step)
    {
        Index = selection.Indices[step];
        Name = selection.FeatureNames[Index];
        Score = selection.Scores[step];
        Relevance = selection.Relevance[Index];
        gbfrs_selection_feature_type(handle, Index, out gbfrs_feature_type type);
        Type = (FeatureType)type;
        StandIns = Fetch
            .Indices((b, c, out n) => gbfrs_selection_stand_ins(handle, step, b, c, out n))
            .Select(feature => selection.FeatureNames[feature])
            .ToReadOnly();
    }

    /// <summary>The feature's name.</summary>
    public string Name { get; }

    /// <summary>Its place among the dataset's columns, from 0, the label not counted.</summary>
    public int Index { get; }

    /// <summary>What it holds.</summary>
    public FeatureType Type { get; }

    /// <summary>The method's criterion once this feature is in.</summary>
    public double Score { get; }

    /// <summary>Its relevance on its own, from 0 to 1.</summary>
    public double Relevance { get; }

    /// <summary>The names of the near-duplicates that could stand in for it, closest first.</summary>
    public IReadOnlyList<string> StandIns { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
