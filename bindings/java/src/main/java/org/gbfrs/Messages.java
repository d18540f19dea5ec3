package org.gbfrs;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells the options in the library's messages as Java does, so that advice can be followed. */
final class Messages {
  /** Quoted text, which may be the user's; or a flag of the command line and the word after it. */
  private static final Pattern MENTION = Pattern.compile("(?<![^ (])(?:(option )?'([^']*)'"
      + "|--([a-z]+(?:-[a-z]+)*)(?: ('[^']*'|\\d+\\.\\d+|\\w+(?:-\\w+)*))?)");

  private Messages() {}

  /** For "give --date-order dmy" this is "give ReadOptions.dateOrder(DMY)". */
  static String inJava(String message) {
    return MENTION.matcher(message).replaceAll(found -> Matcher.quoteReplacement(spell(found)));
  }

  private static String spell(MatchResult found) {
    String flag = found.group(3);
    if (flag == null) {
      boolean named = found.group(1) != null && Gbfrs.option(found.group(2)) != null;
      return named ? "option '" + Words.camelCase(found.group(2)) + "'" : found.group();
    }
    OptionInfo option = Gbfrs.option(flag.replace('-', '_'));
    if (option == null) {
      return found.group();
    }
    String owner = new Selector().holds(option.group()) ? "Selector." : "ReadOptions.";
    String word = found.group(4);
    String call = word == null ? null : callOf(option, word);
    if (call != null) {
      return owner + call;
    }
    return owner + Words.camelCase(option.name()) + (option.type().equals("flag") ? "(true)" : "")
        + (word == null ? "" : " " + word);
  }

  /** The call that gives an option this value; null if the word is just more of the sentence. */
  private static String callOf(OptionInfo option, String word) {
    String setter = Words.camelCase(option.name());
    if (option.name().equals("max_rows") && word.equals("all")) {
      return "allRows()";
    }
    if (option.name().equals("header") && word.matches("yes|no")) {
      return setter + "(" + word.equals("yes") + ")";
    }
    if (option.type().equals("choice") && List.of(option.range().split(", ")).contains(word)) {
      return setter + "(" + word.toUpperCase(Locale.ROOT).replace('-', '_') + ")";
    }
    if (word.startsWith("'")) {
      String text = word.substring(1, word.length() - 1);
      return setter + "(\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\")";
    }
    return word.matches("[\\d.]+|[A-Z]+") ? setter + "(" + word + ")" : null;
  }
}
