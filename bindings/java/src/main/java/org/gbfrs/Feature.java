package org.gbfrs;

import java.util.List;

/** A column of a dataset. */
public final class Feature extends Column {
  private static final long serialVersionUID = 1L;

  private final String leftOut;
  private final String[] levels;

  Feature(int index, String name, FeatureType type, String leftOut, List<String> levels) {
    super(index, name, type);
    this.leftOut = leftOut;
    this.levels = levels.toArray(String[]::new);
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

  @Override
  Object[] fields() {
    return new Object[] {"index", index(), "name", name(), "type", type(), "leftOut", leftOut,
        "levels", levels};
  }
}
