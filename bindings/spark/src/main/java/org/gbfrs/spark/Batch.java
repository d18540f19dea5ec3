package org.gbfrs.spark;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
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
  /** What a task needs to know to read the columns of {@link Columns#inputs}. */
  static final class Format implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Features features;
    private final Target target;
    private final String labelName;
    private final boolean textLabels;
    private final boolean weighted;
    private final boolean counted;
    private final int firstColumn;

    /** The inputs are the columns of {@code schema} from {@code firstColumn} on. */
    Format(StructType schema, int firstColumn, GbfrsParams params, Features features,
        Target target) {
      this.features = features;
      this.target = target;
      this.labelName = params.getLabelCol();
      this.textLabels = schema.apply(firstColumn + Columns.LABEL).dataType() instanceof StringType;
      this.weighted = !params.getWeightCol().isEmpty();
      this.counted = !params.getCountCol().isEmpty();
      this.firstColumn = firstColumn;
    }
  }

  // Enough that a call's fixed cost vanishes, and few enough that a task needs about 20 MB.
  private static final int MOST_ROWS = 1 << 14;
  private static final int ENOUGH_CELLS = 1 << 20;

  private final Format format;
  private final ReadOptions copying = Settings.inTask(new ReadOptions());
  private final int[] starts = new int[MOST_ROWS + 1];
  private final String[] texts = new String[MOST_ROWS];
  private final double[] labels = new double[MOST_ROWS];
  private final double[] weights = new double[MOST_ROWS];
  private final double[] counts = new double[MOST_ROWS];
  private final boolean[] events = new boolean[MOST_ROWS];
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
  }

  /** The number of the first row that {@link #take} will give. */
  long firstRow() {
    return firstRow;
  }

  boolean hasRoom() {
    return rows < MOST_ROWS && starts[rows] < ENOUGH_CELLS;
  }

  void add(Row row) {
    addCells(row.getAs(format.firstColumn + Columns.FEATURES));
    if (format.textLabels) {
      texts[rows] = row.getString(format.firstColumn + Columns.LABEL);
    } else {
      labels[rows] = number(row, Columns.LABEL);
    }
    weights[rows] = number(row, Columns.WEIGHT);
    counts[rows] = number(row, Columns.COUNT);
    double event = number(row, Columns.EVENT);
    if (Double.isNaN(event)) {
      labels[rows] = Double.NaN;
    } else if (event != 0 && event != 1) {
      throw refusal("has the event " + event + "; it must be 1, or 0 for a censored time");
    }
    events[rows++] = event == 1;
    nextRow += Census.timesOf(row, format.firstColumn + Columns.COUNT);
  }

  /** Gives the rows so far, and begins the next batch. */
  DatasetBuilder take() {
    Features features = format.features;
    DatasetBuilder batch = Dataset.builder(copying).labelName(format.labelName);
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
    addTarget(batch);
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

  private void addTarget(DatasetBuilder batch) {
    if (format.textLabels) {
      batch.labels(Arrays.copyOf(texts, rows));
    } else if (format.target == Target.CLASS) {
      batch.labels(Arrays.copyOf(labels, rows));
    } else if (format.target == Target.NUMBER) {
      batch.targetNumbers(Arrays.copyOf(labels, rows));
    } else {
      batch.targetSurvival(Arrays.copyOf(labels, rows), Arrays.copyOf(events, rows));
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
