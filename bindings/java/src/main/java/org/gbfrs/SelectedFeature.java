package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** A chosen feature. */
public final class SelectedFeature extends Column {
  private static final long serialVersionUID = 1L;

  private final double relevance;
  // GENERATED: members
  private final String[] standIns;
  // These three are null in a stream of version 1.1.
  private final String highClass;
  private final String highLevel;
  private final String[] servedOutcomes;

  /** {@code measure} and {@code text} give the feature's value for each of the C API's words. */
  SelectedFeature(int index, String name, FeatureType type, ToDoubleFunction<String> measure,
      UnaryOperator<String> text, List<String> standIns, List<String> servedOutcomes) {
    super(index, name, type);
    this.relevance = measure.applyAsDouble("relevance");
    // GENERATED: reads
    this.standIns = standIns.toArray(String[]::new);
    this.highClass = text.apply("high_class");
    this.highLevel = text.apply("high_level");
    this.servedOutcomes = servedOutcomes.toArray(String[]::new);
  }

  private SelectedFeature(Fields fields) {
    super(fields);
    this.relevance = fields.real("relevance");
    // GENERATED: restores
    this.standIns = fields.texts("standIns");
    this.highClass = fields.text("highClass");
    this.highLevel = fields.text("highLevel");
    this.servedOutcomes = fields.texts("servedOutcomes");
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

  /**
   * The class that its high values go with.
   *
   * @return the class's name; empty if there is none
   */
  public String highClass() {
    return highClass == null ? "" : highClass;
  }

  /**
   * For a column of two levels, such as yes and no, the one that counts as high.
   *
   * @return the level's name; empty for any other column
   */
  public String highLevel() {
    return highLevel == null ? "" : highLevel;
  }

  /**
   * Those of several outcomes that it goes with.
   *
   * @return their names; none for a single label
   */
  public List<String> servedOutcomes() {
    return Outputs.view(servedOutcomes == null ? new String[0] : servedOutcomes);
  }

  @Override
  Object[] fields() {
    return new Object[] {"index", index(), "name", name(), "type", type(), "relevance", relevance,
        // GENERATED: values
        "standIns", standIns, "highClass", highClass(), "highLevel", highLevel(),
        "servedOutcomes", servedOutcomes().toArray()};
  }
}
