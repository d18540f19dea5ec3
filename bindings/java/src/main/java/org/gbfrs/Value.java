package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What a record would give, for Java 11: equality, text and a map from an object's fields.
 *
 * <p>Like all results, subclasses keep arrays and not read-only lists, which a serializer that
 * works field by field, such as Kryo, cannot rebuild.
 */
abstract class Value implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each field's name, followed by its value. */
  abstract Object[] fields();

  /**
   * Its fields as plain values, which is how Jackson writes it.
   *
   * @return maps, lists, numbers and texts, by the fields' names
   */
  @JsonValue
  public Map<String, Object> toMap() {
    return Fields.toMap(fields());
  }

  @Override
  public boolean equals(Object other) {
    return other != null
        && other.getClass() == getClass()
        && Arrays.deepEquals(fields(), ((Value) other).fields());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(fields());
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", getClass().getSimpleName() + "[", "]");
    Object[] fields = fields();
    for (int i = 0; i < fields.length; i += 2) {
      String bracketed = Arrays.deepToString(new Object[] {fields[i + 1]});
      text.add(fields[i] + "=" + bracketed.substring(1, bracketed.length() - 1));
    }
    return text.toString();
  }
}
