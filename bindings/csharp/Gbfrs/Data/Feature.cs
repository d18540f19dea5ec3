namespace Gbfrs;

/// <summary>One column of a <see cref="Dataset"/>.</summary>
public sealed class Feature
{
    internal Feature(DatasetHandle dataset, int index)
    {
        Index = index;
        Name = Fetch.Text((b, c, out n) => gbfrs_dataset_feature_name(dataset, index, b, c, out n));
        gbfrs_dataset_feature_type(dataset, index, out gbfrs_feature_type type);
        Type = (FeatureType)type;
        string reason = Fetch.Text((b, c, out n) => gbfrs_dataset_left_out(dataset, index, b, c, out n));
        LeftOut = reason.Length > 0 ? reason : null;
        gbfrs_dataset_holds_dates(dataset, index, out long dated);
        HoldsDates = dated == 1;
        gbfrs_dataset_level_count(dataset, index, out long levels);
        Levels = Fetch.Texts(levels, (level, b, c, out n) =>
            gbfrs_dataset_level_name(dataset, index, level, b, c, out n)
        );
    }

    /// <summary>Its place among the columns, from 0, the label not counted.</summary>
    public int Index { get; }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>What it holds.</summary>
    public FeatureType Type { get; }

    /// <summary>Whether its numbers are dates or times, as days since 1970.</summary>
    public bool HoldsDates { get; }

    /// <summary>Why it is left out ("ignored", "identifier", "text", ...), or null if it is not.</summary>
    public string? LeftOut { get; }

    /// <summary>The names of its categories; none if it is numeric.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
