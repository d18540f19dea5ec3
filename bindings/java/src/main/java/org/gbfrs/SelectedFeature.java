package org.gbfrs;

import java.util.List;

/** A chosen feature. */
public final class SelectedFeature extends Value {
  private final int index;
  private final String name;
  private final FeatureType type;
  private final double score;
  private final double relevance;
  private final List<String> standIns;

  SelectedFeature(int index, String name, FeatureType type, double score, double relevance,
      List<String> standIns) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.score = score;
    this.relevance = relevance;
    this.standIns = standIns;
  }

  /**
   * Its place among the dataset's columns, the label not counted.
   *
   * @return the index, from 0
   */
  public int index() {
    return index;
  }

  /**
   * Its column's name.
   *
   * @return the name
   */
  public String name() {
    return name;
  }

  /**
   * What its cells are.
   *
   * @return the type
   */
  public FeatureType type() {
    return type;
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
   * The near-duplicates that could stand in for it.
   *
   * @return their names, closest first
   */
  public List<String> standIns() {
    return standIns;
  }

  @Override
  Object[] fields() {
    return new Object[] {"index", index, "name", name, "type", type, "score", score,
        "relevance", relevance, "standIns", standIns};
  }
}
