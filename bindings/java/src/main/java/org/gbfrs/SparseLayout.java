package org.gbfrs;

/** The order in which a sparse matrix lists its cells. */
public enum SparseLayout {
  /** Compressed sparse rows: row by row, each cell with its column. */
  CSR,
  /** Compressed sparse columns: column by column, each cell with its row. */
  CSC
}
