package org.gbfrs;

import java.nio.Buffer;

/** Checks that a matrix lies within its array or buffer, which the native side cannot know. */
final class Shapes {
  private Shapes() {}

  /** The length that all the rows of a double[][] or float[][] have. */
  static int columnsOf(Object[] rows) {
    if (rows.length == 0) {
      throw new IllegalArgumentException("the matrix has no rows");
    }
    int columns = lengthOf(rows, 0);
    if (columns == 0) {
      throw new IllegalArgumentException("the matrix has no columns: row 0 is empty");
    }
    checkRows(rows, columns, "row 0");
    return columns;
  }

  static void checkRows(Object[] rows, int columns, String model) {
    for (int row = 0; row < rows.length; row++) {
      if (lengthOf(rows, row) != columns) {
        throw new IllegalArgumentException("row " + row + " has " + lengthOf(rows, row)
            + " columns, but " + model + " has " + columns);
      }
    }
  }

  static void checkDense(Buffer values, long rows, long columns) {
    checkSize(rows, columns);
    if (values.remaining() % columns != 0 || values.remaining() / columns != rows) {
      throw new IllegalArgumentException(
          "there are " + values.remaining() + " values, not " + rows + " x " + columns);
    }
  }

  static void checkStrided(Buffer values, long rows, long columns, long rowStride,
      long columnStride) {
    checkSize(rows, columns);
    if (rowStride < 0 || columnStride < 0) {
      throw new IllegalArgumentException(
          "the strides are " + rowStride + " and " + columnStride + "; neither may be negative");
    }
    // A double cannot overflow here, and is exact at any size that could pass.
    double last = (double) (rows - 1) * rowStride + (double) (columns - 1) * columnStride;
    if (last >= values.remaining()) {
      throw new IllegalArgumentException("there are " + values.remaining() + " values, too few for "
          + rows + " x " + columns + " with strides of " + rowStride + " and " + columnStride);
    }
  }

  static void checkSparse(SparseLayout layout, int[] starts, Buffer indices, Buffer values,
      long rows, long columns) {
    checkSize(rows, columns);
    boolean byRow = layout == SparseLayout.CSR;
    long lines = byRow ? rows : columns;
    if (starts.length - 1 != lines) {
      throw new IllegalArgumentException("there are " + starts.length + " starts; " + layout
          + " needs one more than the " + lines + (byRow ? " rows" : " columns"));
    }
    if (indices.remaining() != values.remaining()) {
      throw new IllegalArgumentException(
          "there are " + indices.remaining() + " indices, but " + values.remaining() + " values");
    }
  }

  private static void checkSize(long rows, long columns) {
    if (rows < 1 || columns < 1) {
      throw new IllegalArgumentException(
          "the matrix is " + rows + " x " + columns + "; it needs a row and a column");
    }
  }

  private static int lengthOf(Object[] rows, int row) {
    Object cells = rows[row];
    if (cells == null) {
      throw new IllegalArgumentException("row " + row + " is null");
    }
    return cells instanceof double[] ? ((double[]) cells).length : ((float[]) cells).length;
  }
}
