using Gbfrs;

namespace GbfrsDesktop;

/// <summary>A file, and how one run took its columns.</summary>
public sealed record TableSource(
    TableFile File,
    ReadOptions Options,
    IReadOnlyList<string> Identifiers,
    IReadOnlyList<string> Covariates
)
{
    /// <summary>The columns by which a person knows a row: the identifiers, and the group.</summary>
    public IEnumerable<string> Keys => Identifiers.Append(Options.Group).OfType<string>().Distinct();

    public Dataset Read(IProgress<ProgressReport> progress, CancellationToken token) =>
        Dataset.Read(File.Path, Options, progress, token);

    /// <summary>The cells of these columns, whatever their roles. Keys keep their texts, such as 007.</summary>
    public (string Name, object?[] Cells)[] ReadColumns(
        IEnumerable<string> names,
        IProgress<ProgressReport> progress,
        CancellationToken token
    )
    {
        string[] keys = [.. Keys.Except([Options.Label!])];
        var plain = new ReadOptions(Options)
        {
            Target = Options.Target == TargetKind.Survival ? TargetKind.Number : Options.Target,
            Event = null,
            EventValue = [],
            Group = null,
            Ignore = [.. Options.Ignore.Except(keys)],
            Nominal = [.. Options.Nominal.Union(keys)],
            Numeric = [.. Options.Numeric.Except(keys)],
        };
        using Dataset table = Dataset.Read(File.Path, plain, progress, token);
        return [.. names.Distinct().Select(name => (name, Cell.AllOf(table, name).ToArray()))];
    }
}
