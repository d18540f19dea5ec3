package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.nio.file.Path;
import java.util.Map;

/**
 * How a table becomes a {@link Dataset}. By default everything is told from the table itself.
 * Immutable: each setter returns a changed copy.
 */
public final class ReadOptions extends Options<ReadOptions> {
  private static final long serialVersionUID = 1L;

  /** Options at their defaults. */
  public ReadOptions() {
    this(Map.of(), null);
  }

  private ReadOptions(Map<String, String> values, ProgressListener listener) {
    super(values, listener);
  }

  /**
   * Restores the options from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the options
   */
  @JsonCreator
  public static ReadOptions fromMap(Map<String, ?> map) {
    return withAll(new ReadOptions(), map);
  }

  // GENERATED: options

  /**
   * Takes the labels from a second file, matched by the samples' names. {@link #label} names its
   * column.
   *
   * @param file the second file
   * @return a changed copy
   */
  public ReadOptions labels(Path file) {
    return set("labels", Status.nameOf(file));
  }

  /**
   * Says whether the first row names the columns.
   *
   * @param present true if it does
   * @return a changed copy
   */
  public ReadOptions header(boolean present) {
    return set("header", present ? "yes" : "no");
  }

  @Override
  ReadOptions copy(Map<String, String> newValues, ProgressListener newListener) {
    return new ReadOptions(newValues, newListener);
  }

  @Override
  boolean holds(String group) {
    return group.equals("read") || group.equals("table") || group.equals("run");
  }
}
