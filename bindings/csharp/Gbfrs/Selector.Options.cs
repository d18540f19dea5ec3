namespace Gbfrs;

// The properties of the other options are generated.
public sealed partial class Selector
{
    /// <summary>How much each class counts.</summary>
    public ClassWeight ClassWeight
    {
        get => new(GetList("class_weight"));
        set => Set("class_weight", Guard.NotNull(value, nameof(value)).Items);
    }

    /// <summary>
    /// For <see cref="Method.Robust"/>, the most rows that the search works on. Null lets the method decide, and
    /// <see cref="long.MaxValue"/> lifts the bound.
    /// </summary>
    public long? MaxRows
    {
        get => Get("max_rows") == All ? long.MaxValue : GetInteger("max_rows");
        set => SetInteger("max_rows", value == long.MaxValue ? null : value, value is null ? Auto : All);
    }

    internal static bool Owns(OptionInfo option) => option.Group is "select" or "evaluate" or "run";

    private protected override bool Takes(OptionInfo option) => Owns(option);
}
