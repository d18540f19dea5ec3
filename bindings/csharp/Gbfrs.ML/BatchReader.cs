using Microsoft.ML;

namespace Gbfrs.ML;

/// <summary>Reads a data view once, as batches of rows with their targets.</summary>
internal sealed class BatchReader : IDisposable
{
    // A batch ends at so many cells, about 12 MB. Each batch also costs some time for every slot, so one of very wide
    // vectors gets more.
    private const int CellsInBatch = 1 << 20;
    private const int CellsForEachSlot = 8;
    private const int RowsInBatch = 1 << 16;

    private readonly DataViewRowCursor _cursor;
    private readonly Roles _roles;
    private readonly VectorBatch _vectors;
    private readonly string[]? _slotNames;
    private readonly LabelColumn[] _labels;
    private readonly Collector<double>? _flags;
    private readonly Collector<string?>? _events;
    private readonly Collector<string?>? _groups;
    private readonly Collector<double>? _entries;
    private readonly Collector<double>? _weights;
    private readonly Collector<double>? _counts;
    private readonly ICollector[] _collectors;
    private long _rowsRead;

    public BatchReader(IDataView view, Roles roles)
    {
        DataViewSchema schema = view.Schema;
        _roles = roles;
        TargetKind[] targets =
        [
            .. roles.Labels.Select(name =>
                roles.Target == TargetKind.Auto ? LabelColumn.Guess(view, schema[name]) : roles.Target
            ),
        ];
        _cursor = view.GetRowCursor(roles.All.Select(name => schema[name]));
        try
        {
            Collector<double>? Numbers(string? name) =>
                name is null ? null : new(Getters.Number(_cursor, schema[name]));
            Collector<string?>? Names(string? name) =>
                name is null ? null : new(Getters.ClassName(_cursor, schema[name]));

            _vectors = new VectorBatch(_cursor, schema[roles.Features]);
            _slotNames = Getters.SlotNames(schema[roles.Features]);
            _labels = [.. roles.Labels.Select((name, i) => new LabelColumn(_cursor, schema[name], targets[i]))];
            _flags = roles.EventValues.Length == 0 ? Numbers(roles.Event) : null;
            _events = roles.EventValues.Length > 0 ? Names(roles.Event) : null;
            (_weights, _counts) = (Numbers(roles.Weight), Numbers(roles.Count));
            (_groups, _entries) = (Names(roles.Group), Numbers(roles.Entry));
            ICollector?[] all = [_vectors, .. _labels, _flags, _events, _groups, _entries, _weights, _counts];
            _collectors = [.. all.OfType<ICollector>()];
            if (_labels.Length > 1 && _slotNames?.Intersect(roles.Labels).FirstOrDefault() is string leak)
            {
                throw Roles.Mismatch($"The outcome '{leak}' is also a slot of the column '{roles.Features}'.");
            }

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

    /// <summary>How every batch is taken in: what one batch cannot tell is settled here for all.</summary>
    public ReadOptions Options =>
        _labels.Length == 1
            ? new()
            {
                Target = _labels[0].Target,
                Event = _roles.Event,
                EventValue = _roles.EventValues,
            }
            : new()
            {
                Outcomes = _roles.Labels,
                Nominal = [.. _labels.Where(label => label.Target == TargetKind.Class).Select(label => label.Name)],
                Numeric = [.. _labels.Where(label => label.Target != TargetKind.Class).Select(label => label.Name)],
            };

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
            foreach (ICollector collector in _collectors)
            {
                collector.AddRow();
            }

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

        if (_groups is not null)
        {
            batch.SetGroups(_groups.Take());
        }

        if (_labels.Length > 1)
        {
            Array.ForEach(_labels, outcome => outcome.AddAsColumn(batch));
            return;
        }

        _labels[0].SetAsLabel(batch);
        if (_roles.Event is not null)
        {
            _ = _flags is null ? batch.SetEvents(_events!.Take()) : batch.SetEvents(Checked(_flags.Take()));
        }

        if (_entries is not null)
        {
            batch.SetEntries(_entries.Take());
        }
    }

    private double[] Checked(double[] events)
    {
        int odd = Array.FindIndex(events, ended => ended is not (0 or 1 or double.NaN));
        return odd < 0
            ? events
            : throw new GbfrsDataException(
                $"Row {_rowsRead - events.Length + odd} of the column '{_roles.Event}' holds {events[odd]}. "
                    + "An event is 1 or true, and a censored time is 0 or false, unless EventValues lists the events."
            );
    }
}
