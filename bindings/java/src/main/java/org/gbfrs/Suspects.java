package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_suspects_report;
import static org.gbfrs.GbfrsNative.gbfrs_suspects_wrong_labels;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * For each of some rows, how strongly the features disagree with its label.
 * They are all the rows of a dataset or batch, or the worst of a streamed file; see {@link
 * #rows()}. Immutable, and it needs no closing: the collector frees what {@link #report} uses.
 */
public final class Suspects implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Null in a serialized copy. */
  private final transient Handle handle;
  private final Target target;
  private final long[] rows;
  private final long[] lines;
  private final double[] scores;
  private final int[] labels;
  private final int[] suggested;
  private final double[] values;
  private final double[] suggestedValues;
  private final String[] classNames;
  private final double wrongLabels;
  /** Null in a stream of version 1.1. */
  private final String[] warnings;

  private Suspects(Handle handle, long found) {
    this.handle = handle;
    target = Outputs.target(GbfrsNative::gbfrs_suspects_target, found);
    rows = Outputs.longs(GbfrsNative::gbfrs_suspects_rows, found);
    lines = Outputs.longs(GbfrsNative::gbfrs_suspects_lines, found);
    scores = Outputs.doubles(GbfrsNative::gbfrs_suspects_scores, found);
    labels = Outputs.ints(GbfrsNative::gbfrs_suspects_labels, found);
    suggested = Outputs.ints(GbfrsNative::gbfrs_suspects_suggested, found);
    values = Outputs.doubles(GbfrsNative::gbfrs_suspects_values, found);
    suggestedValues = Outputs.doubles(GbfrsNative::gbfrs_suspects_suggested_values, found);
    classNames = Outputs.texts(GbfrsNative::gbfrs_suspects_class_name, found,
        Outputs.count(GbfrsNative::gbfrs_suspects_count, found, "classes")).toArray(String[]::new);
    wrongLabels = Outputs.real(value -> gbfrs_suspects_wrong_labels(found, value));
    warnings = Outputs.warnings(GbfrsNative::gbfrs_suspects_warning_parts, found,
        Outputs.count(GbfrsNative::gbfrs_suspects_count, found, "warnings")).toArray(String[]::new);
  }

  static Suspects make(Options<?> options, Options.Maker call) {
    Handle handle = options.make("Suspects", GbfrsNative::gbfrs_suspects_free, call);
    return handle.get(found -> new Suspects(handle, found));
  }

  private Suspects(Fields fields) {
    handle = null;
    target = fields.constant("target", Target.class);
    rows = fields.longs("rows");
    lines = fields.longs("lines");
    scores = fields.reals("scores");
    labels = fields.ints("labels");
    suggested = fields.ints("suggested");
    values = fields.reals("values");
    suggestedValues = fields.reals("suggestedValues");
    classNames = fields.texts("classNames");
    wrongLabels = fields.real("wrongLabels");
    warnings = fields.texts("warnings");
  }

  /**
   * Restores the suspects from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the suspects
   */
  @JsonCreator
  public static Suspects fromMap(Map<String, ?> map) {
    return new Suspects(new Fields(map));
  }

  /**
   * What is predicted.
   *
   * @return classes, numbers or survival times
   */
  public Target target() {
    return target;
  }

  /**
   * Tells which rows were scored. The other arrays are in the same order.
   *
   * @return each one's place in the whole table, from 0
   */
  public long[] rows() {
    return rows.clone();
  }

  /**
   * Scores every row.
   *
   * @return for each row, from 0 (the features agree with its label) to 1; NaN if it has no label
   */
  public double[] scores() {
    return scores.clone();
  }

  /**
   * The classes that the features suggest.
   *
   * @return for each row an index into {@link #classNames()}; -1 if it has no label
   */
  public int[] suggested() {
    return suggested.clone();
  }

  /**
   * The numbers or times that the features suggest.
   *
   * @return one for each row; none for classes
   */
  public double[] suggestedValues() {
    return suggestedValues.clone();
  }

  /**
   * Estimates how many of the labels are wrong.
   *
   * @return a number of rows
   */
  public double wrongLabels() {
    return wrongLabels;
  }

  /**
   * What the user should know, such as that the classes overlap too much to tell.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return Outputs.view(warnings == null ? new String[0] : warnings);
  }

  /**
   * Names the classes.
   *
   * @return the names, numbered as in the dataset
   */
  public List<String> classNames() {
    return Outputs.view(classNames);
  }

  /**
   * Lists the most suspect rows.
   *
   * @param count how many at most
   * @return the rows, most suspect first
   */
  public List<Suspect> worst(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count is " + count + "; it must be 0 or more");
    }
    return Outputs.view(IntStream.range(0, scores.length)
        .filter(item -> !Double.isNaN(scores[item]))
        .boxed()
        .sorted(Comparator.comparingDouble(item -> -scores[item]))
        .limit(count)
        .map(this::suspect)
        .toArray(Suspect[]::new));
  }

  /**
   * Writes the most suspect rows out. This alone a serialized copy cannot do.
   *
   * @param count how many at most
   * @param format text, JSON or CSV
   * @return the report
   */
  public String report(int count, ReportFormat format) {
    if (handle == null) {
      throw new IllegalStateException("a serialized copy of Suspects cannot write reports: use"
          + " worst(count), or write the report before serializing");
    }
    return handle.get(found -> Outputs.report((out, room, length) ->
        gbfrs_suspects_report(found, count, Words.of(format), out, room, length)));
  }

  /**
   * Its fields as plain values, which is how Jackson writes it.
   *
   * @return maps, lists, numbers and texts, by the fields' names
   */
  @JsonValue
  public Map<String, Object> toMap() {
    return Fields.toMap("target", target, "rows", rows, "lines", lines, "scores", scores,
        "labels", labels, "suggested", suggested, "values", values,
        "suggestedValues", suggestedValues, "classNames", classNames, "wrongLabels", wrongLabels,
        "warnings", warnings().toArray());
  }

  @Override
  public String toString() {
    return "Suspects[" + scores.length + " rows]";
  }

  private Suspect suspect(int item) {
    long line = lines.length == 0 ? 0 : lines[item];
    if (target == Target.CLASS) {
      return new Suspect(rows[item], line, classNames[labels[item]], classNames[suggested[item]],
          Double.NaN, Double.NaN, scores[item]);
    }
    boolean censored = target == Target.SURVIVAL && labels[item] == 0;
    return new Suspect(rows[item], line, values[item] + (censored ? "+" : ""),
        Double.toString(suggestedValues[item]), values[item], suggestedValues[item], scores[item]);
  }
}
