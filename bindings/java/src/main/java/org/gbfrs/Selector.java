package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_balls_generate;
import static org.gbfrs.GbfrsNative.gbfrs_evaluate;
import static org.gbfrs.GbfrsNative.gbfrs_model_fit;
import static org.gbfrs.GbfrsNative.gbfrs_scorer_create;
import static org.gbfrs.GbfrsNative.gbfrs_select;
import static org.gbfrs.GbfrsNative.gbfrs_select_from_balls;
import static org.gbfrs.GbfrsNative.gbfrs_summary_fit_model;
import static org.gbfrs.GbfrsNative.gbfrs_summary_select;
import static org.gbfrs.GbfrsNative.gbfrs_summary_suspects;
import static org.gbfrs.GbfrsNative.gbfrs_suspects_find;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;

/**
 * Selects, fits models, makes balls, finds suspect labels and evaluates. Immutable: a setter gives
 * a changed copy, and one selector can serve many threads. {@link Thread#interrupt()} stops a call
 * with a {@link java.util.concurrent.CancellationException} and leaves the thread interrupted.
 */
public final class Selector extends Options<Selector> {
  private static final long serialVersionUID = 1L;

  /** How much each class counts. */
  public enum ClassWeight {
    /** So that a small class is not ignored. */
    AUTO,
    /** As much as it has rows. */
    NONE,
    /** Each class the same. */
    BALANCED
  }

  /** A selector with every option at its default. */
  public Selector() {
    this(Map.of(), null);
  }

  private Selector(Map<String, String> values, ProgressListener listener) {
    super(values, listener);
  }

  /**
   * Restores the options from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the options
   */
  @JsonCreator
  public static Selector fromMap(Map<String, ?> map) {
    return withAll(new Selector(), map);
  }

  /**
   * Selects features.
   *
   * @param dataset the table
   * @return the chosen features, and why
   */
  public Selection select(Dataset dataset) {
    return dataset.handle().get(data -> selection(
        (options, out) -> gbfrs_select(data, options, out)));
  }

  /**
   * Selects by {@link Method#ROBUST} or {@link Method#PAPER} on balls that are already made.
   *
   * @param dataset the table
   * @param balls made from this dataset
   * @return the chosen features, and why
   */
  public Selection select(Dataset dataset, Balls balls) {
    return dataset.handle().get(data -> balls.handle().get(ballSet -> selection(
        (options, out) -> gbfrs_select_from_balls(data, ballSet, options, out))));
  }

  /**
   * Selects by {@link Method#ROBUST} from a summary.
   *
   * @param summary of the whole table
   * @return the chosen features, and why
   */
  public Selection select(Summary summary) {
    return summary.get(rows -> selection(
        (options, out) -> gbfrs_summary_select(rows, options, out)));
  }

  /**
   * Selects from a file. {@link Method#ROBUST} streams it, so it need not fit in memory.
   *
   * @param file the table
   * @param reading how to read it
   * @return the chosen features, and why
   * @throws IOException if it cannot be read
   */
  public Selection select(Path file, ReadOptions reading) throws IOException {
    if (get("method").equals("robust") && file.getFileSystem() == FileSystems.getDefault()) {
      try (Summary summary = Summary.read(file, this, reading)) {
        return select(summary);
      }
    }
    try (Dataset dataset = Dataset.read(file, reading)) {
      return select(dataset);
    }
  }

  /**
   * Selects among the columns of a matrix, which are named x1, x2 and so on.
   *
   * @param rows the cells, row by row; NaN where one is missing
   * @param labels each row's class
   * @return the chosen features, and why
   */
  public Selection select(double[][] rows, int[] labels) {
    return selectOnce(builder().matrix(rows).labels(labels));
  }

  /**
   * Selects among the columns of a matrix, which are named x1, x2 and so on.
   *
   * @param rows the cells, row by row; NaN where one is missing
   * @param labels each row's class, or null where it has none
   * @return the chosen features, and why
   */
  public Selection select(double[][] rows, String[] labels) {
    return selectOnce(builder().matrix(rows).labels(labels));
  }

  /**
   * Makes the balls that {@link #select(Dataset)} uses.
   *
   * @param dataset the table
   * @return the balls, to be closed
   */
  public Balls balls(Dataset dataset) {
    return new Balls(dataset.handle().get(data -> make("Balls", GbfrsNative::gbfrs_balls_free,
        (options, out) -> gbfrs_balls_generate(data, options, out))));
  }

  /**
   * Fits a model that predicts from the selected features and the covariates.
   *
   * @param dataset the table
   * @param selection by any method; its features are matched by name
   * @return the model, which outlives the dataset
   */
  public GbfrsModel fit(Dataset dataset, Selection selection) {
    return dataset.handle().get(data -> selection.withNative(chosen -> model(
        (options, out) -> gbfrs_model_fit(data, chosen, options, out))));
  }

  /**
   * Fits such a model on a summary's sample.
   *
   * @param summary of the whole table
   * @param selection its features are matched by name
   * @return the model, which outlives the summary
   */
  public GbfrsModel fit(Summary summary, Selection selection) {
    return summary.get(rows -> selection.withNative(chosen -> model(
        (options, out) -> gbfrs_summary_fit_model(rows, chosen, options, out))));
  }

  /**
   * Scores each row's label against what the selected features predict.
   *
   * @param dataset the table
   * @param selection its features are matched by name
   * @return a score and a suggested label for each row
   */
  public Suspects suspects(Dataset dataset, Selection selection) {
    return dataset.handle().get(data -> selection.withNative(chosen -> Suspects.make(this,
        (options, out) -> gbfrs_suspects_find(data, chosen, options, out))));
  }

  /**
   * Streams the file of a summary again, and keeps its most suspect rows.
   *
   * @param summary from {@link Summary#read}
   * @param selection made from that summary
   * @param worst how many rows to keep
   * @return those rows
   * @throws IOException if the file cannot be read
   */
  public Suspects suspects(Summary summary, Selection selection, int worst) throws IOException {
    return Status.withFiles(() -> summary.get(rows -> selection.withNative(chosen -> Suspects.make(
        this, (options, out) -> gbfrs_summary_suspects(rows, chosen, worst, options, out)))));
  }

  /**
   * Prepares to score labels batch by batch.
   *
   * @param summary of the whole table
   * @param selection made from that summary
   * @return a scorer, which outlives the summary
   */
  public Scorer scorer(Summary summary, Selection selection) {
    return summary.get(rows -> selection.withNative(chosen -> new Scorer(
        make("Scorer", GbfrsNative::gbfrs_scorer_free,
            (options, out) -> gbfrs_scorer_create(rows, chosen, options, out)))));
  }

  /**
   * Cross-validates selection beside keeping all features.
   *
   * @param dataset the table
   * @return an entry for each method and noise
   */
  public Evaluation evaluate(Dataset dataset) {
    return dataset.handle().get(data -> make("Evaluation", GbfrsNative::gbfrs_evaluation_free,
        (options, out) -> gbfrs_evaluate(data, options, out)).consume(Evaluation::new));
  }

  // GENERATED: options

  /**
   * Sets how much each class counts.
   *
   * @param rule the rule
   * @return a changed copy
   */
  public Selector classWeight(ClassWeight rule) {
    return set("class_weight", rule);
  }

  /**
   * Gives classes their weights.
   *
   * @param weights by the class's name
   * @return a changed copy
   */
  public Selector classWeight(Map<String, ? extends Number> weights) {
    return set("class_weight", weights.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue()).sorted().toArray(String[]::new));
  }

  @Override
  Selector copy(Map<String, String> newValues, ProgressListener newListener) {
    return new Selector(newValues, newListener);
  }

  @Override
  boolean holds(String group) {
    return !group.equals("read") && !group.equals("table");
  }

  private Selection selection(Maker call) {
    return make("Selection", GbfrsNative::gbfrs_selection_free, call).consume(Selection::new);
  }

  private GbfrsModel model(Maker call) {
    return new GbfrsModel(make("Model", GbfrsNative::gbfrs_model_free, call));
  }

  private DatasetBuilder builder() {
    return Dataset.builder(new ReadOptions().option("threads", get("threads")));
  }

  private Selection selectOnce(DatasetBuilder builder) {
    try (Dataset dataset = builder.build()) {
      return select(dataset);
    }
  }
}
