using Microsoft.ML;

namespace Gbfrs.ML;

/// <summary>The names of the columns that a selection reads.</summary>
internal sealed class Roles(string features, string label, string? weight, string? count, string? ended)
{
    public string Features => features;

    public string Label => label;

    public string? Weight => weight;

    public string? Count => count;

    public string? Event => ended;

    public IEnumerable<string> All => new[] { features, label, weight, count, ended }.OfType<string>();

    /// <summary>Throws what ML.NET's own estimators throw for a column that is absent.</summary>
    public void RequireIn(IEnumerable<string> columns)
    {
        if (All.Except(columns).FirstOrDefault() is string absent)
        {
            throw Mismatch($"Could not find the column '{absent}'.");
        }
    }

    public static ArgumentOutOfRangeException Mismatch(string message, string parameter = "inputSchema") =>
        new(parameter, message);

    public static ArgumentOutOfRangeException Mismatch(DataViewSchema.Column column, string expected) =>
        Mismatch($"The column '{column.Name}' must be {expected}, but is {column.Type}.");
}
