using System.Buffers;
using Microsoft.ML;
using Microsoft.ML.Data;

namespace Gbfrs.ML;

/// <summary>Collects the vectors of a batch of rows, by their cells that are not 0.</summary>
internal sealed class VectorBatch : ICollector
{
    private readonly Action _addRow;
    private readonly List<int> _starts = [0];
    private int[] _indices = [];
    private double[] _values = [];

    // The first batch settles whether the table is dense, so that all batches are alike.
    private bool? _dense;

    public VectorBatch(DataViewRow row, DataViewSchema.Column column)
    {
        Type? item = (column.Type as VectorDataViewType)?.ItemType.RawType;
        if (
            column.Type is not VectorDataViewType { IsKnownSize: true } vector
            || (item != typeof(float) && item != typeof(double))
        )
        {
            throw Roles.Mismatch(column, "a vector of Single or Double with a known size");
        }

        (Name, Slots) = (column.Name, vector.Size);
        _addRow =
            item == typeof(float)
                ? Adding(Getters.Of<VBuffer<float>>(row, column), value => value)
                : Adding(Getters.Of<VBuffer<double>>(row, column), value => value);
    }

    public int Slots { get; }

    public int Rows => _starts.Count - 1;

    /// <summary>How many cells the batch will hand over.</summary>
    public long Cells => _dense == true ? (long)Rows * Slots : Stored;

    private string Name { get; }

    private int Stored => _starts[Rows];

    /// <summary>Adds the cursor's current row.</summary>
    public void AddRow() => _addRow();

    /// <summary>Copies the rows into a builder, and starts the next batch.</summary>
    public void MoveTo(DatasetBuilder builder)
    {
        _dense ??= 2L * Stored > (long)Rows * Slots;
        if (_dense.Value)
        {
            AddDense(builder);
        }
        else
        {
            builder.AddSparse(
                SparseLayout.Csr,
                Rows,
                Slots,
                [.. _starts],
                _indices.AsSpan(0, Stored),
                _values.AsSpan(0, Stored)
            );
        }

        _starts.RemoveRange(1, Rows);
    }

    private void AddDense(DatasetBuilder builder)
    {
        int size = checked(Rows * Slots);
        double[] cells = ArrayPool<double>.Shared.Rent(size);
        Array.Clear(cells, 0, size);
        for (int row = 0; row < Rows; row++)
        {
            for (int cell = _starts[row]; cell < _starts[row + 1]; cell++)
            {
                cells[(row * Slots) + _indices[cell]] = _values[cell];
            }
        }

        builder.AddMatrix(cells.AsSpan(0, size), Slots);
        ArrayPool<double>.Shared.Return(cells);
    }

    private Action Adding<T>(Func<VBuffer<T>> get, Func<T, double> widen) =>
        () =>
        {
            VBuffer<T> vector = get();
            if (vector.Length != Slots)
            {
                throw new GbfrsDataException(
                    $"A vector in the column '{Name}' has {vector.Length} slots, not {Slots}."
                );
            }

            ReadOnlySpan<T> values = vector.GetValues();
            ReadOnlySpan<int> indices = vector.GetIndices();
            int stored = Stored;
            Reserve((long)stored + values.Length);
            for (int item = 0; item < values.Length; item++)
            {
                if (widen(values[item]) is not 0 and var value)
                {
                    _indices[stored] = vector.IsDense ? item : indices[item];
                    _values[stored++] = value;
                }
            }

            _starts.Add(stored);
        };

    private void Reserve(long cells)
    {
        if (cells > int.MaxValue / 2)
        {
            throw new GbfrsDataException(
                $"The column '{Name}' has too many cells to hold at once. Method.Robust streams them instead."
            );
        }

        if (cells > _values.Length)
        {
            Array.Resize(ref _indices, (int)(cells + (cells / 2)));
            Array.Resize(ref _values, _indices.Length);
        }
    }
}
