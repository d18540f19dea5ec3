package org.gbfrs;

import java.util.Map;

/**
 * How a table becomes a {@link Dataset}. By default everything is told from the table itself.
 * Immutable: each setter returns a changed copy.
 */
public final class ReadOptions extends Options<ReadOptions> {
  /** A file's format. */
  public enum InputFormat {
    /** Told from the content. */
    AUTO,
    /** Delimited text, TSV included. */
    CSV,
    /** Weka's format, dense or sparse. */
    ARFF,
    /** Sparse lines of index:value. */
    LIBSVM
  }

  /** What parts the cells. */
  public enum Delimiter {
    /** Told from the content. */
    AUTO,
    /** A comma. */
    COMMA,
    /** A semicolon. */
    SEMICOLON,
    /** A tab. */
    TAB,
    /** Spaces. */
    SPACE,
    /** A vertical bar. */
    PIPE
  }

  /** The decimal mark. */
  public enum DecimalMark {
    /** Told from the content. */
    AUTO,
    /** As in 1.5. */
    POINT,
    /** As in 1,5. */
    COMMA
  }

  /** A file's encoding. */
  public enum Encoding {
    /** Told from the content. */
    AUTO,
    /** UTF-8. */
    UTF_8,
    /** UTF-16, low byte first. */
    UTF_16LE,
    /** UTF-16, high byte first. */
    UTF_16BE,
    /** Western Windows. */
    WINDOWS_1252
  }

  /** How to read a date such as 01/02/2024. */
  public enum DateOrder {
    /** Told from the content. */
    AUTO,
    /** Day first. */
    DMY,
    /** Month first. */
    MDY
  }

  /** Options at their defaults. */
  public ReadOptions() {
    this(Map.of(), SILENT);
  }

  private ReadOptions(Map<String, String> values, ProgressListener listener) {
    super(values, listener);
  }

  /**
   * Names a file's label column; by default the likeliest one is taken.
   *
   * @param column a name, "first" or "last"
   * @return a changed copy
   */
  public ReadOptions label(String column) {
    return option("label", column);
  }

  /**
   * Names the column of a file that holds each row's weight.
   *
   * @param column its name
   * @return a changed copy
   */
  public ReadOptions weights(String column) {
    return option("weights", column);
  }

  /**
   * Sets the file's format.
   *
   * @param format the format
   * @return a changed copy
   */
  public ReadOptions inputFormat(InputFormat format) {
    return set("input_format", format);
  }

  /**
   * Says whether the first row names the columns.
   *
   * @param present true if it does
   * @return a changed copy
   */
  public ReadOptions header(boolean present) {
    return set("header", present ? "yes" : "no");
  }

  /**
   * Sets how many lines to skip above the table.
   *
   * @param lines 0 or more
   * @return a changed copy
   */
  public ReadOptions skip(long lines) {
    return set("skip", lines);
  }

  /**
   * Sets what parts the cells.
   *
   * @param delimiter the delimiter
   * @return a changed copy
   */
  public ReadOptions delimiter(Delimiter delimiter) {
    return set("delimiter", delimiter);
  }

  /**
   * Sets the decimal mark.
   *
   * @param mark the mark
   * @return a changed copy
   */
  public ReadOptions decimal(DecimalMark mark) {
    return set("decimal", mark);
  }

  /**
   * Sets the file's encoding.
   *
   * @param encoding the encoding
   * @return a changed copy
   */
  public ReadOptions encoding(Encoding encoding) {
    return set("encoding", encoding);
  }

  /**
   * Sets how to read a date such as 01/02/2024.
   *
   * @param order the order of day and month
   * @return a changed copy
   */
  public ReadOptions dateOrder(DateOrder order) {
    return set("date_order", order);
  }

  /**
   * Sets further texts that mark a missing cell in a file.
   *
   * @param texts the marks
   * @return a changed copy
   */
  public ReadOptions missing(String... texts) {
    return listOption("missing", texts);
  }

  /**
   * Sets the columns to leave out.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions ignore(String... columns) {
    return listOption("ignore", columns);
  }

  /**
   * Sets the columns to take as categories.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions nominal(String... columns) {
    return listOption("nominal", columns);
  }

  /**
   * Sets the columns to take as numbers.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions numeric(String... columns) {
    return listOption("numeric", columns);
  }

  @Override
  ReadOptions copy(Map<String, String> newValues, ProgressListener newListener) {
    return new ReadOptions(newValues, newListener);
  }

  @Override
  boolean holds(String group) {
    return group.equals("read") || group.equals("table") || group.equals("run");
  }
}
