namespace Gbfrs;

/// <summary>How a sparse matrix stores its cells.</summary>
public enum SparseLayout
{
    /// <summary>Compressed sparse rows: row by row, each cell with the index of its column.</summary>
    Csr,

    /// <summary>Compressed sparse columns: column by column, each cell with the index of its row.</summary>
    Csc,
}
