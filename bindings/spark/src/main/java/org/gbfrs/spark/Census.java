package org.gbfrs.spark;

import static org.apache.spark.sql.functions.lit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gbfrs.Target;

/**
 * A first pass that leaves the features unread. It counts each partition's rows, which numbers the
 * rows of the whole table, and the values of the labels whose kind is open. A row with a count
 * takes as many numbers as the rows that it stands for.
 */
final class Census implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<Integer, Long> sizes = new TreeMap<>();
  /** For each label; null where its kind is known. */
  private final LabelCounts[] labelCounts;
  private long usableRows;

  private Census(List<Label> labels) {
    labelCounts = labels.stream()
        .map(label -> label.target() == Target.AUTO ? new LabelCounts() : null)
        .toArray(LabelCounts[]::new);
  }

  static Census of(Dataset<?> dataset, GbfrsParams params, List<Label> labels) {
    Column[] columns = Inputs.of(dataset, params, labels, true).toArray(Column[]::new);
    columns[Inputs.FEATURES] = lit(0);
    columns[Inputs.GROUP] = lit(0);
    return of(dataset.select(columns).javaRDD(), labels);
  }

  /** The table has the columns of {@link Inputs}. The driver receives at most Tree.FAN_IN parts. */
  static Census of(JavaRDD<Row> table, List<Label> labels) {
    JavaRDD<Census> parts = table.mapPartitionsWithIndex(
        (partition, rows) -> List.of(new Census(labels).count(partition, rows)).iterator(), false);
    return Tree.narrow(parts, some -> {
      Census merged = new Census(labels);
      some.forEachRemaining(merged::merge);
      return List.of(merged).iterator();
    }).collect().stream().reduce(Census::merge).orElse(new Census(labels));
  }

  /** How many rows a row stands for. A count that is not valid is refused later, by the library. */
  static long timesOf(Row row, int countColumn) {
    return row.isNullAt(countColumn) ? 0 : Math.max(0, (long) row.getDouble(countColumn));
  }

  /** The number of each partition's first row, and last the number of rows. */
  long[] offsets() {
    long[] offsets = new long[sizes.size() + 1];
    sizes.forEach((partition, size) -> offsets[partition + 1] = offsets[partition] + size);
    return offsets;
  }

  /** The rows that have a label, and a weight and a count above 0. */
  long usableRows() {
    return usableRows;
  }

  /** The labels that were counted, none of them with an open kind. */
  List<Label> settle(List<Label> labels) {
    List<Label> settled = new ArrayList<>();
    for (int i = 0; i < labelCounts.length; i++) {
      Label label = labels.get(i);
      settled.add(labelCounts[i] == null ? label : label.taken(labelCounts[i].guessTarget()));
    }
    return settled;
  }

  private Census count(int partition, Iterator<Row> rows) {
    long size = 0;
    while (rows.hasNext()) {
      Row row = rows.next();
      long times = timesOf(row, Inputs.COUNT);
      size += times;
      if (times > 0 && isGiven(row.get(Inputs.EVENT)) && isGiven(row.get(Inputs.ENTRY))
          && countLabels(row, times) && !Objects.equals(row.get(Inputs.WEIGHT), 0.0)) {
        usableRows += times;
      }
    }
    sizes.put(partition, size);
    return this;
  }

  /** Returns whether the row has any label. */
  private boolean countLabels(Row row, long times) {
    boolean any = false;
    for (int i = 0; i < labelCounts.length; i++) {
      Object label = row.get(Inputs.FIRST_LABEL + i);
      if (isGiven(label)) {
        any = true;
        if (labelCounts[i] != null) {
          labelCounts[i].add((Double) label, times);
        }
      }
    }
    return any;
  }

  private static boolean isGiven(Object cell) {
    return cell != null && !cell.equals("") && !cell.equals(Double.NaN);
  }

  private Census merge(Census other) {
    sizes.putAll(other.sizes);
    for (int i = 0; i < labelCounts.length; i++) {
      if (labelCounts[i] != null) {
        labelCounts[i].merge(other.labelCounts[i]);
      }
    }
    usableRows += other.usableRows;
    return this;
  }
}
