package org.gbfrs;

import java.lang.reflect.Array;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A result as maps, lists, numbers and texts, which any library can write as JSON and read. */
final class Fields {
  private final Map<?, ?> map;

  Fields(Map<?, ?> map) {
    this.map = map;
  }

  /** Takes each field's name, followed by its value. Arrays become lists of their items. */
  static Map<String, Object> toMap(Object... fields) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      map.put((String) fields[i], plain(fields[i + 1]));
    }
    return map;
  }

  String text(String name) {
    return get(name).toString();
  }

  <E extends Enum<E>> E constant(String name, Class<E> type) {
    return Words.parse(type, text(name));
  }

  long whole(String name) {
    return ((Number) get(name)).longValue();
  }

  /** A field that an earlier version did not write is NaN. */
  double real(String name) {
    return toDouble(map.get(name));
  }

  String[] texts(String name) {
    return items(name).map(Object::toString).toArray(String[]::new);
  }

  String[][] textLists(String name) {
    return items(name)
        .map(list -> ((List<?>) list).stream().map(Object::toString).toArray(String[]::new))
        .toArray(String[][]::new);
  }

  Fields part(String name) {
    return new Fields((Map<?, ?>) get(name));
  }

  double[] reals(String name) {
    return items(name).mapToDouble(Fields::toDouble).toArray();
  }

  long[] longs(String name) {
    return items(name).mapToLong(item -> ((Number) item).longValue()).toArray();
  }

  int[] ints(String name) {
    return items(name).mapToInt(item -> ((Number) item).intValue()).toArray();
  }

  <T> Stream<T> each(String name, Function<Fields, T> restore) {
    return items(name).map(item -> restore.apply(new Fields((Map<?, ?>) item)));
  }

  private Stream<?> items(String name) {
    return ((List<?>) get(name)).stream();
  }

  private Object get(String name) {
    Object value = map.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the field '" + name + "' is missing");
    }
    return value;
  }

  /** JSON has no NaN, so it comes as a text or as null. */
  private static double toDouble(Object value) {
    if (value instanceof Number) {
      return ((Number) value).doubleValue();
    }
    return value == null ? Double.NaN : Double.parseDouble(value.toString());
  }

  private static Object plain(Object value) {
    if (value instanceof Value) {
      return ((Value) value).toMap();
    }
    if (value.getClass().isArray()) {
      return Outputs.view(IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> plain(Array.get(value, i))).toArray());
    }
    return value instanceof Enum ? ((Enum<?>) value).name() : value;
  }
}
