package org.gbfrs;

import java.util.List;

/** A column of a dataset. */
public final class Feature extends Value {
  private final int index;
  private final String name;
  private final FeatureType type;
  private final String leftOut;
  private final List<String> levels;

  Feature(int index, String name, FeatureType type, String leftOut, List<String> levels) {
    this.index = index;
    this.name = name;
    this.type = type;
    this.leftOut = leftOut;
    this.levels = levels;
  }

  /**
   * The column's place, the label not counted.
   *
   * @return the index, from 0
   */
  public int index() {
    return index;
  }

  /**
   * The column's name.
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
    return levels;
  }

  @Override
  Object[] fields() {
    return new Object[] {"index", index, "name", name, "type", type, "leftOut", leftOut,
        "levels", levels};
  }
}
