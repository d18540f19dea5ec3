namespace Gbfrs;

/// <summary>What a column holds.</summary>
public enum FeatureType
{
    /// <summary>Numbers.</summary>
    Numeric,

    /// <summary>Categories without order, booleans among them.</summary>
    Nominal,

    /// <summary>Categories in order, equally spaced.</summary>
    Ordinal,
}
