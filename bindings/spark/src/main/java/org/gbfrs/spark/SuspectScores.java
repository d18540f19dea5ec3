package org.gbfrs.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Scorer;
import org.gbfrs.Selector;
import org.gbfrs.Target;

/** A partition's rows, each with the suspect score of its label appended. */
final class SuspectScores implements Iterator<Row> {
  private final Iterator<Row> source;
  private final int keptColumns;
  private final Scorer scorer;
  private final Selector selector = Settings.inTask(new Selector());
  private final Batch batch;
  private final boolean numbered;
  private final List<Row> rows = new ArrayList<>();
  private double[] scores;
  private int next;

  /** The source's rows have the inputs of a {@link Batch} after the columns that are kept. */
  private SuspectScores(Iterator<Row> source, int keptColumns, Batch.Format format, Scorer scorer,
      long firstRow) {
    this.source = source;
    this.keptColumns = keptColumns;
    this.scorer = scorer;
    this.numbered = firstRow != Scorer.NEW_ROWS;
    this.batch = new Batch(format, numbered ? firstRow : 0);
  }

  /** Adds the model's suspectCol. It is null where a row has no label. */
  static Dataset<Row> add(Dataset<Row> dataset, GbfrsSelectorModel model, boolean trainingRows) {
    Target target = model.selection().target();
    int kept = dataset.schema().size();
    List<Column> columns = new ArrayList<>(List.of(dataset.col("*")));
    columns.addAll(Columns.inputs(dataset, model, target, trainingRows));
    Dataset<Row> inputs = dataset.select(columns.toArray(Column[]::new));
    Batch.Format format = new Batch.Format(inputs.schema(), kept, model, model.features(), target);
    StructType schema = dataset.schema().add(Columns.suspectField(model));
    Broadcast<byte[]> bytes = JavaSparkContext.fromSparkContext(
        dataset.sparkSession().sparkContext()).broadcast(model.scorer().toBytes());
    if (!trainingRows) {
      MapPartitionsFunction<Row, Row> score = rows ->
          new SuspectScores(rows, kept, format, Scorer.fromBytes(bytes.value()), Scorer.NEW_ROWS);
      return inputs.mapPartitions(score, Encoders.row(schema)).to(schema);
    }
    JavaRDD<Row> table = inputs.javaRDD();
    long[] offsets = Census.offsetsOf(table, kept + Columns.COUNT);
    return dataset.sparkSession().createDataFrame(table.mapPartitionsWithIndex((partition, rows) ->
        new SuspectScores(rows, kept, format, Scorer.fromBytes(bytes.value()), offsets[partition]),
        false), schema);
  }

  @Override
  public boolean hasNext() {
    return next < rows.size() || source.hasNext();
  }

  @Override
  public Row next() {
    if (next == rows.size()) {
      scoreNextBatch();
    }
    Object[] cells = new Object[keptColumns + 1];
    for (int column = 0; column < keptColumns; column++) {
      cells[column] = rows.get(next).get(column);
    }
    double score = scores[next++];
    cells[keptColumns] = Double.isNaN(score) ? null : score;
    return RowFactory.create(cells);
  }

  private void scoreNextBatch() {
    rows.clear();
    next = 0;
    do {
      Row row = source.next();
      rows.add(row);
      batch.add(row);
    } while (source.hasNext() && batch.hasRoom());
    long first = numbered ? batch.firstRow() : Scorer.NEW_ROWS;
    scores = scorer.score(batch.take(), first, selector).scores();
  }
}
