using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.ML;

/// <summary>Reads a data view once, as batches of rows with their targets.</summary>
internal sealed class BatchReader : IDisposable
{
    // A batch ends at so many cells, about 12 MB. Each batch also costs some time for every slot, so one of very wide
    // vectors gets more.
    private const int CellsInBatch = 1 << 20;
    private const int CellsForEachSlot = 8;
    private const int RowsInBatch = 1 << 16;

    // Whether a label looks continuous is judged on at most so many rows, spread evenly over the table.
    private const int LabelsToJudge = 1 << 17;

    private readonly DataViewRowCursor _cursor;
    private readonly Roles _roles;
    private readonly VectorBatch _vectors;
    private readonly string[]? _slotNames;
    private readonly Collector<string?>? _classes;
    private readonly Collector<double>? _values;
    private readonly Collector<double>? _events;
    private readonly Collector<double>? _weights;
    private readonly Collector<double>? _counts;
    private long _rowsRead;

    public BatchReader(IDataView view, Roles roles, TargetKind target)
    {
        DataViewSchema schema = view.Schema;
        _roles = roles;
        Target = target == TargetKind.Auto ? Guess(view, schema[roles.Label]) : target;
        _cursor = view.GetRowCursor(roles.All.Select(name => schema[name]));
        try
        {
            Collector<double>? Numbers(string? name) =>
                name is null ? null : new(Getters.Number(_cursor, schema[name]));

            _vectors = new VectorBatch(_cursor, schema[roles.Features]);
            _slotNames = Getters.SlotNames(schema[roles.Features]);
            _classes = Target == TargetKind.Class ? new(Getters.ClassName(_cursor, schema[roles.Label])) : null;
            _values = Target == TargetKind.Class ? null : Numbers(roles.Label);
            (_events, _weights, _counts) = (Numbers(roles.Event), Numbers(roles.Weight), Numbers(roles.Count));
            if (!_cursor.MoveNext())
            {
                throw new GbfrsDataException("The data view has no rows.");
            }
        }
        catch
        {
            _cursor.Dispose();
            throw;
        }
    }

    public TargetKind Target { get; }

    public int Slots => _vectors.Slots;

    /// <summary>How many rows the batches so far stand for. Without counts that is their number of rows.</summary>
    public long Counted { get; private set; }

    public bool Ended { get; private set; }

    private bool BatchIsFull =>
        _vectors.Rows >= RowsInBatch || _vectors.Cells >= Math.Max(CellsInBatch, (long)CellsForEachSlot * Slots);

    /// <summary>The next batch, or all the remaining rows.</summary>
    public DatasetBuilder Read(bool whole)
    {
        while (!Ended && (whole || !BatchIsFull))
        {
            _vectors.AddRow();
            _classes?.AddRow();
            _values?.AddRow();
            _events?.AddRow();
            _weights?.AddRow();
            _counts?.AddRow();
            _rowsRead++;
            Ended = !_cursor.MoveNext();
        }

        var batch = new DatasetBuilder();
        try
        {
            Fill(batch);
            return batch;
        }
        catch
        {
            batch.Dispose();
            throw;
        }
    }

    public void Dispose() => _cursor.Dispose();

    private static TargetKind Guess(IDataView view, DataViewSchema.Column label)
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

    private void Fill(DatasetBuilder batch)
    {
        double[]? counts = _counts?.Take();
        Counted += (long?)counts?.Where(count => !double.IsNaN(count)).Sum() ?? _vectors.Rows;
        _vectors.MoveTo(batch);
        if (_slotNames is not null)
        {
            batch.SetFeatureNames(_slotNames);
        }

        if (_weights is not null)
        {
            batch.SetWeights(_weights.Take());
        }

        if (counts is not null)
        {
            batch.SetCounts(counts);
        }

        batch.SetLabelName(_roles.Label);
        _ = Target switch
        {
            TargetKind.Class => batch.SetLabels(_classes!.Take()),
            TargetKind.Number => batch.SetNumericTarget(_values!.Take()),
            _ => SetSurvival(batch, _values!.Take(), _events!.Take()),
        };
    }

    private DatasetBuilder SetSurvival(DatasetBuilder batch, double[] times, double[] events)
    {
        int odd = Array.FindIndex(events, ended => ended is not (0 or 1 or double.NaN));
        return odd >= 0
            ? throw new GbfrsDataException(
                $"Row {_rowsRead - events.Length + odd} of the column '{_roles.Event}' holds {events[odd]}. "
                    + "An event is 1 or true, and a censored time is 0 or false."
            )
            : batch.SetSurvivalTarget(
                [.. times.Select((time, row) => double.IsNaN(events[row]) ? double.NaN : time)],
                [.. events.Select(ended => ended == 1)]
            );
    }

    /// <summary>One column's values in the current batch.</summary>
    private sealed class Collector<T>(Func<T> get)
    {
        private readonly List<T> _items = [];

        public void AddRow() => _items.Add(get());

        public T[] Take()
        {
            T[] items = [.. _items];
            _items.Clear();
            return items;
        }
    }
}
