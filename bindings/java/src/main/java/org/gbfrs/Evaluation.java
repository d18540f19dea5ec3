package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_evaluation_frequencies;
import static org.gbfrs.GbfrsNative.gbfrs_evaluation_measure;
import static org.gbfrs.GbfrsNative.gbfrs_evaluation_report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What cross-validation says of selecting. Immutable, and it holds no native memory. */
public final class Evaluation {
  private final List<EvaluationEntry> entries;
  private final long rowCount;
  private final int featureCount;
  private final int folds;
  private final int repeats;
  private final List<String> warnings;
  private final Map<ReportFormat, String> reports = new EnumMap<>(ReportFormat.class);

  Evaluation(long handle) {
    List<String> methods =
        Outputs.texts(GbfrsNative::gbfrs_evaluation_method, handle, count(handle, "entries"));
    entries = Outputs.list(methods.size(), entry -> new EvaluationEntry(methods.get(entry),
        what -> Outputs.doubles((out, room, length) ->
            gbfrs_evaluation_measure(handle, what, out, room, length))[entry],
        Outputs.doubles((out, room, length) ->
            gbfrs_evaluation_frequencies(handle, entry, out, room, length))));
    rowCount = count(handle, "rows");
    featureCount = Math.toIntExact(count(handle, "features"));
    folds = Math.toIntExact(count(handle, "folds"));
    repeats = Math.toIntExact(count(handle, "repeats"));
    warnings =
        Outputs.texts(GbfrsNative::gbfrs_evaluation_warning, handle, count(handle, "warnings"));
    for (ReportFormat format : ReportFormat.values()) {
      reports.put(format, Outputs.report((out, room, length) ->
          gbfrs_evaluation_report(handle, Words.of(format), out, room, length)));
    }
  }

  /**
   * The results.
   *
   * @return an entry for each method and noise, and one for all features at each noise
   */
  public List<EvaluationEntry> entries() {
    return entries;
  }

  /**
   * Counts the rows that were used.
   *
   * @return the count
   */
  public long rowCount() {
    return rowCount;
  }

  /**
   * Counts the dataset's features.
   *
   * @return the count
   */
  public int featureCount() {
    return featureCount;
  }

  /**
   * Counts the folds of one cross-validation.
   *
   * @return the count
   */
  public int folds() {
    return folds;
  }

  /**
   * How often the cross-validation was run.
   *
   * @return the count
   */
  public int repeats() {
    return repeats;
  }

  /**
   * What the user should know.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Writes the evaluation out.
   *
   * @param format any of the formats
   * @return the report
   */
  public String report(ReportFormat format) {
    return reports.get(Objects.requireNonNull(format, "format"));
  }

  @Override
  public String toString() {
    return report(ReportFormat.TEXT);
  }

  private static long count(long handle, String what) {
    return Outputs.count(GbfrsNative::gbfrs_evaluation_count, handle, what);
  }
}
