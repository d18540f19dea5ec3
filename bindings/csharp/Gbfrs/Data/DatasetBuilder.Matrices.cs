using System.Buffers;
using System.Runtime.InteropServices;

namespace Gbfrs;

public sealed unsafe partial class DatasetBuilder
{
    private const int CellsInCopyTask = 1 << 19;

    /// <summary>
    /// Adds a copy of numeric columns, [row, column], named x1, x2, ... by their places. NaN is a missing cell.
    /// </summary>
    public DatasetBuilder AddMatrix(double[,] values)
    {
        fixed (double* start = values)
        {
            return Add(start, Shape.Of(values), gbfrs_memory.GBFRS_COPY);
        }
    }

    /// <inheritdoc cref="AddMatrix(double[,])"/>
    public DatasetBuilder AddMatrix(float[,] values)
    {
        fixed (float* start = values)
        {
            return Add(start, Shape.Of(values), gbfrs_memory.GBFRS_COPY);
        }
    }

    /// <summary>Adds a copy of numeric columns from a jagged array, [row][column].</summary>
    /// <exception cref="ArgumentException">A row is null, or the rows differ in length.</exception>
    public DatasetBuilder AddMatrix(double[][] values)
    {
        int width = Guard.Width(values);
        return Borrow(new NativeBlock((long)values.Length * width * sizeof(double)).Pin(0), start =>
        {
            // Most of the time goes to touching fresh pages, which threads can share.
            int rowsInTask = 1 + (CellsInCopyTask / (width + 1));
            Parallel.For(
                0,
                (values.Length / rowsInTask) + 1,
                new ParallelOptions { CancellationToken = _token },
                task =>
                {
                    long first = (long)task * rowsInTask;
                    for (long row = first; row < Math.Min(first + rowsInTask, values.Length); row++)
                    {
                        values[row].CopyTo(new Span<double>((double*)start + (row * width), width));
                    }
                }
            );

            Add((double*)start, new Shape(values.Length, width, width, 1), gbfrs_memory.GBFRS_BORROW)
                .Holding((long)values.Length * width, sizeof(double));
        });
    }

    /// <summary>Adds a copy of <paramref name="columns"/> numeric columns that lie in a span.</summary>
    public DatasetBuilder AddMatrix(ReadOnlySpan<double> values, int columns, MatrixOrder order = MatrixOrder.RowMajor)
    {
        fixed (double* start = values)
        {
            return Add(start, Shape.OfFlat(values.Length, columns, order), gbfrs_memory.GBFRS_COPY);
        }
    }

    /// <inheritdoc cref="AddMatrix(ReadOnlySpan{double}, int, MatrixOrder)"/>
    public DatasetBuilder AddMatrix(ReadOnlySpan<float> values, int columns, MatrixOrder order = MatrixOrder.RowMajor)
    {
        fixed (float* start = values)
        {
            return Add(start, Shape.OfFlat(values.Length, columns, order), gbfrs_memory.GBFRS_COPY);
        }
    }

    /// <summary>
    /// Adds numeric columns without a copy. They stay pinned, and must not change, until the dataset is disposed of.
    /// </summary>
    public DatasetBuilder BorrowMatrix(double[,] values) =>
        Borrow(Pin(values), start => Add((double*)start, Shape.Of(values), gbfrs_memory.GBFRS_BORROW));

    /// <inheritdoc cref="BorrowMatrix(double[,])"/>
    public DatasetBuilder BorrowMatrix(float[,] values) =>
        Borrow(Pin(values), start => Add((float*)start, Shape.Of(values), gbfrs_memory.GBFRS_BORROW));

    /// <inheritdoc cref="BorrowMatrix(double[,])"/>
    public DatasetBuilder BorrowMatrix(
        ReadOnlyMemory<double> values,
        int columns,
        MatrixOrder order = MatrixOrder.RowMajor
    ) =>
        Borrow(values.Pin(), start =>
            Add((double*)start, Shape.OfFlat(values.Length, columns, order), gbfrs_memory.GBFRS_BORROW)
        );

    /// <inheritdoc cref="BorrowMatrix(double[,])"/>
    public DatasetBuilder BorrowMatrix(
        ReadOnlyMemory<float> values,
        int columns,
        MatrixOrder order = MatrixOrder.RowMajor
    ) =>
        Borrow(values.Pin(), start =>
            Add((float*)start, Shape.OfFlat(values.Length, columns, order), gbfrs_memory.GBFRS_BORROW)
        );

    /// <summary>
    /// Adds numeric columns of any size from native or mapped memory, without a copy. Cell (i, j) is
    /// <c>values[i * rowStride + j * columnStride]</c>. The memory must stay valid and unchanged until the dataset is
    /// disposed of and every call on it has ended.
    /// </summary>
    public DatasetBuilder BorrowMatrix(double* values, long rows, long columns, long rowStride, long columnStride) =>
        Add(values, new Shape(rows, columns, rowStride, columnStride), gbfrs_memory.GBFRS_BORROW);

    /// <inheritdoc cref="BorrowMatrix(double*, long, long, long, long)"/>
    public DatasetBuilder BorrowMatrix(float* values, long rows, long columns, long rowStride, long columnStride) =>
        Add(values, new Shape(rows, columns, rowStride, columnStride), gbfrs_memory.GBFRS_BORROW);

    internal DatasetBuilder Add(double* start, Shape shape, gbfrs_memory memory)
    {
        gbfrs_dataset_add_matrix_f64(
            Handle,
            start,
            shape.Rows,
            shape.Columns,
            shape.RowStride,
            shape.ColumnStride,
            memory
        );
        return Holding(memory == gbfrs_memory.GBFRS_COPY ? shape.Rows * shape.Columns : 0, sizeof(double));
    }

    private DatasetBuilder Add(float* start, Shape shape, gbfrs_memory memory)
    {
        gbfrs_dataset_add_matrix_f32(
            Handle,
            start,
            shape.Rows,
            shape.Columns,
            shape.RowStride,
            shape.ColumnStride,
            memory
        );
        return Holding(memory == gbfrs_memory.GBFRS_COPY ? shape.Rows * shape.Columns : 0, sizeof(float));
    }

    private static MemoryHandle Pin(Array values)
    {
        var pin = GCHandle.Alloc(Guard.NotNull(values, nameof(values)), GCHandleType.Pinned);
        return new MemoryHandle((void*)pin.AddrOfPinnedObject(), pin);
    }

    private DatasetBuilder Borrow(MemoryHandle pin, Action<nint> add)
    {
        try
        {
            add((nint)pin.Pointer);
            _handle!.Pins.Add(pin);
            return this;
        }
        catch
        {
            pin.Dispose();
            throw;
        }
    }
}
