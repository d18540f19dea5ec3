namespace Gbfrs;

/// <summary>The form of a report.</summary>
public enum ReportFormat
{
    /// <summary>A table for people to read.</summary>
    Text,

    /// <summary>JSON.</summary>
    Json,

    /// <summary>CSV.</summary>
    Csv,

    /// <summary>A picture, of a selection or an evaluation.</summary>
    Svg,
}
