package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gbfrs.GbfrsNative.gbfrs_selection_apply;
import static org.gbfrs.GbfrsNative.gbfrs_selection_indices;
import static org.gbfrs.GbfrsNative.gbfrs_selection_label_name;
import static org.gbfrs.GbfrsNative.gbfrs_selection_load;
import static org.gbfrs.GbfrsNative.gbfrs_selection_load_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_selection_options;
import static org.gbfrs.GbfrsNative.gbfrs_selection_relevance;
import static org.gbfrs.GbfrsNative.gbfrs_selection_report;
import static org.gbfrs.GbfrsNative.gbfrs_selection_scores;
import static org.gbfrs.GbfrsNative.gbfrs_selection_stand_ins;
import static org.gbfrs.GbfrsNative.gbfrs_selection_stop_reason;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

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

  private final transient String json;
  private final transient List<String> featureNames;
  private final transient double[] relevance;
  private final transient List<SelectedFeature> selected;
  private final transient String labelName;
  private final transient String stopReason;
  private final transient long rowCount;
  private final transient long sampledRowCount;
  private final transient long unlabeledRowCount;
  private final transient long missingCellCount;
  private final transient long ballCount;
  private final transient List<String> warnings;
  private final transient Selector options;

  Selection(long handle) {
    json = report(handle, ReportFormat.JSON);
    featureNames = Outputs.texts(
        GbfrsNative::gbfrs_selection_feature_name, handle, count(handle, "features"));
    relevance = Outputs.doubles(
        (out, room, length) -> gbfrs_selection_relevance(handle, out, room, length));
    selected = readSelected(handle);
    labelName = Outputs.text(
        (out, room, length) -> gbfrs_selection_label_name(handle, out, room, length));
    stopReason = Outputs.text(
        (out, room, length) -> gbfrs_selection_stop_reason(handle, out, room, length));
    rowCount = count(handle, "rows");
    sampledRowCount = count(handle, "sampled_rows");
    unlabeledRowCount = count(handle, "unlabeled_rows");
    missingCellCount = count(handle, "missing_cells");
    ballCount = count(handle, "balls");
    warnings =
        Outputs.texts(GbfrsNative::gbfrs_selection_warning, handle, count(handle, "warnings"));
    Selector defaults = new Selector();
    options = Handle
        .create("Options", GbfrsNative::gbfrs_options_free,
            out -> gbfrs_selection_options(handle, out))
        .consume(inForce -> defaults.copy(defaults.valuesOf(inForce), Options.SILENT));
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
    return Status.withFiles(
        () -> open(out -> gbfrs_selection_load(Status.nameOf(file), out)).consume(Selection::new));
  }

  /**
   * Loads a selection from its saved form.
   *
   * @param json what {@link #report} gives for {@link ReportFormat#JSON}
   * @return the selection
   */
  public static Selection fromJson(String json) {
    return open(json.getBytes(UTF_8)).consume(Selection::new);
  }

  /**
   * The chosen features.
   *
   * @return each with its score and stand-ins, in order of choice
   */
  public List<SelectedFeature> selected() {
    return selected;
  }

  /**
   * The chosen features' names.
   *
   * @return the names in order of choice
   */
  public List<String> names() {
    return selected.stream().map(SelectedFeature::name).collect(Collectors.toUnmodifiableList());
  }

  /**
   * The chosen features' places in the dataset.
   *
   * @return the indices in order of choice
   */
  public int[] indices() {
    return selected.stream().mapToInt(SelectedFeature::index).toArray();
  }

  /**
   * The method's criterion once each chosen feature is in.
   *
   * @return the scores in order of choice
   */
  public double[] scores() {
    return selected.stream().mapToDouble(SelectedFeature::score).toArray();
  }

  /**
   * The name of every feature, chosen or not.
   *
   * @return the names in the dataset's order
   */
  public List<String> featureNames() {
    return featureNames;
  }

  /**
   * The own relevance of every feature, chosen or not.
   *
   * @return 0 to 1 for each, in the dataset's order
   */
  public double[] relevance() {
    return relevance.clone();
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

  /**
   * Counts the rows that were used.
   *
   * @return the count
   */
  public long rowCount() {
    return rowCount;
  }

  /**
   * Counts the rows that the search was bounded to.
   *
   * @return the count, or 0 if it was not bounded
   */
  public long sampledRowCount() {
    return sampledRowCount;
  }

  /**
   * Counts the rows that were left out for lack of a label.
   *
   * @return the count
   */
  public long unlabeledRowCount() {
    return unlabeledRowCount;
  }

  /**
   * Counts the missing cells.
   *
   * @return the count
   */
  public long missingCellCount() {
    return missingCellCount;
  }

  /**
   * Counts the balls that the search worked on.
   *
   * @return the count
   */
  public long ballCount() {
    return ballCount;
  }

  /**
   * What the user should know, such as that nothing predicts the label.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return warnings;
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
    Status.withFiles(() -> withNative(handle -> {
      reading.run(settings ->
          gbfrs_selection_apply(handle, Status.nameOf(input), Status.nameOf(output), settings));
      return null;
    }));
  }

  /**
   * Copies a matrix with only the chosen columns, matched by place.
   *
   * @param rows each with a cell for every feature of the dataset
   * @return the rows with the chosen cells, in order of choice
   */
  public double[][] apply(double[][] rows) {
    Shapes.checkRows(rows, featureNames.size(), "the selection's dataset");
    int[] indices = indices();
    double[][] reduced = new double[rows.length][indices.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < indices.length; column++) {
        reduced[row][column] = rows[row][indices[column]];
      }
    }
    return reduced;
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

  private List<SelectedFeature> readSelected(long handle) {
    int[] indices =
        Outputs.ints((out, room, length) -> gbfrs_selection_indices(handle, out, room, length));
    double[] scores =
        Outputs.doubles((out, room, length) -> gbfrs_selection_scores(handle, out, room, length));
    return Outputs.list(indices.length, step -> {
      int index = indices[step];
      int[] standIns = Outputs.ints(
          (out, room, length) -> gbfrs_selection_stand_ins(handle, step, out, room, length));
      return new SelectedFeature(index, featureNames.get(index),
          Outputs.type(GbfrsNative::gbfrs_selection_feature_type, handle, index), scores[step],
          relevance[index], Outputs.list(standIns.length, i -> featureNames.get(standIns[i])));
    });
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
