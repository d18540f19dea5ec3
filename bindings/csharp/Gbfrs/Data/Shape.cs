namespace Gbfrs.Interop;

/// <summary>Where the cells of a matrix lie: cell (i, j) is at i * RowStride + j * ColumnStride.</summary>
internal readonly struct Shape(long rows, long columns, long rowStride, long columnStride)
{
    public long Rows => rows;

    public long Columns => columns;

    public long RowStride => rowStride;

    public long ColumnStride => columnStride;

    public static Shape Of(Array values)
    {
        long columns = Guard.NotNull(values, nameof(values)).GetLength(1);
        return new(values.GetLength(0), columns, columns, 1);
    }

    public static Shape OfFlat(int length, int columns, MatrixOrder order)
    {
        if (columns <= 0 || length % columns != 0)
        {
            throw new ArgumentException(
                $"{length} values do not make whole rows of {columns} columns.",
                nameof(columns)
            );
        }

        int rows = length / columns;
        return order switch
        {
            MatrixOrder.RowMajor => new(rows, columns, columns, 1),
            MatrixOrder.ColumnMajor => new(rows, columns, 1, rows),
            _ => throw new ArgumentOutOfRangeException(nameof(order)),
        };
    }
}

/// <summary>A sparse matrix's layout and size. It checks the number of starts, which the C API cannot.</summary>
internal readonly struct SparseShape
{
    public SparseShape(SparseLayout layout, int rows, int columns, ReadOnlySpan<int> starts)
    {
        (Layout, int lines, string line) = layout switch
        {
            SparseLayout.Csr => (gbfrs_sparse_layout.GBFRS_CSR, rows, "rows"),
            SparseLayout.Csc => (gbfrs_sparse_layout.GBFRS_CSC, columns, "columns"),
            _ => throw new ArgumentOutOfRangeException(nameof(layout)),
        };
        if (starts.Length != lines + 1L)
        {
            throw new ArgumentException(
                $"{lines} {line} need {lines + 1L} starts, not {starts.Length}.",
                nameof(starts)
            );
        }

        (Rows, Columns, Starts) = (rows, columns, Array.ConvertAll(starts.ToArray(), start => (long)start));
    }

    public gbfrs_sparse_layout Layout { get; }

    public long Rows { get; }

    public long Columns { get; }

    public long[] Starts { get; }
}
