using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.ML;

/// <summary>A column to predict: the label, or one of several outcomes.</summary>
internal sealed class LabelColumn : ICollector
{
    // Whether a label looks continuous is judged on at most so many rows, spread evenly over the table.
    private const int LabelsToJudge = 1 << 17;

    private readonly Collector<string?>? _classes;
    private readonly Collector<double>? _values;

    public LabelColumn(DataViewRow row, DataViewSchema.Column column, TargetKind target)
    {
        (Name, Target) = (column.Name, target);
        _classes = target == TargetKind.Class ? new(Getters.ClassName(row, column)) : null;
        _values = target == TargetKind.Class ? null : new(Getters.Number(row, column));
    }

    public string Name { get; }

    public TargetKind Target { get; }

    /// <summary>What a column is taken for, if nothing says. For a numeric one this reads the view.</summary>
    public static TargetKind Guess(IDataView view, DataViewSchema.Column label)
    {
        if (label.Type is not NumberDataViewType)
        {
            return TargetKind.Class;
        }

        using DataViewRowCursor cursor = view.GetRowCursor([label]);
        Func<double> value = Getters.Number(cursor, label);
        List<double> kept = [];
        for (long row = 0, step = 1; cursor.MoveNext(); row++)
        {
            if (kept.Count == LabelsToJudge)
            {
                (kept, step) = ([.. kept.Where((_, place) => place % 2 == 0)], 2 * step);
            }

            if (row % step == 0)
            {
                kept.Add(value());
            }
        }

        return GbfrsLibrary.GuessTarget([.. kept]);
    }

    public void AddRow() => ((ICollector?)_classes ?? _values!).AddRow();

    public void SetAsLabel(DatasetBuilder batch)
    {
        batch.SetLabelName(Name);
        _ = _classes is null ? batch.SetNumericTarget(_values!.Take()) : batch.SetLabels(_classes.Take());
    }

    /// <summary>Several outcomes are ordinary columns, which the options name.</summary>
    public void AddAsColumn(DatasetBuilder batch) =>
        _ = _classes is null
            ? batch.AddNumeric(Name, _values!.Take())
            : batch.AddColumn(Name, _classes.Take().Select(name => name?.Length > 0 ? name : null));
}
