namespace Gbfrs;

/// <summary>One row of the library's table of options.</summary>
public sealed class OptionInfo
{
    internal OptionInfo(int index)
    {
        string Field(string field) => Fetch.Text((b, c, out n) => gbfrs_option_info(index, field, b, c, out n));

        Name = Field("name");
        Type = Field("type");
        Range = Field("range");
        Default = Field("default");
        Help = Field("help");
        Group = Field("group");
    }

    /// <summary>The name, such as "max_features".</summary>
    public string Name { get; }

    /// <summary>"integer", "real", "flag", "choice", "text" or "list".</summary>
    public string Type { get; }

    /// <summary>What the option takes, in words.</summary>
    public string Range { get; }

    /// <summary>The default value, as text.</summary>
    public string Default { get; }

    /// <summary>What the option does.</summary>
    public string Help { get; }

    /// <summary>
    /// "read" or "table" for <see cref="ReadOptions"/>, "select" or "evaluate" for <see cref="Selector"/>,
    /// "run" for both.
    /// </summary>
    public string Group { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
