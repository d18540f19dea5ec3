using System.Text.RegularExpressions;

namespace Gbfrs;

/// <summary>How a file is read and its columns are taken. Whatever is not set is told from the content.</summary>
public sealed partial class ReadOptions : OptionSet
{
    /// <summary>Options at their defaults.</summary>
    public ReadOptions()
        : base(Settings.Defaults) { }

    /// <summary>A copy of other options.</summary>
    public ReadOptions(ReadOptions other)
        : base(Guard.NotNull(other, nameof(other)).Settings) { }

    // The properties of the other options are generated.

    /// <summary>Whether the first row names the columns; null tells it from the content.</summary>
    public bool? Header
    {
        get => Get("header") is not Auto and var word ? word == "yes" : null;
        set =>
            Set(
                "header",
                value switch
                {
                    true => "yes",
                    false => "no",
                    null => Auto,
                }
            );
    }

    /// <summary>Whether a list of names and patterns, such as <see cref="Nominal"/>, takes in a column.</summary>
    internal static bool Lists(IEnumerable<string> items, string column) =>
        items.Any(item =>
            Regex.IsMatch(
                column,
                $@"^{Regex.Escape(item).Replace(@"\*", ".*").Replace(@"\?", ".")}\z",
                RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
            )
        );

    private protected override bool Takes(OptionInfo option) => option.Group is "read" or "table" or "run";
}
