package org.gbfrs;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A chosen feature. */
public final class SelectedFeature extends Column {
  private static final long serialVersionUID = 1L;

  private final double score;
  private final double relevance;
  private final double dependency;
  private final double chance;
  private final int direction;
  private final String[] standIns;

  /** {@code measure} gives the feature's value of each of the C API's measures. */
  SelectedFeature(int index, String name, FeatureType type, double score,
      ToDoubleFunction<String> measure, List<String> standIns) {
    super(index, name, type);
    this.score = score;
    this.relevance = measure.applyAsDouble("relevance");
    this.dependency = measure.applyAsDouble("dependency");
    this.chance = measure.applyAsDouble("p_value");
    this.direction = (int) measure.applyAsDouble("direction");
    this.standIns = standIns.toArray(String[]::new);
  }

  /**
   * The method's criterion once this feature is in.
   *
   * @return the score
   */
  public double score() {
    return score;
  }

  /**
   * The feature's own relevance.
   *
   * @return 0 to 1
   */
  public double relevance() {
    return relevance;
  }

  /**
   * How well the features up to this one predict the target.
   *
   * @return from 0 (no better than no features) to 1; NaN if the method has no such scale
   */
  public double dependency() {
    return dependency;
  }

  /**
   * How likely such evidence would be if the feature were irrelevant.
   *
   * @return the p-value; NaN without {@link Selector#fdr}
   */
  public double pValue() {
    return chance;
  }

  /**
   * Which way a numeric feature points.
   *
   * @return 1 if its higher values go with the second of two classes, a higher number or a higher
   *     hazard; -1 if its lower values do; 0 if neither can be said
   */
  public int direction() {
    return direction;
  }

  /**
   * The near-duplicates that could stand in for it.
   *
   * @return their names, closest first
   */
  public List<String> standIns() {
    return Outputs.view(standIns);
  }

  @Override
  Object[] fields() {
    return new Object[] {"index", index(), "name", name(), "type", type(), "score", score,
        "relevance", relevance, "dependency", dependency, "pValue", chance,
        "direction", direction, "standIns", standIns};
  }
}
