package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_evaluation_frequencies;
import static org.gbfrs.GbfrsNative.gbfrs_evaluation_measure;
import static org.gbfrs.GbfrsNative.gbfrs_evaluation_report;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What cross-validation says of selecting. Immutable, and it holds no native memory. */
public final class Evaluation implements Serializable {
  private static final long serialVersionUID = 1L;

  private final EvaluationEntry[] entries;
  private final Target target;
  private final int featureCount;
  // GENERATED: members
  private final String[] warnings;
  private final String[] reports;

  Evaluation(long handle) {
    List<String> methods =
        Outputs.texts(GbfrsNative::gbfrs_evaluation_method, handle, count(handle, "entries"));
    entries = Outputs.list(methods.size(), entry -> new EvaluationEntry(methods.get(entry),
        what -> Outputs.doubles((out, room, length) ->
            gbfrs_evaluation_measure(handle, what, out, room, length))[entry],
        Outputs.doubles((out, room, length) ->
            gbfrs_evaluation_frequencies(handle, entry, out, room, length))))
        .toArray(EvaluationEntry[]::new);
    target = Outputs.target(GbfrsNative::gbfrs_evaluation_target, handle);
    featureCount = Math.toIntExact(count(handle, "features"));
    // GENERATED: reads
    warnings = Outputs.warnings(GbfrsNative::gbfrs_evaluation_warning_parts, handle,
        count(handle, "warnings")).toArray(String[]::new);
    reports = Arrays.stream(ReportFormat.values())
        .map(format -> Outputs.report((out, room, length) ->
            gbfrs_evaluation_report(handle, Words.of(format), out, room, length)))
        .toArray(String[]::new);
  }

  private Evaluation(Fields fields) {
    entries = fields.each("entries", EvaluationEntry::new).toArray(EvaluationEntry[]::new);
    target = fields.constant("target", Target.class);
    featureCount = (int) fields.whole("featureCount");
    // GENERATED: restores
    warnings = fields.texts("warnings");
    reports = fields.texts("reports");
  }

  /**
   * Restores the evaluation from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the evaluation
   */
  @JsonCreator
  public static Evaluation fromMap(Map<String, ?> map) {
    return new Evaluation(new Fields(map));
  }

  /**
   * The results.
   *
   * @return an entry for each method and noise, and one for all features at each noise
   */
  public List<EvaluationEntry> entries() {
    return Outputs.view(entries);
  }

  /**
   * What was predicted, which decides the measures that the entries have.
   *
   * @return classes, numbers or survival times
   */
  public Target target() {
    return target;
  }

  /**
   * Counts the dataset's features.
   *
   * @return the count
   */
  public int featureCount() {
    return featureCount;
  }

  // GENERATED: accessors

  /**
   * What the user should know.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return Outputs.view(warnings);
  }

  /**
   * Writes the evaluation out.
   *
   * @param format any of the formats
   * @return the report
   */
  public String report(ReportFormat format) {
    return reports[format.ordinal()];
  }

  /**
   * Its fields as plain values, which is how Jackson writes it.
   *
   * @return maps, lists, numbers and texts, by the fields' names
   */
  @JsonValue
  public Map<String, Object> toMap() {
    return Fields.toMap("entries", entries, "target", target, "featureCount", featureCount,
        // GENERATED: values
        "warnings", warnings, "reports", reports);
  }

  @Override
  public String toString() {
    return report(ReportFormat.TEXT);
  }

  private static long count(long handle, String what) {
    return Outputs.count(GbfrsNative::gbfrs_evaluation_count, handle, what);
  }
}
