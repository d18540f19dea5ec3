namespace Gbfrs;

public sealed unsafe partial class DatasetBuilder
{
    /// <summary>
    /// Adds a copy of a sparse matrix, which stays sparse. An absent cell is 0, and NaN is a missing cell. The columns
    /// are named x1, x2, ... by their places.
    /// </summary>
    /// <param name="layout">Whether the cells are stored row by row or column by column.</param>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="starts">Where each row's (or column's) cells start, and lastly the number of cells.</param>
    /// <param name="indices">Each cell's column (or row).</param>
    /// <param name="values">Each cell's value.</param>
    /// <exception cref="ArgumentException">The lengths disagree, or an index is out of range.</exception>
    public DatasetBuilder AddSparse(
        SparseLayout layout,
        int rows,
        int columns,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> indices,
        ReadOnlySpan<double> values
    ) => AddSparse(new(layout, rows, columns, starts), indices, values, gbfrs_memory.GBFRS_COPY);

    /// <inheritdoc cref="AddSparse(SparseLayout, int, int, ReadOnlySpan{int}, ReadOnlySpan{int}, ReadOnlySpan{double})"/>
    public DatasetBuilder AddSparse(
        SparseLayout layout,
        int rows,
        int columns,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> indices,
        ReadOnlySpan<float> values
    ) => AddSparse(new(layout, rows, columns, starts), indices, values, gbfrs_memory.GBFRS_COPY);

    /// <summary>
    /// Adds a sparse matrix without a copy. Its indices and values stay pinned, and must not change, until the dataset
    /// is disposed of.
    /// </summary>
    /// <inheritdoc cref="AddSparse(SparseLayout, int, int, ReadOnlySpan{int}, ReadOnlySpan{int}, ReadOnlySpan{double})"/>
    public DatasetBuilder BorrowSparse(
        SparseLayout layout,
        int rows,
        int columns,
        ReadOnlySpan<int> starts,
        ReadOnlyMemory<int> indices,
        ReadOnlyMemory<double> values
    ) => BorrowSparse(new(layout, rows, columns, starts), indices, values);

    /// <inheritdoc cref="BorrowSparse(SparseLayout, int, int, ReadOnlySpan{int}, ReadOnlyMemory{int}, ReadOnlyMemory{double})"/>
    public DatasetBuilder BorrowSparse(
        SparseLayout layout,
        int rows,
        int columns,
        ReadOnlySpan<int> starts,
        ReadOnlyMemory<int> indices,
        ReadOnlyMemory<float> values
    ) => BorrowSparse(new(layout, rows, columns, starts), indices, values);

    private DatasetBuilder BorrowSparse<T>(SparseShape shape, ReadOnlyMemory<int> indices, ReadOnlyMemory<T> values)
        where T : unmanaged =>
        Borrow(indices.Pin(), _ =>
            Borrow(values.Pin(), _ => AddSparse(shape, indices.Span, values.Span, gbfrs_memory.GBFRS_BORROW))
        );

    private DatasetBuilder AddSparse<T>(
        SparseShape shape,
        ReadOnlySpan<int> indices,
        ReadOnlySpan<T> values,
        gbfrs_memory memory
    )
        where T : unmanaged
    {
        Guard.SameLength(indices.Length, values.Length, nameof(indices), nameof(values));
        (long[] starts, long cells, long rows, long columns) = (shape.Starts, values.Length, shape.Rows, shape.Columns);
        fixed (int* places = indices)
        fixed (T* first = values)
        {
            if (typeof(T) == typeof(float))
            {
                gbfrs_dataset_add_sparse_f32(
                    Handle,
                    shape.Layout,
                    starts,
                    places,
                    (float*)first,
                    cells,
                    rows,
                    columns,
                    memory
                );
            }
            else
            {
                gbfrs_dataset_add_sparse_f64(
                    Handle,
                    shape.Layout,
                    starts,
                    places,
                    (double*)first,
                    cells,
                    rows,
                    columns,
                    memory
                );
            }
        }

        return Holding(starts.Length, sizeof(long))
            .Holding(memory == gbfrs_memory.GBFRS_COPY ? cells : 0, sizeof(T) + sizeof(int));
    }
}
