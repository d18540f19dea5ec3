namespace Gbfrs;

/// <summary>How a matrix lies in flat memory.</summary>
public enum MatrixOrder
{
    /// <summary>Row by row.</summary>
    RowMajor,

    /// <summary>Column by column.</summary>
    ColumnMajor,
}
