using System.ComponentModel;
using System.Globalization;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>What a column is for, as its box names it.</summary>
public static class Roles
{
    public const string Feature = "Feature";
    public const string LeftOut = "Left out";
    public const string Label = "Label";
    public const string Event = "Event";
    public const string Group = "Group";
    public const string Covariate = "Covariate";

    public static IReadOnlyList<string> All { get; } = [Feature, LeftOut, Label, Event, Group, Covariate];
}

/// <summary>What a column's cells are taken for.</summary>
public enum ColumnType
{
    Automatic,
    Number,
    Category,
}

/// <summary>A column of the preview: its first cells, and the type and role that the user gives it.</summary>
public sealed class ColumnModel : INotifyPropertyChanged
{
    private const int CellsShown = 20;
    private readonly Dataset _table;
    private readonly Feature? _feature;

    /// <summary>A null feature stands for the label.</summary>
    public ColumnModel(Dataset table, Feature? feature)
    {
        (_table, _feature, Name) = (table, feature, feature?.Name ?? table.LabelName);
        IsNumeric = feature is null ? table.Target != TargetKind.Class : feature.Type == FeatureType.Numeric;
        Role =
            feature is null ? Roles.Label
            : feature.LeftOut is null ? Roles.Feature
            : Roles.LeftOut;
    }

    public event PropertyChangedEventHandler? PropertyChanged;

    public static IReadOnlyList<ColumnType> Types { get; } = Enum.GetValues<ColumnType>();

    public string Name { get; }

    public bool IsNumeric { get; }

    public bool IsIdentifier => _feature?.LeftOut is "identifier" or "row number";

    /// <summary>What the reader took it for.</summary>
    public string Found =>
        _feature switch
        {
            null => IsNumeric ? "numbers" : $"{_table.ClassNames.Count:N0} classes",
            { LeftOut: string reason } => reason,
            { HoldsDates: true } => "dates",
            _ => IsNumeric ? "numbers" : $"{_feature.Levels.Count:N0} categories",
        };

    public IReadOnlyList<string> Cells =>
        field ??= [.. Cell.AllOf(_table, Name).Take(CellsShown).Select(c => Cell.Text(c, CultureInfo.CurrentCulture))];

    /// <summary>A type brings back a column that the reader left out, as the reader's warning says.</summary>
    public ColumnType Type
    {
        get;
        set
        {
            Role = value != field && Role == Roles.LeftOut && _feature?.LeftOut is not null ? Roles.Feature : Role;
            field = value;
        }
    }

    /// <summary>The type to ask for. A column that the reader would leave out comes back only with one.</summary>
    public ColumnType WishedType =>
        Type != ColumnType.Automatic
        || _feature?.LeftOut is null
        || Role is not (Roles.Feature or Roles.Covariate)
            ? Type
        : IsNumeric ? ColumnType.Number
        : ColumnType.Category;

    public string Role
    {
        get;
        set
        {
            if (value is not null && value != field)
            {
                field = value;
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Role)));
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Shade)));
            }
        }
    } = "";

    /// <summary>The opacity of its cells.</summary>
    public double Shade => Role == Roles.LeftOut ? 0.35 : 1;
}
