using Gbfrs;

namespace GbfrsDesktop;

/// <summary>A control for an option of reading, for a file whose form was not told right from its content.</summary>
public sealed class FileSetting
{
    private FileSetting(string option, string title, bool forSheets, params string[] choices) =>
        (Option, Title, IsForSheets, Choices, Choice) = (option, title, forSheets, choices, choices.FirstOrDefault());

    public string Option { get; }

    public string Title { get; }

    public bool IsForSheets { get; }

    /// <summary>The words that it takes, the default first; none if the value is typed.</summary>
    public IReadOnlyList<string> Choices { get; }

    public bool IsTyped => Choices.Count == 0;

    public string? Choice { get; set; }

    public string? Value { get; set; }

    public static IReadOnlyList<FileSetting> Defaults() =>
        [
            new("header", "Names in first row", true, "auto", "yes", "no"),
            new("skip", "Lines to skip", true),
            new("missing", "Missing marks", true),
            new("date_order", "Order in dates", true, "auto", "dmy", "mdy"),
            new("transpose", "Features in rows", true, "false", "true"),
            new("decimal", "Decimal mark", true, "auto", "point", "comma"),
            new("delimiter", "Separator", false, "auto", "comma", "semicolon", "tab", "space", "pipe"),
            new("encoding", "Encoding", false, "auto", "utf-8", "utf-16le", "utf-16be", "windows-1252"),
        ];

    public void ApplyTo(ReadOptions options)
    {
        if ((IsTyped ? Value : Choice)?.Trim() is { Length: > 0 } value)
        {
            options.Set(Option, value);
        }
    }
}
