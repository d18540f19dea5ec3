package org.gbfrs;

import java.util.Locale;
import java.util.regex.Pattern;

/** The C API's word for an enum's constant: FAR_FIE is "far-fie". */
final class Words {
  private Words() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Java's name for the C API's: max_features is maxFeatures. */
  static String camelCase(String name) {
    return Pattern.compile("_(.)").matcher(name)
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  static <E extends Enum<E>> E parse(Class<E> type, String word) {
    return Enum.valueOf(type, word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
