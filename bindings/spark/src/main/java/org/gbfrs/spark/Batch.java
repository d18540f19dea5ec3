package org.gbfrs.spark;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Dataset;
import org.gbfrs.DatasetBuilder;
import org.gbfrs.GbfrsDataException;
import org.gbfrs.ReadOptions;
import org.gbfrs.SparseLayout;
import org.gbfrs.Target;

/** Gathers a partition's rows into arrays, and hands them to the library thousands at a time. */
final class Batch {
  /** What a task needs to know to read the columns of {@link Inputs}. */
  static final class Format implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Features features;
    private final Label[] labels;
    private final boolean weighted;
    private final boolean counted;
    private final boolean entered;
    private final boolean grouped;
    private final int firstColumn;

    /** The inputs are the columns of {@code schema} from {@code firstColumn} on. */
    Format(StructType schema, int firstColumn, GbfrsParams params, Features features,
        List<Label> labels) {
      this.features = features;
      this.labels = labels.toArray(Label[]::new);
      this.weighted = !params.getWeightCol().isEmpty();
      this.counted = !params.getCountCol().isEmpty();
      this.entered = !labels.isEmpty() && !params.getEntryCol().isEmpty();
      this.grouped = schema.apply(firstColumn + Inputs.GROUP).dataType() instanceof StringType;
      this.firstColumn = firstColumn;
    }
  }

  // Enough that a call's fixed cost vanishes, and few enough that a task needs about 20 MB.
  private static final int MOST_ROWS = 1 << 14;
  private static final int ENOUGH_CELLS = 1 << 20;

  private final Format format;
  private final ReadOptions copying = Settings.inTask(new ReadOptions());
  private final int[] starts = new int[MOST_ROWS + 1];
  private final String[][] texts;
  private final double[][] labels;
  private final String[] groups = new String[MOST_ROWS];
  private final double[] entries = new double[MOST_ROWS];
  private final double[] weights = new double[MOST_ROWS];
  private final double[] counts = new double[MOST_ROWS];
  private final double[] events = new double[MOST_ROWS];
  private double[] values = {};
  private int[] indices = {};
  private int rows;
  private long firstRow;
  private long nextRow;

  /** Rows are numbered from {@code firstRow}, as in a {@link Census}. */
  Batch(Format format, long firstRow) {
    this.format = format;
    this.firstRow = firstRow;
    this.nextRow = firstRow;
    this.texts = new String[format.labels.length][MOST_ROWS];
    this.labels = new double[format.labels.length][MOST_ROWS];
  }

  /** The number of the first row that {@link #take} will give. */
  long firstRow() {
    return firstRow;
  }

  boolean hasRoom() {
    return rows < MOST_ROWS && starts[rows] < ENOUGH_CELLS;
  }

  void add(Row row) {
    addCells(row.getAs(format.firstColumn + Inputs.FEATURES));
    for (int i = 0; i < labels.length; i++) {
      addLabel(row, i);
    }
    weights[rows] = number(row, Inputs.WEIGHT);
    counts[rows] = number(row, Inputs.COUNT);
    entries[rows] = number(row, Inputs.ENTRY);
    groups[rows] = format.grouped ? row.getString(format.firstColumn + Inputs.GROUP) : null;
    double event = number(row, Inputs.EVENT);
    if (event != 0 && event != 1 && !Double.isNaN(event)) {
      throw refusal("has the event " + event + "; it must be 1, or 0 for a censored time, unless"
          + " eventValue lists the values that are the event");
    }
    events[rows++] = event;
    nextRow += Census.timesOf(row, format.firstColumn + Inputs.COUNT);
  }

  /** Gives the rows so far, and begins the next batch. */
  DatasetBuilder take() {
    Features features = format.features;
    DatasetBuilder batch = Dataset.builder(copying);
    DoubleBuffer cells = DoubleBuffer.wrap(values, 0, starts[rows]);
    if (features.sparse()) {
      batch.sparse(SparseLayout.CSR, Arrays.copyOf(starts, rows + 1),
          IntBuffer.wrap(indices, 0, starts[rows]), cells, rows, features.width());
    } else {
      batch.matrix(cells, rows, features.width());
    }
    if (features.names().length > 0) {
      batch.featureNames(features.names());
    }
    for (int i = 0; i < labels.length; i++) {
      addTarget(batch, i);
    }
    if (format.entered) {
      batch.entries(Arrays.copyOf(entries, rows));
    }
    if (format.grouped) {
      batch.groups(Arrays.copyOf(groups, rows));
    }
    if (format.weighted) {
      batch.weights(Arrays.copyOf(weights, rows));
    }
    if (format.counted) {
      batch.counts(Arrays.copyOf(counts, rows));
    }
    firstRow = nextRow;
    rows = 0;
    return batch;
  }

  private void addLabel(Row row, int i) {
    Label label = format.labels[i];
    if (label.isText()) {
      texts[i][rows] = row.getString(format.firstColumn + Inputs.FIRST_LABEL + i);
      return;
    }
    double value = number(row, Inputs.FIRST_LABEL + i);
    labels[i][rows] = value;
    String[] classes = label.indexedClasses();
    if (classes.length > 0) {

      boolean named = value == (int) value && value >= 0 && value < classes.length;
      texts[i][rows] = named ? classes[(int) value]
          : Double.isNaN(value) ? null : Label.UNNAMED_INDEX + value;
    }
  }

  /** Several outcomes are ordinary columns, which the summary's options name. */
  private void addTarget(DatasetBuilder batch, int i) {
    Label label = format.labels[i];
    boolean named = label.isText() || label.indexedClasses().length > 0;
    String[] names = named ? Arrays.copyOf(texts[i], rows) : null;
    double[] numbers = named ? null : Arrays.copyOf(labels[i], rows);
    if (labels.length > 1) {
      if (named) {
        batch.column(label.name(), names);
      } else {
        batch.column(label.name(), numbers);
      }
      return;
    }
    batch.labelName(label.name());
    if (named) {
      batch.labels(names);
    } else if (label.target() == Target.CLASS) {
      batch.labels(numbers);
    } else if (label.target() == Target.NUMBER) {
      batch.targetNumbers(numbers);
    } else {
      batch.targetNumbers(numbers).events(Arrays.copyOf(events, rows));
    }
  }

  private void addCells(Vector vector) {
    if (vector == null) {
      throw refusal("has no feature vector; a missing cell is NaN");
    }
    if (vector.size() != format.features.width()) {
      throw refusal("has a vector of " + vector.size() + " features, not "
          + format.features.width());
    }
    int start = starts[rows];
    double[] cells;
    if (format.features.sparse()) {
      SparseVector stored =
          vector instanceof SparseVector ? (SparseVector) vector : vector.toSparse();
      cells = stored.values();
      makeRoom(start + cells.length);
      System.arraycopy(stored.indices(), 0, indices, start, cells.length);
    } else {
      cells = vector.toArray();
      makeRoom(start + cells.length);
    }
    System.arraycopy(cells, 0, values, start, cells.length);
    starts[rows + 1] = start + cells.length;
  }

  private void makeRoom(int cells) {
    if (cells > values.length) {
      values = Arrays.copyOf(values, Math.max(cells, values.length + values.length / 2));
      indices = Arrays.copyOf(indices, format.features.sparse() ? values.length : 0);
    }
  }

  private double number(Row row, int column) {
    int place = format.firstColumn + column;
    return row.isNullAt(place) ? Double.NaN : row.getDouble(place);
  }

  private GbfrsDataException refusal(String fault) {
    return new GbfrsDataException("row " + (nextRow + 1) + " " + fault);
  }
}
