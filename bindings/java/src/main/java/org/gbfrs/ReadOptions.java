package org.gbfrs;

import java.nio.file.Path;
import java.util.Map;

/**
 * How a table becomes a {@link Dataset}. By default everything is told from the table itself.
 * Immutable: each setter returns a changed copy.
 */
public final class ReadOptions extends Options<ReadOptions> {
  private static final long serialVersionUID = 1L;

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

  /** The character between fields. */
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
    this(Map.of(), null);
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
    return set("label", column);
  }

  /**
   * Names the column of a file that holds each row's weight.
   *
   * @param column its name
   * @return a changed copy
   */
  public ReadOptions weights(String column) {
    return set("weights", column);
  }

  /**
   * Names the column of a file that says how many rows each row stands for.
   *
   * @param column its name
   * @return a changed copy
   */
  public ReadOptions counts(String column) {
    return set("counts", column);
  }

  /**
   * Names the column of a file that says whether the time in the label column ended in the event.
   * This makes the target {@link Target#SURVIVAL}.
   *
   * @param column its name
   * @return a changed copy
   */
  public ReadOptions event(String column) {
    return set("event", column);
  }

  /**
   * Says what the label is. By default a continuous label in a file is a number, and any other is
   * classes.
   *
   * @param kind the kind of target
   * @return a changed copy
   */
  public ReadOptions target(Target kind) {
    return set("target", kind);
  }

  /**
   * Says that the file has a feature in each row and a sample in each column.
   *
   * @param transposed true if it has
   * @return a changed copy
   */
  public ReadOptions transpose(boolean transposed) {
    return set("transpose", transposed);
  }

  /**
   * Takes the labels from a second file, matched by the samples' names. {@link #label} names its
   * column.
   *
   * @param file the second file
   * @return a changed copy
   */
  public ReadOptions labels(Path file) {
    return set("labels", Status.nameOf(file));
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
   * Sets the character between fields.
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
    return set("missing", texts);
  }

  /**
   * Sets the columns to leave out.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions ignore(String... columns) {
    return set("ignore", columns);
  }

  /**
   * Sets the columns to take as categories.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions nominal(String... columns) {
    return set("nominal", columns);
  }

  /**
   * Sets the columns to take as numbers.
   *
   * @param columns names, or patterns with * and ?
   * @return a changed copy
   */
  public ReadOptions numeric(String... columns) {
    return set("numeric", columns);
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
