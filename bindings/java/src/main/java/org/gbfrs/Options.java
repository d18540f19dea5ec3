package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_options_get;
import static org.gbfrs.GbfrsNative.gbfrs_options_set;
import static org.gbfrs.GbfrsNative.gbfrs_options_set_list;

import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What {@link Selector} and {@link ReadOptions} share. Both are immutable: a setter checks its
 * value at once, throws a {@link GbfrsOptionException} if the option does not take it, and
 * otherwise returns a changed copy. A serialized copy has the same values, but no progress
 * listener.
 *
 * @param <T> the subclass
 */
public abstract class Options<T extends Options<T>> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern LIST_ITEM = Pattern.compile("(?:\\\\.|[^,])++", Pattern.DOTALL);

  /** A call that takes options and makes a handle. */
  interface Maker {
    int make(long options, long[] out);
  }

  private interface Setter {
    int set(long options, String key);
  }

  private final TreeMap<String, String> values;
  /** Null for none. */
  private final transient ProgressListener listener;

  Options(Map<String, String> values, ProgressListener listener) {
    this.values = new TreeMap<>(values);
    this.listener = listener;
  }

  abstract T copy(Map<String, String> newValues, ProgressListener newListener);

  /** Whether the options of a group are this class's. */
  abstract boolean holds(String group);

  /**
   * Sets any option by its name in {@link Gbfrs#options()}.
   *
   * @param name such as "max_features" or "maxFeatures"
   * @param value as text; commas part a list's items, and {@code \,} is a comma in one
   * @return a changed copy
   */
  public T option(String name, String value) {
    Objects.requireNonNull(value, name);
    return with(name, (options, key) -> gbfrs_options_set(options, key, value));
  }

  /**
   * Sets any list option by its name.
   *
   * @param name such as "exclude"
   * @param items each taken as it is
   * @return a changed copy
   */
  public T listOption(String name, String... items) {
    return with(name, (options, key) -> gbfrs_options_set_list(options, key, items));
  }

  /**
   * Sets how many threads to use; by default, all. The result is the same for any number.
   *
   * @param count 1 or more
   * @return a changed copy
   */
  public T threads(int count) {
    return set("threads", count);
  }

  /**
   * Sets who hears the progress of each call.
   *
   * @param progress the listener, or null for none
   * @return a changed copy
   */
  public T onProgress(ProgressListener progress) {
    return copy(values, progress);
  }

  /**
   * An option's value.
   *
   * @param name its name in {@link Gbfrs#options()}
   * @return the value as {@link #option} takes it
   */
  public String get(String name) {
    String key = keyOf(name);
    return withNative(options -> valueOf(options, key));
  }

  /**
   * All the options, set or not.
   *
   * @return each one's value by its name
   */
  @JsonValue
  public Map<String, String> toMap() {
    return withNative(this::valuesOf);
  }

  /** Equal if every option is; the progress listener does not count. */
  @Override
  public boolean equals(Object other) {
    return other != null
        && other.getClass() == getClass()
        && toMap().equals(((Options<?>) other).toMap());
  }

  @Override
  public int hashCode() {
    return toMap().hashCode();
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + values;
  }

  /** What every typed setter calls, with a number, a flag, a text, a constant or an array. */
  T set(String name, Object value) {
    if (!Objects.requireNonNull(value, name).getClass().isArray()) {
      return option(name, textOf(value));
    }
    String[] items = new String[Array.getLength(value)];
    Arrays.setAll(items, i -> textOf(Array.get(value, i)));
    return listOption(name, items);
  }

  /** The reverse of {@link #toMap}. A value may also be a number, a flag or a list of items. */
  static <T extends Options<T>> T withAll(T defaults, Map<String, ?> all) {
    T options = defaults;
    for (Map.Entry<String, ?> entry : all.entrySet()) {
      Object value = entry.getValue();
      T changed =
          options.set(entry.getKey(), value instanceof List ? ((List<?>) value).toArray() : value);
      // An option that is set overrides others, even at its default.
      options = changed.get(entry.getKey()).equals(options.get(entry.getKey())) ? options : changed;
    }
    return options;
  }

  /** The items of a list option. */
  List<String> items(String name) {
    return LIST_ITEM.matcher(get(name)).results()
        .map(item -> item.group().replaceAll("\\\\([\\\\,])", "$1")).collect(Collectors.toList());
  }

  /** These options and the other class's, for a call that takes both. The seed stays this one's. */
  T joinedWith(Options<?> other) {
    Map<String, String> joined = new TreeMap<>(other.values);
    joined.remove("seed");
    joined.putAll(values);
    return copy(joined, listener == null ? other.listener : listener);
  }

  /** These options, but for how a table is taken in, where the other's that are set prevail. */
  T withReadingOf(Options<?> other) {
    Map<String, String> joined = new TreeMap<>(values);
    other.values.forEach((name, value) -> {
      if (!Gbfrs.option(name).group().equals("run")) {
        joined.put(name, value);
      }
    });
    return copy(joined, listener);
  }

  /** The values that native options have for this class's groups. */
  Map<String, String> valuesOf(long options) {
    Map<String, String> all = new LinkedHashMap<>();
    for (OptionInfo option : Gbfrs.options()) {
      if (holds(option.group())) {
        all.put(option.name(), valueOf(options, option.name()));
      }
    }
    return Collections.unmodifiableMap(all);
  }

  /** Runs a long call, which reports progress and can be cancelled. */
  void run(LongToIntFunction call) {
    Status.check(statusOf(call));
  }

  /** The same for one that makes a handle. */
  Handle make(String name, LongConsumer free, Maker call) {
    return Handle.create(name, free, out -> statusOf(options -> call.make(options, out)));
  }

  private int statusOf(LongToIntFunction call) {
    return withNative(options -> new Call(listener).run(options, call));
  }

  private T with(String name, Setter setter) {
    String key = keyOf(name);
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(key, withNative(options -> {
      Status.check(setter.set(options, key));
      return valueOf(options, key);
    }));
    return copy(changed, listener);
  }

  /** The C API's name. An option of the other class would have no effect here, so it is refused. */
  private String keyOf(String name) {
    OptionInfo option = Gbfrs.option(Objects.requireNonNull(name, "name"));
    if (option != null && !holds(option.group())) {
      throw new GbfrsOptionException("option '" + name + "' belongs to "
          + (this instanceof Selector ? "ReadOptions" : "Selector") + ", not to "
          + getClass().getSimpleName());
    }
    return option == null ? name : option.name();
  }

  private <R> R withNative(LongFunction<R> calls) {
    return Handle
        .create("Options", GbfrsNative::gbfrs_options_free, GbfrsNative::gbfrs_options_create)
        .consume(options -> {
          values.forEach((name, value) -> Status.check(gbfrs_options_set(options, name, value)));
          return calls.apply(options);
        });
  }

  private static String textOf(Object value) {
    return value instanceof Enum ? Words.of((Enum<?>) value) : Objects.toString(value, null);
  }

  private static String valueOf(long options, String name) {
    return Outputs.text((out, room, length) -> gbfrs_options_get(options, name, out, room, length));
  }
}
