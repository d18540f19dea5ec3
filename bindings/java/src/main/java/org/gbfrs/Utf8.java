package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Text as the C API takes and gives it. */
final class Utf8 {
  private Utf8() {}

  static byte[] terminated(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "the text '" + text.replace("\0", "\\0") + "' holds a NUL character");
    }
    byte[] bytes = text.getBytes(UTF_8);
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  /** A null item stays null. */
  static byte[][] terminated(String[] texts) {
    byte[][] items = new byte[texts.length][];
    Arrays.setAll(items, i -> texts[i] == null ? null : terminated(texts[i]));
    return items;
  }

  static String decode(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
