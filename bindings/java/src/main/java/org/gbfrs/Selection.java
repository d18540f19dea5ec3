package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gbfrs.GbfrsNative.gbfrs_selection_apply;
import static org.gbfrs.GbfrsNative.gbfrs_selection_feature_measure;
import static org.gbfrs.GbfrsNative.gbfrs_selection_feature_name;
import static org.gbfrs.GbfrsNative.gbfrs_selection_load;
import static org.gbfrs.GbfrsNative.gbfrs_selection_load_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_selection_measure;
import static org.gbfrs.GbfrsNative.gbfrs_selection_options;
import static org.gbfrs.GbfrsNative.gbfrs_selection_report;
import static org.gbfrs.GbfrsNative.gbfrs_selection_served_outcomes;
import static org.gbfrs.GbfrsNative.gbfrs_selection_stand_ins;
import static org.gbfrs.GbfrsNative.gbfrs_selection_step_text;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;

/**
 * The chosen features, and why. A plain immutable value that holds no native memory; it is
 * serialized in its saved form, which later versions can read.
 */
public final class Selection implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for a selection in a stream. */
  private static final class Saved implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String json;

    Saved(String json) {
      this.json = json;
    }

    private Object readResolve() {
      return fromJson(json);
    }
  }

  // Kryo ignores writeReplace and copies these fields.
  private final String json;
  private final SelectedFeature[] selected;
  private final int featureCount;
  private final String labelName;
  private final Target target;
  private final String[] classNames;
  private final String[] outcomeNames;
  private final String stopReason;
  // GENERATED: members
  private final String[] warnings;
  private final Selector options;
  // Read on first use, since a sparse table can have millions of features.
  private transient volatile List<String> featureNames;
  private transient volatile double[] relevance;

  Selection(long handle) {
    json = report(handle, ReportFormat.JSON);
    outcomeNames =
        Outputs.texts(GbfrsNative::gbfrs_selection_outcome_name, handle, count(handle, "outcomes"))
            .toArray(String[]::new);
    selected = readSelected(handle, outcomeNames);
    featureCount = Math.toIntExact(count(handle, "features"));
    labelName = Outputs.text(GbfrsNative::gbfrs_selection_label_name, handle);
    target = Outputs.target(GbfrsNative::gbfrs_selection_target, handle);
    classNames =
        Outputs.texts(GbfrsNative::gbfrs_selection_class_name, handle, count(handle, "classes"))
            .toArray(String[]::new);
    stopReason = Outputs.text(GbfrsNative::gbfrs_selection_stop_reason, handle);
    // GENERATED: reads
    warnings = Outputs.warnings(GbfrsNative::gbfrs_selection_warning_parts, handle,
        count(handle, "warnings")).toArray(String[]::new);
    Selector defaults = new Selector();
    options = Handle
        .create("Options", GbfrsNative::gbfrs_options_free,
            out -> gbfrs_selection_options(handle, out))
        .consume(inForce -> defaults.copy(defaults.valuesOf(inForce), null));
  }

  /**
   * Restores the selection from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the selection
   */
  @JsonCreator
  public static Selection fromMap(Map<String, ?> map) {
    return fromJson(new Fields(map).text("saved"));
  }

  /**
   * Loads a selection that was saved from any language.
   *
   * @param file the JSON file
   * @return the selection
   * @throws IOException if it cannot be read
   */
  public static Selection load(Path file) throws IOException {
    if (file.getFileSystem() != FileSystems.getDefault()) {
      return open(Files.readAllBytes(file)).consume(Selection::new);
    }
    return Status.reading(file,
        () -> open(out -> gbfrs_selection_load(Status.nameOf(file), out)).consume(Selection::new));
  }

  /**
   * Loads a selection from its saved form.
   *
   * @param json what {@link #report} gives for {@link ReportFormat#JSON}
   * @return the selection
   */
  public static Selection fromJson(String json) {
    return open(Utf8.encode(json)).consume(Selection::new);
  }

  /**
   * The chosen features.
   *
   * @return each with its score and stand-ins, in order of choice
   */
  public List<SelectedFeature> selected() {
    return Outputs.view(selected);
  }

  /**
   * The chosen features' names.
   *
   * @return the names in order of choice
   */
  public List<String> names() {
    return Outputs.list(selected.length, step -> selected[step].name());
  }

  /**
   * The chosen features' places in the dataset.
   *
   * @return the indices in order of choice
   */
  public int[] indices() {
    return Arrays.stream(selected).mapToInt(SelectedFeature::index).toArray();
  }

  /**
   * The chosen features' places in the order of the dataset's columns, which is the order of the
   * vectors that a Spark or ML.NET pipeline passes on.
   *
   * @return the indices, ascending
   */
  public int[] indicesInColumnOrder() {
    return Arrays.stream(indices()).sorted().toArray();
  }

  /**
   * The method's criterion once each chosen feature is in.
   *
   * @return the scores in order of choice
   */
  public double[] scores() {
    return Arrays.stream(selected).mapToDouble(SelectedFeature::score).toArray();
  }

  /**
   * Counts the features, chosen or not.
   *
   * @return the count
   */
  public int featureCount() {
    return featureCount;
  }

  /**
   * The name of every feature, chosen or not.
   *
   * @return the names in the dataset's order
   */
  public List<String> featureNames() {
    if (featureNames == null) {
      featureNames = withNative(handle ->
          Outputs.texts(GbfrsNative::gbfrs_selection_feature_name, handle, featureCount));
    }
    return featureNames;
  }

  /**
   * The own relevance of every feature, chosen or not.
   *
   * @return 0 to 1 for each, in the dataset's order
   */
  public double[] relevance() {
    if (relevance == null) {
      relevance =
          withNative(handle -> Outputs.doubles(GbfrsNative::gbfrs_selection_relevance, handle));
    }
    return relevance.clone();
  }

  /**
   * How often each feature was chosen on random halves of the rows.
   *
   * @return a share for each, in the dataset's order; none without {@link Selector#resamples}
   */
  public double[] frequencies() {
    return withNative(handle -> Outputs.doubles(GbfrsNative::gbfrs_selection_frequencies, handle));
  }

  /**
   * The p-value of every feature, chosen or not.
   *
   * @return one for each, in the dataset's order, NaN if untested; none without {@link
   *     Selector#fdr}
   */
  public double[] pValues() {
    return featureMeasure("p_value");
  }

  /**
   * The same after Benjamini and Hochberg's adjustment.
   *
   * @return one for each, as for {@link #pValues()}
   */
  public double[] adjustedPValues() {
    return featureMeasure("adjusted_p_value");
  }

  /**
   * Names the outcomes.
   *
   * @return the names; none unless the target is {@link Target#SEVERAL}
   */
  public List<String> outcomeNames() {
    return Outputs.view(outcomeNames);
  }

  /**
   * The label's name.
   *
   * @return the name
   */
  public String labelName() {
    return labelName;
  }

  /**
   * What was predicted.
   *
   * @return classes, numbers or survival times
   */
  public Target target() {
    return target;
  }

  /**
   * Names the classes. {@link SelectedFeature#highClass()} tells which a feature goes with.
   *
   * @return the names; none for numbers and times
   */
  public List<String> classNames() {
    return Outputs.view(classNames);
  }

  /**
   * The method that chose.
   *
   * @return the method
   */
  public Method method() {
    return Words.parse(Method.class, options.get("method"));
  }

  /**
   * Why the search ended. Later versions may add reasons.
   *
   * @return "features", "max_features", "exhausted", "significance", "no_increase", "best_size" or
   *     "covered"
   */
  public String stopReason() {
    return stopReason;
  }

  // GENERATED: accessors

  /**
   * What the user should know, such as that nothing predicts the label.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return Outputs.view(warnings);
  }

  /**
   * The options in force, with tuned values filled in.
   *
   * @return a selector that has them
   */
  public Selector options() {
    return options;
  }

  /**
   * Writes the selection out.
   *
   * @param format any of the formats
   * @return the report; in JSON it is the saved form
   */
  public String report(ReportFormat format) {
    return format == ReportFormat.JSON ? json : withNative(handle -> report(handle, format));
  }

  /**
   * Saves the selection as JSON. A failure leaves an existing file whole.
   *
   * @param file where to write it
   * @throws IOException if it cannot be written
   */
  public void save(Path file) throws IOException {
    Gbfrs.saveReport(json, file);
  }

  /**
   * Copies a table file with only the chosen columns, and the label if it is there, matched by
   * name. A failure leaves an existing file whole.
   *
   * @param input the table
   * @param output where to write it
   * @throws IOException if a file cannot be read or written
   */
  public void apply(Path input, Path output) throws IOException {
    apply(input, output, new ReadOptions());
  }

  /**
   * Copies a table file with only the chosen columns, and the label if it is there, matched by
   * name. A failure leaves an existing file whole.
   *
   * @param input the table
   * @param output where to write it
   * @param reading how to read the table
   * @throws IOException if a file cannot be read or written
   */
  public void apply(Path input, Path output, ReadOptions reading) throws IOException {
    Status.reading(input, () -> withNative(handle -> {
      reading.run(settings ->
          gbfrs_selection_apply(handle, Status.nameOf(input), Status.nameOf(output), settings));
      return null;
    }));
  }

  /**
   * Copies a matrix with only the chosen columns, matched by place. To serve a model that was
   * trained in a Spark or ML.NET pipeline, use {@link #applyInColumnOrder}.
   *
   * @param rows each with a cell for every feature of the dataset
   * @return the rows with the chosen cells, in order of choice
   */
  public double[][] apply(double[][] rows) {
    return keep(rows, indices());
  }

  /**
   * Copies a matrix with only the chosen columns, in the order that a Spark or ML.NET pipeline
   * gives them.
   *
   * @param rows each with a cell for every feature of the dataset
   * @return the rows with the chosen cells, in the order of the dataset's columns
   */
  public double[][] applyInColumnOrder(double[][] rows) {
    return keep(rows, indicesInColumnOrder());
  }

  /**
   * Copies one row with only the chosen features, matched by name.
   *
   * @param <V> the type of the cells
   * @param row each cell by its column's name; a missing cell is there as null
   * @return the chosen cells by their names, in order of choice
   */
  public <V> Map<String, V> apply(Map<String, ? extends V> row) {
    return Rows.keep(row, names());
  }

  /**
   * Its fields as plain values, which is how Jackson writes it. "saved" holds the saved form.
   *
   * @return maps, lists, numbers and texts, by the fields' names
   */
  @JsonValue
  public Map<String, Object> toMap() {
    return Fields.toMap("names", names().toArray(), "selected", selected,
        "featureCount", featureCount, "labelName", labelName, "target", target,
        "classNames", classNames, "outcomeNames", outcomeNames,
        "method", method(), "stopReason", stopReason,
        // GENERATED: values
        "warnings", warnings, "saved", json);
  }

  /** Equal if their saved forms are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Selection && json.equals(((Selection) other).json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  @Override
  public String toString() {
    return "Selection" + names();
  }

  /** Brings the selection back to the native side for a while. */
  <T> T withNative(LongFunction<T> calls) {
    return open(json.getBytes(UTF_8)).consume(calls);
  }

  private double[] featureMeasure(String what) {
    return withNative(handle -> Outputs.doubles(
        (out, room, length) -> gbfrs_selection_feature_measure(handle, what, out, room, length)));
  }

  private double[][] keep(double[][] rows, int[] indices) {
    Shapes.checkRows(rows, featureCount, "the selection's dataset");
    double[][] reduced = new double[rows.length][indices.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < indices.length; column++) {
        reduced[row][column] = rows[row][indices[column]];
      }
    }
    return reduced;
  }

  private static SelectedFeature[] readSelected(long handle, String[] outcomes) {
    int[] indices = Outputs.ints(GbfrsNative::gbfrs_selection_indices, handle);
    Map<String, double[]> measures = new HashMap<>();
    SelectedFeature[] features = new SelectedFeature[indices.length];
    Arrays.setAll(features, step -> {
      int[] standIns = Outputs.ints(
          (out, room, length) -> gbfrs_selection_stand_ins(handle, step, out, room, length));
      int[] served = Outputs.ints(
          (out, room, length) -> gbfrs_selection_served_outcomes(handle, step, out, room, length));
      return new SelectedFeature(indices[step], featureName(handle, indices[step]),
          Outputs.type(GbfrsNative::gbfrs_selection_feature_type, handle, indices[step]),
          what -> measures.computeIfAbsent(what, key -> measure(handle, key))[step],
          what -> Outputs.text((out, room, length) ->
              gbfrs_selection_step_text(handle, what, step, out, room, length)),
          Outputs.list(standIns.length, i -> featureName(handle, standIns[i])),
          Outputs.list(served.length, i -> outcomes[served[i]]));
    });
    return features;
  }

  private static double[] measure(long handle, String what) {
    return Outputs.doubles(
        (out, room, length) -> gbfrs_selection_measure(handle, what, out, room, length));
  }

  private static String featureName(long handle, int index) {
    return Outputs.text(
        (out, room, length) -> gbfrs_selection_feature_name(handle, index, out, room, length));
  }

  private static Handle open(byte[] saved) {
    return open(out -> gbfrs_selection_load_bytes(saved, saved.length, out));
  }

  private static Handle open(ToIntFunction<long[]> call) {
    return Handle.create("Selection", GbfrsNative::gbfrs_selection_free, call);
  }

  private static long count(long handle, String what) {
    return Outputs.count(GbfrsNative::gbfrs_selection_count, handle, what);
  }

  private static String report(long handle, ReportFormat format) {
    return Outputs.report(
        (out, room, length) -> gbfrs_selection_report(handle, Words.of(format), out, room, length));
  }

  /**
   * Puts the saved form in the stream.
   *
   * @return what stands for this selection
   */
  private Object writeReplace() {
    return new Saved(json);
  }

  /**
   * Refuses a stream that does not hold the saved form.
   *
   * @param stream the stream
   * @throws InvalidObjectException always
   */
  private void readObject(ObjectInputStream stream) throws InvalidObjectException {
    throw new InvalidObjectException("a Selection is read from its saved form");
  }
}
