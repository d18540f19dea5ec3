package org.gbfrs.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gbfrs.Scorer;
import org.gbfrs.Selector;

/** The model's suspectCol. */
final class SuspectScores {
  private SuspectScores() {}

  /** Adds the column, which is null where a row has no label. */
  static Dataset<Row> add(Dataset<Row> dataset, GbfrsSelectorModel model) {
    List<Label> labels = new ArrayList<>();
    for (String name : Columns.labelNames(model)) {
      labels.add(model.fitted().labels().get(labels.size()).in(dataset.schema().apply(name)));
    }
    Broadcast<Scorer> scorer = JavaSparkContext
        .fromSparkContext(dataset.sparkSession().sparkContext()).broadcast(model.fitted().scorer());
    return AppendedRows.of(dataset, dataset.schema().add(Columns.suspectField(model)), model,
        labels, batch -> {
          double[] scores = scorer.value()
              .score(batch, Scorer.NEW_ROWS, Settings.inTask(new Selector())).scores();
          return row -> Collections.singletonList(Double.isNaN(scores[row]) ? null : scores[row]);
        });
  }
}
