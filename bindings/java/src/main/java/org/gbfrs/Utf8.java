package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;

/** Text as the C API takes and gives it. */
final class Utf8 {
  private static final int SHOWN_CHARACTERS = 40;
  /** So many take about a millisecond to encode. */
  private static final int TEXTS_BETWEEN_CHECKS = 1 << 14;

  private Utf8() {}

  static byte[] terminated(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "the text '" + text.replace("\0", "\\0") + "' holds a NUL character");
    }
    byte[] bytes = encode(text);
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  /** A null item stays null. */
  static byte[][] terminated(String[] texts) {
    byte[][] items = new byte[texts.length][];
    for (int i = 0; i < texts.length; i++) {
      if (i % TEXTS_BETWEEN_CHECKS == TEXTS_BETWEEN_CHECKS - 1) {
        Call.checkInterrupt();
      }
      items[i] = texts[i] == null ? null : terminated(texts[i]);
    }
    return items;
  }

  /** Refuses what String.getBytes turns into '?', which would make different texts the same. */
  static byte[] encode(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))
          && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
        throw new IllegalArgumentException(String.format(Locale.ROOT,
            "a text is not valid Unicode: '%s' is followed by \\u%04X, half of a surrogate pair",
            text.substring(Math.max(0, i - 1 - SHOWN_CHARACTERS), i - 1),
            (int) text.charAt(i - 1)));
      }
    }
    return text.getBytes(UTF_8);
  }

  static String decode(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
