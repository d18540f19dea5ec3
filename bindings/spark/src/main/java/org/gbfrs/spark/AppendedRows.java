package org.gbfrs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.DatasetBuilder;

/** A partition's rows, each followed by the cells that the library computes for its batch. */
final class AppendedRows implements Iterator<Row> {
  /** Gives the new cells of each of a batch's rows. */
  interface Computation extends Serializable {
    IntFunction<List<Object>> on(DatasetBuilder batch);
  }

  private final Iterator<Row> source;
  private final int keptColumns;
  private final Computation computation;
  private final Batch batch;
  private final List<Row> rows = new ArrayList<>();
  private IntFunction<List<Object>> added;
  private int next;

  /** The source's rows have the columns of {@link Inputs} after those that are kept. */
  private AppendedRows(Iterator<Row> source, int keptColumns, Batch.Format format,
      Computation computation) {
    this.source = source;
    this.keptColumns = keptColumns;
    this.computation = computation;
    this.batch = new Batch(format, 0);
  }

  /** The table with the further columns of {@code schema}, from its features and these labels. */
  static Dataset<Row> of(Dataset<Row> dataset, StructType schema, GbfrsSelectorModel model,
      List<Label> labels, Computation computation) {
    int kept = dataset.schema().size();
    List<Column> columns = new ArrayList<>(List.of(dataset.col("*")));
    columns.addAll(Inputs.of(dataset, model, labels, false));
    Dataset<Row> inputs = dataset.select(columns.toArray(Column[]::new));
    Batch.Format format =
        new Batch.Format(inputs.schema(), kept, model, model.fitted().features(), labels);
    MapPartitionsFunction<Row, Row> append =
        rows -> new AppendedRows(rows, kept, format, computation);
    return inputs.mapPartitions(append, Encoders.row(schema)).to(schema);
  }

  @Override
  public boolean hasNext() {
    return next < rows.size() || source.hasNext();
  }

  @Override
  public Row next() {
    if (next == rows.size()) {
      computeNextBatch();
    }
    List<Object> cells = new ArrayList<>();
    for (int column = 0; column < keptColumns; column++) {
      cells.add(rows.get(next).get(column));
    }
    cells.addAll(added.apply(next++));
    return RowFactory.create(cells.toArray());
  }

  private void computeNextBatch() {
    rows.clear();
    next = 0;
    do {
      Row row = source.next();
      rows.add(row);
      batch.add(row);
    } while (source.hasNext() && batch.hasRoom());
    added = computation.on(batch.take());
  }
}
