package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_suspects_report;
import static org.gbfrs.GbfrsNative.gbfrs_suspects_scores;
import static org.gbfrs.GbfrsNative.gbfrs_suspects_suggested;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * For each row of a dataset, how strongly the balls on the selected features disagree with its
 * label. Immutable, and it needs no closing: the collector frees what {@link #report} works from.
 */
public final class Suspects {
  private final Handle handle;
  private final double[] scores;
  private final int[] suggested;
  private final int[] labels;
  private final long[] lines;
  private final List<String> classNames;

  Suspects(Dataset dataset, Handle handle) {
    this.handle = handle;
    scores = handle.get(found ->
        Outputs.doubles((out, room, length) -> gbfrs_suspects_scores(found, out, room, length)));
    suggested = handle.get(found ->
        Outputs.ints((out, room, length) -> gbfrs_suspects_suggested(found, out, room, length)));
    labels = dataset.labels();
    lines = dataset.lines();
    classNames = dataset.classNames();
  }

  /**
   * Scores every row.
   *
   * @return for each row, from 0 (the balls agree with its label) to 1; NaN if it has no label
   */
  public double[] scores() {
    return scores.clone();
  }

  /**
   * The classes that the balls suggest.
   *
   * @return for each row an index into {@link #classNames()}; -1 if it has no label
   */
  public int[] suggested() {
    return suggested.clone();
  }

  /**
   * Names the classes.
   *
   * @return the names, numbered as in the dataset
   */
  public List<String> classNames() {
    return classNames;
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
    return IntStream.range(0, scores.length)
        .filter(row -> !Double.isNaN(scores[row]))
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -scores[row]))
        .limit(count)
        .map(row -> new Suspect(row, lines.length == 0 ? 0 : lines[row],
            classNames.get(labels[row]), classNames.get(suggested[row]), scores[row]))
        .collect(Collectors.toUnmodifiableList());
  }

  /**
   * Writes the most suspect rows out.
   *
   * @param count how many at most
   * @param format text, JSON or CSV
   * @return the report
   */
  public String report(int count, ReportFormat format) {
    return handle.get(found -> Outputs.report((out, room, length) ->
        gbfrs_suspects_report(found, count, Words.of(format), out, room, length)));
  }

  @Override
  public String toString() {
    return "Suspects[" + scores.length + " rows]";
  }
}
