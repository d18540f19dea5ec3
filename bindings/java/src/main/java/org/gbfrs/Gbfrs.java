package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_instruction_set;
import static org.gbfrs.GbfrsNative.gbfrs_option_count;
import static org.gbfrs.GbfrsNative.gbfrs_option_info;
import static org.gbfrs.GbfrsNative.gbfrs_report_save;
import static org.gbfrs.GbfrsNative.gbfrs_version;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The library itself. */
public final class Gbfrs {
  private static volatile List<OptionInfo> options;
  private static volatile Map<String, OptionInfo> optionsByName;

  private Gbfrs() {}

  /**
   * The library's version.
   *
   * @return "major.minor.patch"
   */
  public static String version() {
    return gbfrs_version();
  }

  /**
   * The vector instructions in use.
   *
   * @return a name such as "AVX2"
   */
  public static String instructionSet() {
    return gbfrs_instruction_set();
  }

  /**
   * The version, the compiler and the instruction sets.
   *
   * @return one line
   */
  public static String buildInfo() {
    return Outputs.text(GbfrsNative::gbfrs_build_info);
  }

  /**
   * Describes the options.
   *
   * @return every option of {@link ReadOptions} and {@link Selector}
   */
  public static List<OptionInfo> options() {
    if (options == null) {
      options = Outputs.list(gbfrs_option_count(), i -> new OptionInfo(field(i, "name"),
          field(i, "group"), field(i, "type"), field(i, "range"), field(i, "default"),
          field(i, "help")));
    }
    return options;
  }

  /**
   * Writes a report or a plot as UTF-8. A failure leaves an existing file whole.
   *
   * @param report the text
   * @param file where to write it
   * @throws IOException if the file cannot be written
   */
  public static void saveReport(String report, Path file) throws IOException {
    byte[] bytes = Utf8.encode(report);
    Status.withFiles(() -> {
      Status.check(gbfrs_report_save(bytes, bytes.length, Status.nameOf(file)));
      return null;
    });
  }

  /** The option of this name, in the C API's spelling or in camel case; null if there is none. */
  static OptionInfo option(String name) {
    if (optionsByName == null) {
      Map<String, OptionInfo> named = new HashMap<>();
      for (OptionInfo option : options()) {
        named.put(option.name(), option);
        named.put(Words.camelCase(option.name()), option);
      }
      optionsByName = named;
    }
    return optionsByName.get(name);
  }

  private static String field(int option, String field) {
    return Outputs.text((out, room, length) -> gbfrs_option_info(option, field, out, room, length));
  }
}
