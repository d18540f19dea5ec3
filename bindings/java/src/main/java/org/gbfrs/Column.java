package org.gbfrs;

/** What {@link Feature} and {@link SelectedFeature} share. */
abstract class Column extends Value {
  private static final long serialVersionUID = 1L;

  private final int index;
  private final String name;
  private final FeatureType type;

  Column(int index, String name, FeatureType type) {
    this.index = index;
    this.name = name;
    this.type = type;
  }

  Column(Fields fields) {
    this((int) fields.whole("index"), fields.text("name"),
        fields.constant("type", FeatureType.class));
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
}
