package org.gbfrs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A single row, as a map from its columns' names to its cells. */
final class Rows {
  private Rows() {}

  /**
   * The cells of these columns, in their order. As in a file, letter case counts only between names
   * that differ in nothing else.
   */
  static <V> Map<String, V> keep(Map<String, ? extends V> row, List<String> names) {
    Map<String, V> kept = new LinkedHashMap<>();
    List<String> absent = new ArrayList<>();
    for (String name : names) {
      Object[] keys = row.containsKey(name)
          ? new Object[] {name}
          : row.keySet().stream().filter(name::equalsIgnoreCase).toArray();
      if (keys.length == 1) {
        kept.put(name, row.get(keys[0]));
      } else {
        absent.add(name);
      }
    }
    if (!absent.isEmpty()) {
      throw new GbfrsDataException("the row lacks the columns " + absent
          + "; give null for a cell that is missing");
    }
    return kept;
  }
}
