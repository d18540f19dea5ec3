package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_balls_generate;
import static org.gbfrs.GbfrsNative.gbfrs_evaluate;
import static org.gbfrs.GbfrsNative.gbfrs_scorer_create;
import static org.gbfrs.GbfrsNative.gbfrs_select;
import static org.gbfrs.GbfrsNative.gbfrs_select_from_balls;
import static org.gbfrs.GbfrsNative.gbfrs_summary_select;
import static org.gbfrs.GbfrsNative.gbfrs_summary_suspects;
import static org.gbfrs.GbfrsNative.gbfrs_suspects_find;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;

/**
 * Selects features, makes balls, finds suspect labels and evaluates. Immutable: each setter returns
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

  /** What {@link Method#PAPER} does with overlapping balls of different labels. */
  public enum Overlap {
    /** Splits them until none overlap. */
    SPLIT,
    /** Keeps them, which leaves far fewer balls. */
    KEEP
  }

  /** What ends the search of {@link Method#PAPER} and {@link Method#FRS}. */
  public enum StopRule {
    /** The best feature's significance is too small. */
    SIGNIFICANCE,
    /** The best feature does not raise the dependency. */
    NO_INCREASE
  }

  /** Whether an evaluation's label noise reaches the test rows too. */
  public enum TestLabels {
    /** It does not. */
    CLEAN,
    /** It does. */
    NOISY
  }

  /** A selector with every option at its default. */
  public Selector() {
    this(Map.of(), null);
  }

  private Selector(Map<String, String> values, ProgressListener listener) {
    super(values, listener);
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
   * Scores each row's label against balls on the selected features.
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

  /**
   * Sets the method; by default {@link Method#ROBUST}.
   *
   * @param method the method
   * @return a changed copy
   */
  public Selector method(Method method) {
    return set("method", method);
  }

  /**
   * Chooses exactly this many features; by default the method decides.
   *
   * @param count 1 or more
   * @return a changed copy
   */
  public Selector features(int count) {
    return set("features", count);
  }

  /**
   * Chooses at most this many features.
   *
   * @param count 1 or more
   * @return a changed copy
   */
  public Selector maxFeatures(int count) {
    return set("max_features", count);
  }

  /**
   * Chooses every relevant feature, near-duplicates too, and gives each a p-value. The selection
   * may be empty.
   *
   * @param rate the share of false discoveries to allow, 0 to 1
   * @return a changed copy
   */
  public Selector fdr(double rate) {
    return set("fdr", rate);
  }

  /**
   * Selects again on random halves of the rows, for {@link Selection#frequencies()}.
   *
   * @param count how often; 0 or more
   * @return a changed copy
   */
  public Selector resamples(int count) {
    return set("resamples", count);
  }

  /**
   * Sets the features that must be chosen.
   *
   * @param features names, or patterns with * and ?
   * @return a changed copy
   */
  public Selector include(String... features) {
    return set("include", features);
  }

  /**
   * Sets the features that may not be chosen.
   *
   * @param features names, or patterns with * and ?
   * @return a changed copy
   */
  public Selector exclude(String... features) {
    return set("exclude", features);
  }

  /**
   * Drops chosen features that later ones have made redundant.
   *
   * @param prune true to drop them
   * @return a changed copy
   */
  public Selector prune(boolean prune) {
    return set("prune", prune);
  }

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

  /**
   * Bounds the rows that the search of {@link Method#ROBUST} works on.
   *
   * @param count the most rows
   * @return a changed copy
   */
  public Selector maxRows(long count) {
    return set("max_rows", count);
  }

  /**
   * Lifts the bound of {@link #maxRows}.
   *
   * @return a changed copy
   */
  public Selector allRows() {
    return set("max_rows", "all");
  }

  /**
   * Sets the share of a ball's rows that must carry its label, for {@link Method#PAPER}.
   *
   * @param share 0 to 1
   * @return a changed copy
   */
  public Selector purity(double share) {
    return set("purity", share);
  }

  /**
   * Has the {@link #purity} chosen by cross-validation.
   *
   * @return a changed copy
   */
  public Selector autoPurity() {
    return set("purity", "auto");
  }

  /**
   * Sets what {@link Method#PAPER} does with overlapping balls of different labels.
   *
   * @param rule the rule
   * @return a changed copy
   */
  public Selector overlap(Overlap rule) {
    return set("overlap", rule);
  }

  /**
   * Sets what ends the search of {@link Method#PAPER} and {@link Method#FRS}.
   *
   * @param rule the rule
   * @return a changed copy
   */
  public Selector stop(StopRule rule) {
    return set("stop", rule);
  }

  /**
   * Sets what a feature must add to the dependency under {@link StopRule#SIGNIFICANCE}.
   *
   * @param gain 0 to 1
   * @return a changed copy
   */
  public Selector minSignificance(double gain) {
    return set("min_significance", gain);
  }

  /**
   * Sets the neighbourhood of {@link Method#FNRS}, {@link Method#HANDI} and {@link Method#FS_NDEM}.
   *
   * @param radius 0 to 1
   * @return a changed copy
   */
  public Selector radius(double radius) {
    return set("radius", radius);
  }

  /**
   * Has the {@link #radius} chosen by cross-validation.
   *
   * @return a changed copy
   */
  public Selector autoRadius() {
    return set("radius", "auto");
  }

  /**
   * Sets the inclusion that puts a row in the positive region of {@link Method#FNRS}.
   *
   * @param degree 0 to 1
   * @return a changed copy
   */
  public Selector inclusion(double degree) {
    return set("inclusion", degree);
  }

  /**
   * Has the {@link #inclusion} chosen by cross-validation.
   *
   * @return a changed copy
   */
  public Selector autoInclusion() {
    return set("inclusion", "auto");
  }

  /**
   * Sets the distance at which the similarity of {@link Method#FAR_FIE} reaches 0.
   *
   * @param distance above 0, up to 1
   * @return a changed copy
   */
  public Selector width(double distance) {
    return set("width", distance);
  }

  /**
   * Sets the methods that {@link #evaluate} compares; by default, the {@link #method}.
   *
   * @param methods the methods
   * @return a changed copy
   */
  public Selector methods(Method... methods) {
    return set("methods", methods);
  }

  /**
   * Sets the folds of the cross-validation.
   *
   * @param count 2 or more
   * @return a changed copy
   */
  public Selector folds(int count) {
    return set("folds", count);
  }

  /**
   * Sets how often the cross-validation is repeated.
   *
   * @param count 1 or more
   * @return a changed copy
   */
  public Selector repeats(int count) {
    return set("repeats", count);
  }

  /**
   * Sets how many nearest neighbours vote in an evaluation.
   *
   * @param count 1 or more
   * @return a changed copy
   */
  public Selector neighbors(int count) {
    return set("neighbors", count);
  }

  /**
   * Sets the shares of training labels that an evaluation flips.
   *
   * @param shares each 0 to 1
   * @return a changed copy
   */
  public Selector labelNoise(double... shares) {
    return set("label_noise", shares);
  }

  /**
   * Sets the sizes of the uniform noise that an evaluation adds to every cell.
   *
   * @param sizes each 0 to 1, as a share of the column's range
   * @return a changed copy
   */
  public Selector attributeNoise(double... sizes) {
    return set("attribute_noise", sizes);
  }

  /**
   * Sets whether an evaluation's label noise reaches the test rows too.
   *
   * @param labels clean or noisy
   * @return a changed copy
   */
  public Selector testLabels(TestLabels labels) {
    return set("test_labels", labels);
  }

  /**
   * Sets the seed of every random choice; by default 0.
   *
   * @param seed any number
   * @return a changed copy
   */
  public Selector seed(long seed) {
    return set("seed", seed);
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

  private DatasetBuilder builder() {
    return Dataset.builder(new ReadOptions().option("threads", get("threads")));
  }

  private Selection selectOnce(DatasetBuilder builder) {
    try (Dataset dataset = builder.build()) {
      return select(dataset);
    }
  }
}
