using System.ComponentModel;
using Gbfrs;

namespace GbfrsDesktop;

/// <summary>An open table's columns with their types and roles, and the options that those amount to.</summary>
public sealed class Preview : IDisposable
{
    private readonly TableFile _file;
    private readonly ReadOptions _form;
    private readonly Dataset _table;

    private Preview(TableFile file, ReadOptions form, Dataset table)
    {
        (_file, _form, _table, Warnings) = (file, form, table, table.Warnings);
        Columns = [new(table, null), .. table.Features.Select(feature => new ColumnModel(table, feature))];
        foreach (ColumnModel column in Columns)
        {
            column.PropertyChanged += OnChanged;
        }
    }

    public event EventHandler? RolesChanged;

    /// <summary>The likeliest label, and then the other columns in their order.</summary>
    public IReadOnlyList<ColumnModel> Columns { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string Description => Describe(_table);

    /// <summary>Reads the table. If its likeliest label cannot be one, another stands in for now.</summary>
    public static Preview Read(
        TableFile file,
        IEnumerable<FileSetting> settings,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        var form = new ReadOptions();
        foreach (FileSetting setting in settings)
        {
            setting.ApplyTo(form);
        }

        form.Delimiter = file.IsSheet ? Delimiter.Comma : form.Delimiter;
        GbfrsDataException? refusal = null;
        foreach (string? label in new[] { null, "last", "first" })
        {
            try
            {
                TargetKind target = label is null ? TargetKind.Auto : TargetKind.Class;
                var options = new ReadOptions(form) { Label = label, Target = target };
                return new(file, form, Dataset.Read(file.Path, options, progress, token));
            }
            catch (GbfrsDataException error)
            {
                refusal ??= error;
            }
        }

        throw refusal!;
    }

    public static string Describe(Dataset table) =>
        $"{table.RowCount:N0} rows, {table.Features.Count(feature => feature.LeftOut is null):N0} features, "
        + table.Target switch
        {
            TargetKind.Number => "a numeric label",
            TargetKind.Survival => $"{table.Labels.Count(ended => ended == 1):N0} events",
            _ => $"{table.ClassNames.Count:N0} classes",
        };

    public IReadOnlyList<string> NamesWith(string role) => NamesOf(column => column.Role == role);

    /// <summary>What the columns' types and roles say now. Later changes leave the result as it is.</summary>
    public TableSource Source(string? eventValues)
    {
        string? ended = NamesWith(Roles.Event).SingleOrDefault();
        var options = new ReadOptions(_form)
        {
            Label =
                NamesWith(Roles.Label).SingleOrDefault()
                ?? throw new ArgumentException("Give a column the role Label."),
            Event = ended,
            Group = NamesWith(Roles.Group).SingleOrDefault(),
            Ignore = NamesWith(Roles.LeftOut),
            Nominal = NamesOf(column => IsTyped(column, ColumnType.Category)),
            Numeric = NamesOf(column => IsTyped(column, ColumnType.Number)),
        };
        options.Set("event_value", ended is null ? "" : eventValues?.Trim() ?? "");
        options.Target = Columns.Single(column => column.Role == Roles.Label).Type switch
        {
            _ when ended is not null => TargetKind.Survival,
            ColumnType.Number => TargetKind.Number,
            ColumnType.Category => TargetKind.Class,
            _ => TargetKind.Auto,
        };
        return new(_file, options, NamesOf(column => column.IsIdentifier), NamesWith(Roles.Covariate));
    }

    public void Dispose() => _table.Dispose();

    private static bool IsTyped(ColumnModel column, ColumnType type) =>
        column.Role is Roles.Feature or Roles.Covariate && column.WishedType == type;

    private string[] NamesOf(Func<ColumnModel, bool> test) => [.. Columns.Where(test).Select(column => column.Name)];

    // Only one column can be the label, the event or the group.
    private void OnChanged(object? sender, PropertyChangedEventArgs change)
    {
        if (sender is ColumnModel { Role: Roles.Label or Roles.Event or Roles.Group } changed)
        {
            foreach (ColumnModel other in Columns.Where(column => column != changed && column.Role == changed.Role))
            {
                other.Role = other.IsIdentifier ? Roles.LeftOut : Roles.Feature;
            }
        }

        RolesChanged?.Invoke(this, EventArgs.Empty);
    }
}
