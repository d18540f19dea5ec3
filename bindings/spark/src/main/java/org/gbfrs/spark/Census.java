package org.gbfrs.spark;

import static org.apache.spark.sql.functions.lit;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gbfrs.Target;

/**
 * A first pass that leaves the features unread. It counts each partition's rows, which numbers the
 * rows of the whole table, and the labels' values, which tell classes from a number. A row
 * with a count takes as many numbers as the rows that it stands for.
 */
final class Census implements Serializable {
  private static final long serialVersionUID = 1L;
  /** A numeric label with more values than this is a number. It bounds what a task sends. */
  private static final int MOST_CLASSES = 10_000;
  /** About the most labels that {@link #guessTarget} writes out again. */
  private static final int MOST_LABELS = 1 << 20;

  private final TreeMap<Integer, Long> sizes = new TreeMap<>();
  private final HashMap<Double, Long> labelCounts = new HashMap<>();
  private long usableRows;

  private Census() {}

  /** Takes the columns of {@link Columns#inputs}; labels are counted only if {@code guessing}. */
  static Census of(Dataset<?> dataset, List<Column> inputs, boolean guessing) {
    Column[] columns = inputs.toArray(Column[]::new);
    columns[Columns.FEATURES] = lit(0);
    return dataset.select(columns).javaRDD()
        .mapPartitionsWithIndex(
            (partition, rows) -> List.of(count(partition, rows, guessing)).iterator(), false)
        .fold(new Census(), Census::merge);
  }

  /** The number of each partition's first row, and last the number of rows. */
  static long[] offsetsOf(JavaRDD<Row> table, int countColumn) {
    return offsets(table.mapPartitions(rows -> {
      long size = 0;
      while (rows.hasNext()) {
        size += timesOf(rows.next(), countColumn);
      }
      return List.of(size).iterator();
    }).collect());
  }

  /** How many rows a row stands for. A count that is not valid is refused later, by the library. */
  static long timesOf(Row row, int countColumn) {
    return row.isNullAt(countColumn) ? 0 : Math.max(0, (long) row.getDouble(countColumn));
  }

  /** As {@link #offsetsOf} gives them. */
  long[] offsets() {
    return offsets(sizes.values());
  }

  private static long[] offsets(Collection<Long> sizes) {
    long[] offsets = new long[sizes.size() + 1];
    int partition = 0;
    for (long size : sizes) {
      offsets[partition + 1] = offsets[partition] + size;
      partition++;
    }
    return offsets;
  }

  /** The rows that have a label, and a weight and a count above 0. */
  long usableRows() {
    return usableRows;
  }

  /**
   * Asks the library. Its rule looks at how many values there are and how many are rare, so it
   * makes no difference that common values are repeated less often than in the table.
   */
  Target guessTarget() {
    if (labelCounts.size() > MOST_CLASSES) {
      return Target.NUMBER;
    }
    long most = MOST_LABELS / labelCounts.size();
    return Target.guess(labelCounts.entrySet().stream()
        .flatMapToDouble(label ->
            DoubleStream.generate(label::getKey).limit(Math.min(label.getValue(), most)))
        .toArray());
  }

  private static Census count(int partition, Iterator<Row> rows, boolean guessing) {
    Census census = new Census();
    long size = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      long times = timesOf(row, Columns.COUNT);
      size += times;
      if (times > 0 && isGiven(row.get(Columns.LABEL)) && isGiven(row.get(Columns.EVENT))) {
        boolean weightless = Objects.equals(row.get(Columns.WEIGHT), 0.0);
        census.usableRows += weightless ? 0 : times;
        if (guessing) {
          census.countLabel(row.getDouble(Columns.LABEL), times);
        }
      }
    }
    census.sizes.put(partition, size);
    return census;
  }

  private static boolean isGiven(Object cell) {
    return cell != null && !cell.equals("") && !cell.equals(Double.NaN);
  }

  private Census merge(Census other) {
    sizes.putAll(other.sizes);
    other.labelCounts.forEach(this::countLabel);
    usableRows += other.usableRows;
    return this;
  }

  private void countLabel(Double label, long times) {
    if (labelCounts.size() <= MOST_CLASSES) {
      labelCounts.merge(label, times, Long::sum);
    }
  }
}
