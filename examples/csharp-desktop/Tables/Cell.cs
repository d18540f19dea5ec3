using System.Globalization;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>A table's cells as values: a double, a date, a text, or null where one is missing.</summary>
public static class Cell
{
    /// <summary>The cells of a column of the dataset, the label among them.</summary>
    public static IEnumerable<object?> AllOf(Dataset table, string column)
    {
        if (column == table.LabelName)
        {
            return table.Target == TargetKind.Class
                ? table.Labels.Select(label => label < 0 ? null : table.ClassNames[label])
                : table.TargetValues.Select(value => double.IsNaN(value) ? null : (object)value);
        }

        Feature feature = table.Features.First(feature => feature.Name == column);
        return table.GetValues(feature.Index).Select(value => Of(feature, value));
    }

    public static DateTime DateOf(double days) => DateTime.UnixEpoch.AddSeconds(Math.Round(days * 86_400));

    public static string Text(object? cell, CultureInfo culture) =>
        cell is DateTime time
            ? time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
            : Convert.ToString(cell, culture) ?? "";

    /// <summary>The text as a field of a delimited file.</summary>
    public static string Field(string text) =>
        text.Any(",;\t|\"\r\n".Contains) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    private static object? Of(Feature feature, double value) =>
        double.IsNaN(value) ? null
        : feature.Type != FeatureType.Numeric ? feature.Levels[(int)value]
        : feature.HoldsDates ? DateOf(value)
        : value;
}
