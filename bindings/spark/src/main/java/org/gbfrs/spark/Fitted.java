package org.gbfrs.spark;

import java.io.Serializable;
import java.util.List;
import org.gbfrs.GbfrsModel;
import org.gbfrs.Scorer;
import org.gbfrs.Selection;

/** All that a {@link GbfrsSelectorModel} has learned. */
final class Fitted implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Selection selection;
  private final Features features;
  private final Label[] labels;
  private final Scorer scorer;
  private final GbfrsModel predictor;

  Fitted(Selection selection, Features features, List<Label> labels, Scorer scorer,
      GbfrsModel predictor) {
    this.selection = selection;
    this.features = features;
    this.labels = labels.toArray(Label[]::new);
    this.scorer = scorer;
    this.predictor = predictor;
  }

  Selection selection() {
    return selection;
  }

  Features features() {
    return features;
  }

  List<Label> labels() {
    return List.of(labels);
  }

  /** Null unless suspectCol was set for fitting. */
  Scorer scorer() {
    return scorer;
  }

  /** Null unless predictionCol or probabilityCol was set for fitting. */
  GbfrsModel predictor() {
    return predictor;
  }
}
