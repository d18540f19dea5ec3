package org.gbfrs.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gbfrs.GbfrsDataException;
import org.gbfrs.GbfrsException;
import org.gbfrs.GbfrsModel;
import org.gbfrs.ReadOptions;
import org.gbfrs.ReportFormat;
import org.gbfrs.Scorer;
import org.gbfrs.Selection;
import org.gbfrs.Selector;
import org.gbfrs.Summary;

/**
 * The job that fits: each partition is summarized, the summaries are merged as a tree, and the
 * task at its root selects. All native work thus runs in tasks, which Spark can retry and cancel.
 */
final class Fitting implements Serializable {
  private static final long serialVersionUID = 1L;
  /** Stands for the summary of a partition that had more or fewer rows than were counted. */
  private static final byte[] MISCOUNTED = {};

  private final Batch.Format format;
  private final Selector selector;
  private final ReadOptions reading;
  private final long usableRows;
  private final boolean scoring;
  private final boolean predicting;

  private Fitting(Batch.Format format, Selector selector, ReadOptions reading, long usableRows,
      GbfrsParams params) {
    this.format = format;
    this.selector = selector;
    this.reading = reading;
    this.usableRows = usableRows;
    this.scoring = !params.getSuspectCol().isEmpty();
    this.predicting = PredictedColumns.areWanted(params);
  }

  static GbfrsSelectorModel fit(Dataset<?> dataset, GbfrsParams params) {
    List<Label> declared = Label.allOf(dataset.schema(), params);
    Selector selector = Settings.selectorOf(params, declared);
    Features features = Features.of(dataset, params.getFeaturesCol());
    features.requireNoneOf(params.getOutcomeCols());
    Inputs.checkEventValues(dataset, params);
    Census census = Census.of(dataset, params, declared);
    if (census.usableRows() == 0) {
      throw new GbfrsDataException("no row has a label in the column '"
          + String.join("' or '", Columns.labelNames(params))
          + "', and a weight and a count above 0");
    }
    List<Label> labels = census.settle(declared);
    PredictedColumns.checkProbabilities(params, labels);
    Dataset<Row> inputs =
        dataset.select(Inputs.of(dataset, params, labels, true).toArray(Column[]::new));
    ReadOptions reading = Settings.readingOf(params, labels,
        Features.nominalNames(dataset.schema().apply(params.getFeaturesCol())));
    Fitting fitting = new Fitting(new Batch.Format(inputs.schema(), 0, params, features, labels),
        selector, reading, census.usableRows(), params);
    List<byte[]> result = fitting.run(inputs.javaRDD(), census.offsets());
    return new GbfrsSelectorModel(params.uid(),
        new Fitted(Selection.fromJson(new String(result.get(0), UTF_8)), features, labels,
            fitting.scoring ? Scorer.fromBytes(result.get(1)) : null,
            fitting.predicting ? GbfrsModel.fromBytes(result.get(2)) : null));
  }

  /**
   * Spark may partition the census, which reads fewer columns, differently from the table; after a
   * shuffle it often does. Then the table itself is counted.
   */
  private List<byte[]> run(JavaRDD<Row> table, long[] likelyOffsets) {
    List<byte[]> result = table.getNumPartitions() == likelyOffsets.length - 1
        ? attempt(table, likelyOffsets)
        : List.of();
    if (result.isEmpty()) {
      result = attempt(table, Census.of(table, List.of()).offsets());
    }
    if (result.isEmpty()) {
      throw new GbfrsDataException(
          "the table has other rows each time it is computed; cache or checkpoint it");
    }
    return result;
  }

  /** What {@link #select} gives; nothing if the offsets are wrong. */
  private List<byte[]> attempt(JavaRDD<Row> table, long[] offsets) {
    JavaRDD<byte[]> parts = table.mapPartitionsWithIndex(
        (partition, rows) -> summarize(rows, offsets[partition], offsets[partition + 1]), false);
    parts = Tree.narrow(parts,
        some -> merge(some, summary -> List.of(summary.toBytes()), List.of(MISCOUNTED)));
    try {
      return Tree.gather(parts).mapPartitions(all -> merge(all, this::select, List.of())).collect();
    } catch (Exception failure) {
      // Spark wraps what a task threw.
      if (failure.getCause() instanceof GbfrsException) {
        throw (GbfrsException) failure.getCause();
      }
      throw failure;
    }
  }

  private Iterator<byte[]> summarize(Iterator<Row> rows, long firstRow, long endRow) {
    if (!rows.hasNext()) {
      return firstRow == endRow ? Collections.emptyIterator() : List.of(MISCOUNTED).iterator();
    }
    Batch batch = new Batch(format, firstRow);
    try (Summary summary = Summary.create(Settings.inTask(selector), reading)) {
      summary.expectRows(usableRows);
      while (rows.hasNext()) {
        while (rows.hasNext() && batch.hasRoom()) {
          batch.add(rows.next());
        }
        long first = batch.firstRow();
        summary.add(batch.take(), first);
      }
      return List.of(batch.firstRow() == endRow ? summary.toBytes() : MISCOUNTED).iterator();
    }
  }

  /** What {@code then} makes of the merged summaries; nothing if there are none. */
  private static Iterator<byte[]> merge(Iterator<byte[]> parts,
      Function<Summary, List<byte[]>> then, List<byte[]> ifMiscounted) {
    if (!parts.hasNext()) {
      return parts;
    }
    byte[] first = parts.next();
    if (first.length == 0) {
      return ifMiscounted.iterator();
    }
    try (Summary merged = Summary.fromBytes(first)) {
      while (parts.hasNext()) {
        byte[] next = parts.next();
        if (next.length == 0) {
          return ifMiscounted.iterator();
        }
        try (Summary part = Summary.fromBytes(next)) {
          merged.merge(part);
        }
      }
      return then.apply(merged).iterator();
    }
  }

  /** The selection's JSON, and the bytes of the scorer and the predictor, empty if not wanted. */
  private List<byte[]> select(Summary summary) {
    Selector running = Settings.inTask(selector);
    Selection selection = running.select(summary);
    return List.of(selection.report(ReportFormat.JSON).getBytes(UTF_8),
        scoring ? running.scorer(summary, selection).toBytes() : new byte[0],
        predicting ? running.fit(summary, selection).toBytes() : new byte[0]);
  }
}
