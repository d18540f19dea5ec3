package org.gbfrs;

import java.util.Locale;

/** Spells the options in the library's messages as Java does, so that advice can be followed. */
final class Messages {
  private Messages() {}

  /** Joins the parts that gbfrs.h describes at gbfrs_last_error_parts. */
  static String inJava(String message) {
    String[] parts = message.split("\037", -1);
    StringBuilder text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i += 4) {
      text.append(spell(parts[i], parts[i + 1], parts[i + 2])).append(parts[i + 3]);
    }
    return text.toString();
  }

  private static String spell(String kind, String name, String value) {
    OptionInfo option = Gbfrs.option(name);
    if (option == null || kind.equals("name")) {
      return "'" + Words.camelCase(name) + "'";
    }
    String owner = new Selector().holds(option.group()) ? "Selector." : "ReadOptions.";
    if (kind.equals("text")) {
      return owner + Words.camelCase(name) + "(" + literals(value, option) + ")";
    }
    return owner + callOf(option, value);
  }

  /** A text as a literal, and the items of a list as one each. */
  private static String literals(String value, OptionInfo option) {
    boolean list = option.type().equals("list");
    StringBuilder code = new StringBuilder("\"");
    boolean plain = !list;
    for (char c : value.toCharArray()) {
      if (!plain && c == '\\') {
        plain = true;
        continue;
      }
      code.append(!plain && c == ',' ? "\", \"" : escaped(c));
      plain = !list;
    }
    return code.append('"').toString();
  }

  private static String escaped(char c) {
    if (c == '"' || c == '\\') {
      return "\\" + c;
    }
    return c < ' ' ? String.format(Locale.ROOT, "\\%03o", (int) c) : String.valueOf(c);
  }

  /** The call that gives an option a word or a number; without one, the setter's name. */
  private static String callOf(OptionInfo option, String value) {
    String setter = Words.camelCase(option.name());
    if (value.isEmpty()) {
      return option.type().equals("flag") ? setter + "(true)" : setter;
    }
    if (option.name().equals("max_rows") && value.equals("all")) {
      return "allRows()";
    }
    if (option.name().equals("header")) {
      return setter + "(" + value.equals("yes") + ")";
    }
    boolean constant = option.type().equals("choice");
    return setter + "(" + (constant ? value.toUpperCase(Locale.ROOT).replace('-', '_') : value)
        + ")";
  }
}
