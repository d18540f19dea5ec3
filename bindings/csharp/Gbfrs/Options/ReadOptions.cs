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

    /// <summary>What parts the cells.</summary>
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

    private protected override bool Takes(OptionInfo option) => option.Group is "read" or "table" or "run";

    private string? GetName(string option) => Get(option) is { Length: > 0 } name ? name : null;
}
