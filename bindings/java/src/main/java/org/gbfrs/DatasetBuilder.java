package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_coded;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_dates;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_add_column_text;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_finish;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_free;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_counts;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_feature_names;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_label_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_coded;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_f64;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_labels_text;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_row_property;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_row_property_text;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_target_numbers;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_target_survival;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_set_weights;
import static org.gbfrs.gbfrs_memory.GBFRS_BORROW;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.LongToIntFunction;

/**
 * Makes one {@link Dataset} from arrays and buffers, on one thread. Everything added has the same
 * number of rows, and NaN is a missing number. A builder that has built its dataset, or has thrown,
 * holds no memory and cannot be used again; nor can one that was given away as a batch.
 *
 * <p>Arrays are copied at once. A buffer is taken from its position to its limit, neither of which
 * moves. A direct buffer in {@link java.nio.ByteOrder#nativeOrder() native order} is used in place,
 * and must stay unchanged and valid until the dataset is closed; any other buffer is copied.
 */
public final class DatasetBuilder {
  private final ReadOptions options;
  private final NumericCells cells;
  private final Handle handle;
  private boolean spent;

  DatasetBuilder(ReadOptions options) {
    NativeMemory.collectIfPiledUp();
    CellMemory memory = new CellMemory(options.get("threads"));
    this.options = options;
    this.cells = new NumericCells(memory);
    this.handle = Handle.create("Dataset", data -> {
      gbfrs_dataset_free(data);
      memory.free();
    }, GbfrsNative::gbfrs_dataset_create);
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param rows the cells, row by row
   * @return this builder
   */
  public DatasetBuilder matrix(double[][] rows) {
    return add(data -> cells.addRows(data, rows));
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
    return add(data -> cells.addDense(data, DoubleBuffer.wrap(values), rows, columns));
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
    return add(data -> cells.addDense(data, values, rows, columns));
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
    return add(data -> cells.addStrided(data, values, rows, columns, rowStride, columnStride));
  }

  /**
   * Adds numeric columns, named x1, x2 and so on by their places.
   *
   * @param rows the cells, row by row
   * @return this builder
   */
  public DatasetBuilder matrix(float[][] rows) {
    return add(data -> cells.addRows(data, rows));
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
    return add(data -> cells.addDense(data, FloatBuffer.wrap(values), rows, columns));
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
    return add(data -> cells.addDense(data, values, rows, columns));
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
    return add(data -> cells.addStrided(data, values, rows, columns, rowStride, columnStride));
  }

  /**
   * Adds sparse numeric columns, which stay sparse. An absent cell is 0.
   *
   * @param layout whether the cells are listed row by row or column by column
   * @param starts where each row's or column's cells begin, and last the number of cells
   * @param indices each cell's column or row
   * @param values each cell's value
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder sparse(SparseLayout layout, int[] starts, int[] indices,
      double[] values, long rows, long columns) {
    return add(data -> cells.addSparse(data, layout, starts, IntBuffer.wrap(indices),
        DoubleBuffer.wrap(values), rows, columns));
  }

  /**
   * Adds sparse numeric columns, which stay sparse. An absent cell is 0.
   *
   * @param layout whether the cells are listed row by row or column by column
   * @param starts where each row's or column's cells begin, and last the number of cells
   * @param indices each cell's column or row
   * @param values each cell's value
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder sparse(SparseLayout layout, int[] starts, int[] indices,
      float[] values, long rows, long columns) {
    return add(data -> cells.addSparse(data, layout, starts, IntBuffer.wrap(indices),
        FloatBuffer.wrap(values), rows, columns));
  }

  /**
   * Adds sparse numeric columns, which stay sparse. An absent cell is 0.
   *
   * @param layout whether the cells are listed row by row or column by column
   * @param starts where each row's or column's cells begin, and last the number of cells
   * @param indices each cell's column or row
   * @param values each cell's value
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder sparse(SparseLayout layout, int[] starts, IntBuffer indices,
      DoubleBuffer values, long rows, long columns) {
    return add(data -> cells.addSparse(data, layout, starts, indices, values, rows, columns));
  }

  /**
   * Adds sparse numeric columns, which stay sparse. An absent cell is 0.
   *
   * @param layout whether the cells are listed row by row or column by column
   * @param starts where each row's or column's cells begin, and last the number of cells
   * @param indices each cell's column or row
   * @param values each cell's value
   * @param rows the number of rows
   * @param columns the number of columns
   * @return this builder
   */
  public DatasetBuilder sparse(SparseLayout layout, int[] starts, IntBuffer indices,
      FloatBuffer values, long rows, long columns) {
    return add(data -> cells.addSparse(data, layout, starts, indices, values, rows, columns));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, double[] values) {
    return add(data -> cells.addColumn(data, name, DoubleBuffer.wrap(values)));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, DoubleBuffer values) {
    return add(data -> cells.addColumn(data, name, values));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, float[] values) {
    return add(data -> cells.addColumn(data, name, FloatBuffer.wrap(values)));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, FloatBuffer values) {
    return add(data -> cells.addColumn(data, name, values));
  }

  /**
   * Adds a numeric column.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, int[] values) {
    return add(data -> cells.addColumn(data, name, DoubleBuffer.wrap(widened(values))));
  }

  /**
   * Adds a numeric column. Numbers too long for a double that mostly repeat are codes: they make it
   * nominal, and keep all their digits.
   *
   * @param name the column's name
   * @param values one for each row
   * @return this builder
   */
  public DatasetBuilder column(String name, long[] values) {
    return add(data -> addCells(data, name, Arrays.stream(values).boxed().toArray()));
  }

  /**
   * Adds a column of boxed values. Numbers of any class make it numeric, as do dates, times and
   * durations (in days). Texts, booleans, enums and UUIDs make it nominal.
   *
   * @param name the column's name
   * @param values one for each row, or null where it is missing
   * @return this builder
   */
  public DatasetBuilder column(String name, Object[] values) {
    return add(data -> addCells(data, name, values));
  }

  /**
   * Adds a column of boxed values; see {@link #column(String, Object[])}.
   *
   * @param name the column's name
   * @param values one for each row, or null where it is missing
   * @return this builder
   */
  public DatasetBuilder column(String name, Collection<?> values) {
    return add(data -> addCells(data, name, values.toArray()));
  }

  /**
   * Adds dates as a numeric column of days since 1970. Unlike plain numbers that rise by 1, they
   * are never left out as row numbers.
   *
   * @param name the column's name
   * @param values each row's date, or null where it is missing
   * @return this builder
   */
  public DatasetBuilder dates(String name, LocalDate[] values) {
    return column(name, values, Cells.Kind.DATE);
  }

  /**
   * Adds a nominal column. But {@link #build} takes texts that all spell numbers, and seldom
   * repeat, as those numbers.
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
        gbfrs_dataset_set_labels_f64(data, cells.place(widened(labels)), labels.length));
  }

  /**
   * Sets the labels. Each distinct number is a class, even where a double could not tell them
   * apart.
   *
   * @param labels one for each row
   * @return this builder
   */
  public DatasetBuilder labels(long[] labels) {
    return add(data -> gbfrs_dataset_set_labels_text(data, textsOf(labels)));
  }

  /**
   * Sets the labels. Each distinct number is a class; to predict numbers, see {@link
   * #targetNumbers}.
   *
   * @param labels one for each row; NaN where it has none
   * @return this builder
   */
  public DatasetBuilder labels(double[] labels) {
    return add(data -> gbfrs_dataset_set_labels_f64(data, cells.place(labels), labels.length));
  }

  /**
   * Sets the labels. Each distinct text is a class.
   *
   * @param labels one for each row; null or empty where it has none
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
   * Sets numbers to predict, in place of labels.
   *
   * @param values one for each row; NaN where it has none
   * @return this builder
   */
  public DatasetBuilder targetNumbers(double[] values) {
    return add(data -> gbfrs_dataset_set_target_numbers(data, cells.place(values), values.length));
  }

  /**
   * Sets survival times to predict, in place of labels.
   *
   * @param times 0 or more for each row; NaN where it has none
   * @param events true where the time ended in the event, false where it was censored
   * @return this builder
   */
  public DatasetBuilder targetSurvival(double[] times, boolean[] events) {
    return add(data -> {
      if (times.length != events.length) {
        throw new IllegalArgumentException(
            "there are " + times.length + " times, but " + events.length + " events");
      }
      int[] codes = new int[times.length];
      Arrays.setAll(codes, row -> Double.isNaN(times[row]) ? -1 : events[row] ? 1 : 0);
      return gbfrs_dataset_set_target_survival(data, cells.place(times), codes, times.length);
    });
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
   * Sets how important each row is.
   *
   * @param weights a finite number of 0 or more for each row
   * @return this builder
   */
  public DatasetBuilder weights(double[] weights) {
    return add(data -> gbfrs_dataset_set_weights(data, cells.place(weights), weights.length));
  }

  /**
   * Says how many rows each row stands for. The result is that of the rows written out.
   *
   * @param counts a whole number of 0 or more for each row
   * @return this builder
   */
  public DatasetBuilder counts(double[] counts) {
    return add(data -> gbfrs_dataset_set_counts(data, cells.place(counts), counts.length));
  }

  /**
   * Says which rows belong together, such as the visits of one patient. Samples, folds and tests
   * then go by groups.
   *
   * @param groups each row's group; 7, "7" and "7.0" are the same one
   * @return this builder
   */
  public DatasetBuilder groups(String[] groups) {
    return add(data -> gbfrs_dataset_set_row_property_text(data, "group", groups));
  }

  /**
   * Says which rows belong together; see {@link #groups(String[])}.
   *
   * @param groups each row's group
   * @return this builder
   */
  public DatasetBuilder groups(long[] groups) {
    return add(data -> gbfrs_dataset_set_row_property_text(data, "group", textsOf(groups)));
  }

  /**
   * Says which rows belong together; see {@link #groups(String[])}.
   *
   * @param groups each row's group
   * @return this builder
   */
  public DatasetBuilder groups(int[] groups) {
    return add(data ->
        gbfrs_dataset_set_row_property(data, "group", cells.place(widened(groups)), groups.length));
  }

  /**
   * Makes survival times of the numbers that {@link #targetNumbers} has set.
   *
   * @param events for each row 1 for the event and 0 for a censored time, unless {@link
   *     ReadOptions#eventValue} lists those that are the event; NaN where it is unknown
   * @return this builder
   */
  public DatasetBuilder events(double[] events) {
    return add(data ->
        gbfrs_dataset_set_row_property(data, "event", cells.place(events), events.length));
  }

  /**
   * Makes survival times of the numbers that {@link #targetNumbers} has set.
   *
   * @param events for each row a word such as "dead" or "alive", or one of {@link
   *     ReadOptions#eventValue}; null where it is unknown
   * @return this builder
   */
  public DatasetBuilder events(String[] events) {
    return add(data -> gbfrs_dataset_set_row_property_text(data, "event", events));
  }

  /**
   * Sets delayed entry for survival times.
   *
   * @param times for each row, the time from which it was at risk
   * @return this builder
   */
  public DatasetBuilder entries(double[] times) {
    return add(data ->
        gbfrs_dataset_set_row_property(data, "entry", cells.place(times), times.length));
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

  /** A selector with the threads and the listener of the builder's options. */
  Selector running() {
    return new Selector().joinedWith(options);
  }

  /** Adds boxed cells as a column of a kind that is settled. */
  DatasetBuilder column(String name, Object[] values, Cells.Kind kind) {
    return add(data -> addCells(data, name, values, kind));
  }

  /**
   * Ends the builder by lending its rows, unchecked, as one batch of a larger table. What only a
   * whole table must have, such as two classes, a batch may lack. The calls get the selector
   * together with the builder's options.
   */
  <T> T spendAsBatch(Selector selector, BiFunction<Long, Selector, T> calls) {
    checkUnspent();
    spent = true;
    return handle.consume(data -> calls.apply(data, selector.withReadingOf(options)));
  }

  /** A failure frees the memory at once, since a chain of calls leaves nothing to close. */
  private DatasetBuilder add(LongToIntFunction call) {
    checkUnspent();
    try {
      Call.checkInterrupt();
      Status.check(handle.get(call::applyAsInt));
      handle.weigh(cells.size());
      return this;
    } catch (Throwable failure) {
      spent = true;
      handle.close();
      throw failure;
    }
  }

  private int addCells(long data, String name, Object[] values) {
    return addCells(data, name, values, Cells.kindOf(name, values));
  }

  private int addCells(long data, String name, Object[] values, Cells.Kind kind) {
    if (kind == Cells.Kind.TEXT) {
      return gbfrs_dataset_add_column_text(data, name,
          Arrays.stream(values).map(Cells::text).toArray(String[]::new));
    }
    double[] numbers = Arrays.stream(values).mapToDouble(Cells::number).toArray();
    return kind == Cells.Kind.NUMBER
        ? cells.addColumn(data, name, DoubleBuffer.wrap(numbers))
        : gbfrs_dataset_add_column_dates(data, name, cells.place(numbers), numbers.length,
            GBFRS_BORROW);
  }

  private void checkUnspent() {
    if (spent) {
      throw new IllegalStateException("the builder has built its dataset, or has failed");
    }
  }

  private static int addCoded(long data, String name, FeatureType type, int[] codes,
      String... levels) {
    return gbfrs_dataset_add_column_coded(data, name, type.ordinal(), codes, codes.length, levels);
  }

  private static String[] textsOf(long[] values) {
    return Arrays.stream(values).mapToObj(Long::toString).toArray(String[]::new);
  }

  private static double[] widened(int[] values) {
    return Arrays.stream(values).asDoubleStream().toArray();
  }
}
