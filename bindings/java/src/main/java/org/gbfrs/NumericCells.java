package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_f32;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_matrix_f32;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_matrix_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_sparse_f32;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_sparse_f64;
import static org.gbfrs.gbfrs_memory.GBFRS_BORROW;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * Adds doubles or floats to a native dataset: it checks their shape, places them in the dataset's
 * {@link CellMemory} and makes the C call for their type, whose status it returns.
 */
final class NumericCells {
  private final CellMemory memory;

  NumericCells(CellMemory memory) {
    this.memory = memory;
  }

  long size() {
    return memory.size();
  }

  /** The address of a copy. */
  long place(double[] values) {
    return memory.place(DoubleBuffer.wrap(values));
  }

  /** Takes a double[][] or a float[][]. */
  int addRows(long data, Object[] rows) {
    int columns = Shapes.columnsOf(rows);
    boolean doubles = rows instanceof double[][];
    long cells =
        doubles ? memory.copy((double[][]) rows, columns) : memory.copy((float[][]) rows, columns);
    return addMatrix(data, doubles, cells, rows.length, columns, columns, 1);
  }

  int addDense(long data, Buffer values, long rows, long columns) {
    Shapes.checkDense(values, rows, columns);
    return addStrided(data, values, rows, columns, columns, 1);
  }

  int addStrided(long data, Buffer values, long rows, long columns, long rowStride,
      long columnStride) {
    Shapes.checkStrided(values, rows, columns, rowStride, columnStride);
    return addMatrix(data, values instanceof DoubleBuffer, memory.place(values), rows, columns,
        rowStride, columnStride);
  }

  int addColumn(long data, String name, Buffer values) {
    Objects.requireNonNull(name, "name");
    int rows = values.remaining();
    long cells = memory.place(values);
    return values instanceof DoubleBuffer
        ? gbfrs_dataset_add_column_f64(data, name, cells, rows, GBFRS_BORROW)
        : gbfrs_dataset_add_column_f32(data, name, cells, rows, GBFRS_BORROW);
  }

  int addSparse(long data, SparseLayout layout, int[] starts, IntBuffer indices, Buffer values,
      long rows, long columns) {
    int order = layout.ordinal();
    Shapes.checkSparse(layout, starts, indices, values, rows, columns);
    long[] wideStarts = Arrays.stream(starts).asLongStream().toArray();
    long places = memory.place(indices);
    long cells = memory.place(values);
    return values instanceof DoubleBuffer
        ? gbfrs_dataset_add_sparse_f64(data, order, wideStarts, places, cells, values.remaining(),
            rows, columns, GBFRS_BORROW)
        : gbfrs_dataset_add_sparse_f32(data, order, wideStarts, places, cells, values.remaining(),
            rows, columns, GBFRS_BORROW);
  }

  private static int addMatrix(long data, boolean doubles, long cells, long rows, long columns,
      long rowStride, long columnStride) {
    return doubles
        ? gbfrs_dataset_add_matrix_f64(data, cells, rows, columns, rowStride, columnStride,
            GBFRS_BORROW)
        : gbfrs_dataset_add_matrix_f32(data, cells, rows, columns, rowStride, columnStride,
            GBFRS_BORROW);
  }
}
