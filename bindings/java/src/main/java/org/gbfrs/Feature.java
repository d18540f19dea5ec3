package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;

/** A column of a dataset. */
public final class Feature extends Column {
  private static final long serialVersionUID = 1L;

  private final String leftOut;
  private final String[] levels;
  private final boolean dates;

  Feature(int index, String name, FeatureType type, String leftOut, List<String> levels,
      boolean dates) {
    super(index, name, type);
    this.leftOut = leftOut;
    this.levels = levels.toArray(String[]::new);
    this.dates = dates;
  }

  private Feature(Fields fields) {
    super(fields);
    this.leftOut = fields.text("leftOut");
    this.levels = fields.texts("levels");
    this.dates = Boolean.parseBoolean(fields.text("holdsDates"));
  }

  /**
   * Restores the feature from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the feature
   */
  @JsonCreator
  public static Feature fromMap(Map<String, ?> map) {
    return new Feature(new Fields(map));
  }

  /**
   * Why it is no candidate for selection.
   *
   * @return "ignored", "identifier", "text" or the like; empty if it is a candidate
   */
  public String leftOut() {
    return leftOut;
  }

  /**
   * The categories of a nominal or ordinal column.
   *
   * @return their names; none if the column is numeric
   */
  public List<String> levels() {
    return Outputs.view(levels);
  }

  /**
   * Whether its numbers are dates or times.
   *
   * @return true if they are days since 1970
   */
  public boolean holdsDates() {
    return dates;
  }

  @Override
  Object[] fields() {
    return new Object[] {"index", index(), "name", name(), "type", type(), "leftOut", leftOut,
        "levels", levels, "holdsDates", dates};
  }
}
