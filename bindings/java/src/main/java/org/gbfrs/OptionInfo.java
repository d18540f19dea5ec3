package org.gbfrs;

/** What the library says of one of its options. */
public final class OptionInfo extends Value {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final String group;
  private final String type;
  private final String range;
  private final String defaultValue;
  private final String help;

  OptionInfo(String name, String group, String type, String range, String defaultValue,
      String help) {
    this.name = name;
    this.group = group;
    this.type = type;
    this.range = range;
    this.defaultValue = defaultValue;
    this.help = help;
  }

  /**
   * The name that {@code option} and {@code get} take.
   *
   * @return a name such as "max_features"
   */
  public String name() {
    return name;
  }

  /**
   * Which step it belongs to.
   *
   * @return "read", "table", "select", "evaluate" or "run"
   */
  public String group() {
    return group;
  }

  /**
   * The kind of its value.
   *
   * @return "integer", "real", "flag", "choice", "text" or "list"
   */
  public String type() {
    return type;
  }

  /**
   * What it takes.
   *
   * @return a description in words
   */
  public String range() {
    return range;
  }

  /**
   * Its value until it is set.
   *
   * @return the value as text
   */
  public String defaultValue() {
    return defaultValue;
  }

  /**
   * What it does.
   *
   * @return one line
   */
  public String help() {
    return help;
  }

  @Override
  Object[] fields() {
    return new Object[] {"name", name, "group", group, "type", type, "range", range,
        "defaultValue", defaultValue, "help", help};
  }
}
