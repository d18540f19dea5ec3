package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A chosen feature. */
public final class SelectedFeature extends Column {
  private static final long serialVersionUID = 1L;

  private final double relevance;
  // GENERATED: members
  private final String[] standIns;

  /** {@code measure} gives the feature's value of each of the C API's measures. */
  SelectedFeature(int index, String name, FeatureType type, ToDoubleFunction<String> measure,
      List<String> standIns) {
    super(index, name, type);
    this.relevance = measure.applyAsDouble("relevance");
    // GENERATED: reads
    this.standIns = standIns.toArray(String[]::new);
  }

  private SelectedFeature(Fields fields) {
    super(fields);
    this.relevance = fields.real("relevance");
    // GENERATED: restores
    this.standIns = fields.texts("standIns");
  }

  /**
   * Restores the feature from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the feature
   */
  @JsonCreator
  public static SelectedFeature fromMap(Map<String, ?> map) {
    return new SelectedFeature(new Fields(map));
  }

  /**
   * The feature's own relevance.
   *
   * @return 0 to 1
   */
  public double relevance() {
    return relevance;
  }

  // GENERATED: accessors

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
    return new Object[] {"index", index(), "name", name(), "type", type(), "relevance", relevance,
        // GENERATED: values
        "standIns", standIns};
  }
}
