package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_model_class_count;
import static org.gbfrs.GbfrsNative.gbfrs_model_class_name;
import static org.gbfrs.GbfrsNative.gbfrs_model_from_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_model_predict;
import static org.gbfrs.GbfrsNative.gbfrs_model_predict_file;
import static org.gbfrs.GbfrsNative.gbfrs_model_read;
import static org.gbfrs.GbfrsNative.gbfrs_model_target;
import static org.gbfrs.GbfrsNative.gbfrs_report_save;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Predicts from a selection's features; {@link Selector#fit} makes one. It holds no rows, is
 * immutable and safe to share among threads, and needs no closing. Columns and levels are matched
 * by name, and a level that it has not seen is a missing cell.
 */
public final class GbfrsModel implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The native model, and what it says of itself. */
  private static final class Opened {
    private final Handle handle;
    private final List<String> featureNames;
    private final OutcomeLayout layout;

    Opened(Handle handle) {
      this.handle = handle;
      featureNames = handle.get(model ->
          Outputs.texts(GbfrsNative::gbfrs_model_feature_name, model, count(model, "features")));
      layout = handle.get(GbfrsModel::layoutOf);
    }
  }

  private final byte[] bytes;
  /** A serialized copy opens it again on first use. */
  private transient volatile Opened opened;

  GbfrsModel(Handle handle) {
    this.bytes = handle.get(model -> Outputs.bytes(GbfrsNative::gbfrs_model_to_bytes, model));
    this.opened = new Opened(handle);
  }

  /**
   * Brings a model back. Damaged bytes are refused.
   *
   * @param bytes what {@link #toBytes} gave
   * @return the model
   */
  @JsonCreator
  public static GbfrsModel fromBytes(byte[] bytes) {
    return new GbfrsModel(open(bytes));
  }

  /**
   * Loads a model that was saved from any language.
   *
   * @param file the saved model
   * @return the model
   * @throws IOException if it cannot be read
   */
  public static GbfrsModel load(Path file) throws IOException {
    return fromBytes(Files.readAllBytes(file));
  }

  /**
   * Turns the model into bytes, to be sent or stored.
   *
   * @return the bytes, which carry a version and a checksum
   */
  @JsonValue
  public byte[] toBytes() {
    return bytes.clone();
  }

  /**
   * Saves those bytes. A failure leaves an existing file whole.
   *
   * @param file where to write them
   * @throws IOException if it cannot be written
   */
  public void save(Path file) throws IOException {
    Status.withFiles(() -> {
      Status.check(gbfrs_report_save(bytes, bytes.length, Status.nameOf(file)));
      return null;
    });
  }

  /**
   * Names the columns that it reads.
   *
   * @return the chosen features and the covariates
   */
  public List<String> featureNames() {
    return opened().featureNames;
  }

  /**
   * Names what it predicts.
   *
   * @return the label, or several outcomes
   */
  public List<String> outcomeNames() {
    return opened().layout.names();
  }

  /**
   * Tells what an outcome is.
   *
   * @param outcome one of {@link #outcomeNames()}
   * @return classes, numbers or survival times
   */
  public Target target(String outcome) {
    return opened().layout.target(outcome);
  }

  /**
   * Names an outcome's classes.
   *
   * @param outcome one of {@link #outcomeNames()}
   * @return the names, in the order of their probabilities; none for numbers and times
   */
  public List<String> classNames(String outcome) {
    return opened().layout.classNames(outcome);
  }

  /**
   * Predicts for the rows of a dataset.
   *
   * @param rows their labels are not looked at
   * @return a prediction for each row
   */
  public Predictions predict(Dataset rows) {
    return rows.handle().get(data -> predict(data, new Selector()));
  }

  /**
   * Predicts for the rows of a builder, and ends the builder.
   *
   * @param rows they need no labels; the threads of its options apply
   * @return a prediction for each row
   */
  public Predictions predict(DatasetBuilder rows) {
    return rows.spendAsBatch(rows.running(), this::predict);
  }

  /**
   * Predicts the label of one row.
   *
   * @param row each cell by its column's name, as {@link DatasetBuilder#column(String, Object[])}
   *     takes it; a missing cell is there as null
   * @return the prediction
   */
  public PredictedValue predict(Map<String, ?> row) {
    return predictRow(row).get(0);
  }

  /**
   * Predicts every outcome of one row.
   *
   * @param row as for {@link #predict(Map)}
   * @return the predictions by the outcomes' names
   */
  public Map<String, PredictedValue> predictOutcomes(Map<String, ?> row) {
    Predictions all = predictRow(row);
    Map<String, PredictedValue> predicted = new LinkedHashMap<>();
    outcomeNames().forEach(name -> predicted.put(name, all.outcome(name).get(0)));
    return predicted;
  }

  /**
   * Predicts for the rows of a table file.
   *
   * @param file the table, which needs no label
   * @param reading how to read it
   * @return a prediction for each row
   * @throws IOException if it cannot be read
   */
  public Predictions predict(Path file, ReadOptions reading) throws IOException {
    return Status.reading(file, () -> opened().handle.get(model -> reading
        .make("Dataset", GbfrsNative::gbfrs_dataset_free,
            (settings, out) -> gbfrs_model_read(model, Status.nameOf(file), settings, out))
        .consume(data -> predict(data, reading))));
  }

  /**
   * Streams a table file, and writes a row of CSV for each of its rows, as the command line does.
   * A failure leaves an existing file whole.
   *
   * @param input the table, which needs no label
   * @param output where to write the predictions
   * @param reading how to read the table
   * @throws IOException if a file cannot be read or written
   */
  public void predict(Path input, Path output, ReadOptions reading) throws IOException {
    Status.reading(input, () -> opened().handle.get(model -> {
      reading.run(settings ->
          gbfrs_model_predict_file(model, Status.nameOf(input), Status.nameOf(output), settings));
      return null;
    }));
  }

  /** Equal if their bytes are. */
  @Override
  public boolean equals(Object other) {
    return other instanceof GbfrsModel && Arrays.equals(bytes, ((GbfrsModel) other).bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return "GbfrsModel[" + outcomeNames() + " from " + featureNames() + "]";
  }

  private Predictions predictRow(Map<String, ?> row) {
    Map<String, Object> cells = Rows.keep(row, featureNames());
    DatasetBuilder builder = Dataset.builder();
    cells.forEach((name, cell) -> builder.column(name, new Object[] {cell}));
    // A model without features must still be told that there is a row.
    return predict(cells.isEmpty() ? builder.column("row", new double[1]) : builder);
  }

  private Predictions predict(long data, Options<?> options) {
    return opened().handle.get(model -> {
      long[] length = new long[1];
      Status.check(gbfrs_model_predict(model, data, 0, null, 0, length));
      double[] outputs = new double[Outputs.arrayLength(length[0])];
      options.run(settings ->
          gbfrs_model_predict(model, data, settings, outputs, outputs.length, length));
      return new Predictions(opened().layout, outputs);
    });
  }

  private Opened opened() {
    if (opened == null) {
      opened = new Opened(open(bytes));
    }
    return opened;
  }

  private static Handle open(byte[] bytes) {
    return Handle.create("Model", GbfrsNative::gbfrs_model_free,
        out -> gbfrs_model_from_bytes(bytes, bytes.length, out));
  }

  private static OutcomeLayout layoutOf(long model) {
    String[] names = Outputs
        .texts(GbfrsNative::gbfrs_model_outcome_name, model, count(model, "outcomes"))
        .toArray(String[]::new);
    Target[] targets = new Target[names.length];
    Arrays.setAll(targets, outcome -> Words.parse(Target.class, Outputs.text(
        (out, room, length) -> gbfrs_model_target(model, outcome, out, room, length))));
    String[][] classes = new String[names.length][];
    Arrays.setAll(classes, outcome -> Outputs.list(
        Outputs.number(value -> gbfrs_model_class_count(model, outcome, value)),
        index -> Outputs.text((out, room, length) ->
            gbfrs_model_class_name(model, outcome, index, out, room, length)))
        .toArray(String[]::new));
    return new OutcomeLayout(names, targets, classes);
  }

  private static long count(long model, String what) {
    return Outputs.count(GbfrsNative::gbfrs_model_count, model, what);
  }
}
