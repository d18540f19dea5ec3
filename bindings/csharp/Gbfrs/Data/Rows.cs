using System.Collections.ObjectModel;

namespace Gbfrs.Interop;

/// <summary>A single row, as a dictionary from its columns' names to its cells.</summary>
internal static class Rows
{
    /// <summary>
    /// The cells of these columns, in their order. As in a file, letter case counts only between names that differ in
    /// nothing else.
    /// </summary>
    public static ReadOnlyCollection<KeyValuePair<string, T>> Keep<T>(
        IReadOnlyDictionary<string, T> row,
        IReadOnlyList<string> names
    )
    {
        string? KeyOf(string name) =>
            Guard.NotNull(row, nameof(row)).ContainsKey(name) ? name
            : row.Keys.Where(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)).ToArray() is { Length: 1 } one
                ? one[0]
            : null;

        string[] absent = [.. names.Where(name => KeyOf(name) is null)];
        return absent.Length == 0
            ? names.Select(name => new KeyValuePair<string, T>(name, row[KeyOf(name)!])).ToReadOnly()
            : throw new GbfrsDataException(
                $"The row lacks these columns: {string.Join(", ", absent)}. Give null for a cell that is missing."
            );
    }
}
