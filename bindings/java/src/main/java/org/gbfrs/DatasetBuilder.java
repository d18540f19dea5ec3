package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_coded;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_f32;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_text;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_matrix_f32;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_matrix_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_finish;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_free;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_feature_names;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_label_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_coded;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_text;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_weights;
import static org.gbfrs.gbfrs_memory.GBFRS_BORROW;

import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongToIntFunction;

/**
 * Makes one {@link Dataset} from arrays and buffers, on one thread. Everything added has the same
 * number of rows, and NaN is a missing number. A builder that has built its dataset, or has thrown,
 * holds no memory and cannot be used again.
 *
 * <p>Arrays are copied at once. A buffer is taken from its position to its limit, neither of which
 * moves. A direct buffer in {@link java.nio.ByteOrder#nativeOrder() native order} is used in place,
 * and must stay unchanged and valid until the dataset is closed; any other buffer is copied.
 */
public final class DatasetBuilder {
  private final ReadOptions options;
  private final CellMemory memory;
  private final Handle handle;
  private boolean spent;

  DatasetBuilder(ReadOptions options) {
    CellMemory cells = new CellMemory(options.get("threads"));
    this.options = options;
    this.memory = cells;
    this.handle = Handle.create("Dataset", data -> {
      gbfrs_dataset_free(data);
      cells.free();
    }, GbfrsNative::gbfrs_dataset_create);
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param rows the cells, row by row
   * @return this builder
   */
  public DatasetBuilder matrix(double[][] rows) {
    return add(data -> {
      int columns = Shapes.columnsOf(rows);
      return gbfrs_dataset_add_matrix_f64(data, memory.copy(rows, columns), rows.length, columns,
          columns, 1, GBFRS_BORROW);
    });
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param values exactly rows x columns cells, row by row
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder matrix(double[] values, int rows, int columns) {
    return add(data -> addDense(data, DoubleBuffer.wrap(values), rows, columns));
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param values exactly rows x columns cells, row by row
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder matrix(DoubleBuffer values, long rows, long columns) {
    return add(data -> addDense(data, values, rows, columns));
  }

  /**
   * Adds numeric columns in any layout. For cells that lie column by column, the strides are 1 and
   * the number of rows.
   *
   * @param values cell (i, j) is i * rowStride + j * columnStride after the position
   * @param rows the number of rows
   * @param columns the number of columns
   * @param rowStride 0 or more
   * @param columnStride 0 or more
   * @return this builder
   */
  public DatasetBuilder matrix(DoubleBuffer values, long rows, long columns, long rowStride,
      long columnStride) {
    return add(data -> addStrided(data, values, rows, columns, rowStride, columnStride));
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param rows the cells, row by row
   * @return this builder
   */
  public DatasetBuilder matrix(float[][] rows) {
    return add(data -> {
      int columns = Shapes.columnsOf(rows);
      return gbfrs_dataset_add_matrix_f32(data, memory.copy(rows, columns), rows.length, columns,
          columns, 1, GBFRS_BORROW);
    });
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param values exactly rows x columns cells, row by row
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder matrix(float[] values, int rows, int columns) {
    return add(data -> addDense(data, FloatBuffer.wrap(values), rows, columns));
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param values exactly rows x columns cells, row by row
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder matrix(FloatBuffer values, long rows, long columns) {
    return add(data -> addDense(data, values, rows, columns));
  }

  /**
   * Adds numeric columns in any layout. For cells that lie column by column, the strides are 1 and
   * the number of rows.
   *
   * @param values cell (i, j) is i * rowStride + j * columnStride after the position
   * @param rows the number of rows
   * @param columns the number of columns
   * @param rowStride 0 or more
   * @param columnStride 0 or more
   * @return this builder
   */
  public DatasetBuilder matrix(FloatBuffer values, long rows, long columns, long rowStride,
      long columnStride) {
    return add(data -> addStrided(data, values, rows, columns, rowStride, columnStride));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, double[] values) {
    return add(data -> addColumn(data, name, DoubleBuffer.wrap(values)));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, DoubleBuffer values) {
    return add(data -> addColumn(data, name, values));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, float[] values) {
    return add(data -> addColumn(data, name, FloatBuffer.wrap(values)));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, FloatBuffer values) {
    return add(data -> addColumn(data, name, values));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, int[] values) {
    return add(data -> addColumn(data, name, widened(values)));
  }

  /**
   * Adds a nominal column.
   *
   * @param name the column's name
   * @param values each row's category, or null where it is missing
   * @return this builder
   */
  public DatasetBuilder column(String name, String[] values) {
    return add(data -> gbfrs_dataset_add_column_text(data, name, values));
  }

  /**
   * Adds a nominal column with the levels "false" and "true".
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, boolean[] values) {
    return add(data -> {
      int[] codes = new int[values.length];
      Arrays.setAll(codes, row -> values[row] ? 1 : 0);
      return addCoded(data, name, FeatureType.NOMINAL, codes, "false", "true");
    });
  }

  /**
   * Adds a column of categories without order.
   *
   * @param name the column's name
   * @param codes for each row an index into the levels, or a negative number where it is missing
   * @param levels the categories' names
   * @return this builder
   */
  public DatasetBuilder nominal(String name, int[] codes, String... levels) {
    return add(data -> addCoded(data, name, FeatureType.NOMINAL, codes, levels));
  }

  /**
   * Adds a column of categories in order.
   *
   * @param name the column's name
   * @param codes for each row an index into the levels, or a negative number where it is missing
   * @param levels the categories' names, lowest first
   * @return this builder
   */
  public DatasetBuilder ordinal(String name, int[] codes, String... levels) {
    return add(data -> addCoded(data, name, FeatureType.ORDINAL, codes, levels));
  }

  /**
   * Renames all the columns added so far.
   *
   * @param names one for each column
   * @return this builder
   */
  public DatasetBuilder featureNames(String... names) {
    return add(data -> gbfrs_dataset_set_feature_names(data, names));
  }

  /**
   * Sets the labels. Each distinct number is a class, negative ones too.
   *
   * @param labels one for each row
   * @return this builder
   */
  public DatasetBuilder labels(int[] labels) {
    return add(data ->
        gbfrs_dataset_set_labels_f64(data, memory.place(widened(labels)), labels.length));
  }

  /**
   * Sets the labels. Each distinct number is a class.
   *
   * @param labels one for each row; NaN where it has none
   * @return this builder
   */
  public DatasetBuilder labels(double[] labels) {
    return add(data ->
        gbfrs_dataset_set_labels_f64(data, memory.place(DoubleBuffer.wrap(labels)), labels.length));
  }

  /**
   * Sets the labels. Each distinct text is a class.
   *
   * @param labels one for each row; null where it has none
   * @return this builder
   */
  public DatasetBuilder labels(String[] labels) {
    return add(data -> gbfrs_dataset_set_labels_text(data, labels));
  }

  /**
   * Sets the labels from codes.
   *
   * @param codes for each row an index into the names, or a negative number where it has no label
   * @param classNames the classes' names
   * @return this builder
   */
  public DatasetBuilder labels(int[] codes, String[] classNames) {
    return add(data -> gbfrs_dataset_set_labels_coded(data, codes, codes.length, classNames));
  }

  /**
   * Names the label, which is "class" otherwise.
   *
   * @param name the name
   * @return this builder
   */
  public DatasetBuilder labelName(String name) {
    return add(data -> gbfrs_dataset_set_label_name(data, name));
  }

  /**
   * Sets how much each row counts.
   *
   * @param weights a finite number of 0 or more for each row
   * @return this builder
   */
  public DatasetBuilder weights(double[] weights) {
    return add(data ->
        gbfrs_dataset_set_weights(data, memory.place(DoubleBuffer.wrap(weights)), weights.length));
  }

  /**
   * Checks the cells, leaves identifiers out, and ends the builder.
   *
   * @return the dataset, to be closed
   */
  public Dataset build() {
    add(data -> {
      options.run(settings -> gbfrs_dataset_finish(data, settings));
      return gbfrs_status.GBFRS_OK;
    });
    spent = true;
    return new Dataset(handle);
  }

  /** A failure frees the memory at once, since a chain of calls leaves nothing to close. */
  private DatasetBuilder add(LongToIntFunction call) {
    if (spent) {
      throw new IllegalStateException("the builder has built its dataset, or has failed");
    }
    try {
      Status.check(handle.get(call::applyAsInt));
      return this;
    } catch (Throwable failure) {
      spent = true;
      handle.close();
      throw failure;
    }
  }

  private int addDense(long data, Buffer values, long rows, long columns) {
    Shapes.checkDense(values, rows, columns);
    return addStrided(data, values, rows, columns, columns, 1);
  }

  private int addStrided(long data, Buffer values, long rows, long columns, long rowStride,
      long columnStride) {
    Shapes.checkStrided(values, rows, columns, rowStride, columnStride);
    long cells = memory.place(values);
    return values instanceof DoubleBuffer
        ? gbfrs_dataset_add_matrix_f64(data, cells, rows, columns, rowStride, columnStride,
            GBFRS_BORROW)
        : gbfrs_dataset_add_matrix_f32(data, cells, rows, columns, rowStride, columnStride,
            GBFRS_BORROW);
  }

  private int addColumn(long data, String name, Buffer values) {
    Objects.requireNonNull(name, "name");
    int rows = values.remaining();
    long cells = memory.place(values);
    return values instanceof DoubleBuffer
        ? gbfrs_dataset_add_column_f64(data, name, cells, rows, GBFRS_BORROW)
        : gbfrs_dataset_add_column_f32(data, name, cells, rows, GBFRS_BORROW);
  }

  private static int addCoded(long data, String name, FeatureType type, int[] codes,
      String... levels) {
    return gbfrs_dataset_add_column_coded(data, name, type.ordinal(), codes, codes.length, levels);
  }

  private static DoubleBuffer widened(int[] values) {
    double[] numbers = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      numbers[i] = values[i];
    }
    return DoubleBuffer.wrap(numbers);
  }
}
