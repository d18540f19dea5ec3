using System.Text.RegularExpressions;

namespace Gbfrs;

/// <summary>How a file is read and its columns are taken. Whatever is not set is told from the content.</summary>
public sealed class ReadOptions : OptionSet
{
    /// <summary>Options at their defaults.</summary>
    public ReadOptions()
        : base(Settings.Defaults) { }

    /// <summary>A copy of other options.</summary>
    public ReadOptions(ReadOptions other)
        : base(Guard.NotNull(other, nameof(other)).Settings) { }

    /// <summary>The label column: a name, "first" or "last". Null takes the likeliest one.</summary>
    public string? Label
    {
        get => GetName("label");
        set => Set("label", value ?? "");
    }

    /// <summary>A column that holds each row's weight, or null.</summary>
    public string? Weights
    {
        get => GetName("weights");
        set => Set("weights", value ?? "");
    }

    /// <summary>A column that says how many rows each row stands for, or null.</summary>
    public string? Counts
    {
        get => GetName("counts");
        set => Set("counts", value ?? "");
    }

    /// <summary>
    /// A column that says whether the time in the label column ended in the event, or null. It makes the target
    /// <see cref="TargetKind.Survival"/>.
    /// </summary>
    public string? Event
    {
        get => GetName("event");
        set => Set("event", value ?? "");
    }

    /// <summary>Whether the label holds classes, numbers or survival times.</summary>
    public TargetKind Target
    {
        get => GetChoice<TargetKind>("target");
        set => SetChoice("target", value);
    }

    /// <summary>Whether the file has a feature in each row and a sample in each column.</summary>
    public bool Transpose
    {
        get => GetFlag("transpose");
        set => SetFlag("transpose", value);
    }

    /// <summary>
    /// The path of a second file that holds the labels, matched by the samples' names, or null.
    /// <see cref="Label"/> then names a column of that file.
    /// </summary>
    public string? Labels
    {
        get => GetName("labels");
        set => Set("labels", value ?? "");
    }

    /// <summary>The file's format.</summary>
    public InputFormat InputFormat
    {
        get => GetChoice<InputFormat>("input_format");
        set => SetChoice("input_format", value);
    }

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

    /// <summary>Lines to skip above the table; null finds where it starts.</summary>
    public long? Skip
    {
        get => GetInteger("skip");
        set => SetInteger("skip", value, Auto);
    }

    /// <summary>The character between fields.</summary>
    public Delimiter Delimiter
    {
        get => GetChoice<Delimiter>("delimiter");
        set => SetChoice("delimiter", value);
    }

    /// <summary>The decimal mark.</summary>
    public DecimalMark DecimalMark
    {
        get => GetChoice<DecimalMark>("decimal");
        set => SetChoice("decimal", value);
    }

    /// <summary>The file's encoding.</summary>
    public FileEncoding Encoding
    {
        get => GetChoice<FileEncoding>("encoding");
        set => SetChoice("encoding", value);
    }

    /// <summary>How to read a date such as 01/02/2024.</summary>
    public DateOrder DateOrder
    {
        get => GetChoice<DateOrder>("date_order");
        set => SetChoice("date_order", value);
    }

    /// <summary>Further texts that mark a missing cell.</summary>
    public IReadOnlyList<string> Missing
    {
        get => GetList("missing");
        set => Set("missing", value);
    }

    /// <summary>Columns to leave out, by name or by a pattern with * and ?.</summary>
    public IReadOnlyList<string> Ignore
    {
        get => GetList("ignore");
        set => Set("ignore", value);
    }

    /// <summary>Columns to take as categories.</summary>
    public IReadOnlyList<string> Nominal
    {
        get => GetList("nominal");
        set => Set("nominal", value);
    }

    /// <summary>Columns to take as numbers.</summary>
    public IReadOnlyList<string> Numeric
    {
        get => GetList("numeric");
        set => Set("numeric", value);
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

    private string? GetName(string option) => Get(option) is { Length: > 0 } name ? name : null;
}
