package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_dataset_feature_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_from_arrow;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_holds_dates;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_left_out;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_level_count;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_level_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_outcome_class_count;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_outcome_class_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_outcome_values;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_read;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_read_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_sparse_cells;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_values;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Feature columns and a label, in native memory. Immutable, and safe to share among threads.
 * Columns that are left out and rows without a label keep their places.
 */
public final class Dataset implements AutoCloseable {
  private final Handle handle;
  private volatile List<Feature> features;

  Dataset(Handle handle) {
    this.handle = handle;
    long stored = sparseCellCount();
    long cells = stored < 0 ? rowCount() * count("features") : stored;
    handle.weigh(cells * Double.BYTES + rowCount() * Long.BYTES);
  }

  /**
   * Reads a CSV, TSV, ARFF or LIBSVM file, telling its form and its label from its content.
   *
   * @param file the table
   * @return the dataset, to be closed
   * @throws IOException if it cannot be read
   */
  public static Dataset read(Path file) throws IOException {
    return read(file, new ReadOptions());
  }

  /**
   * Reads a CSV, TSV, ARFF or LIBSVM file.
   *
   * @param file the table
   * @param options how to read it
   * @return the dataset, to be closed
   * @throws IOException if it cannot be read
   */
  public static Dataset read(Path file, ReadOptions options) throws IOException {
    if (file.getFileSystem() != FileSystems.getDefault()) {
      try (InputStream stream = Files.newInputStream(file)) {
        return read(stream, options);
      }
    }
    return Status.reading(file, () -> make(options,
        (settings, out) -> gbfrs_dataset_read(Status.nameOf(file), settings, out)));
  }

  /**
   * Reads such a file from a stream of less than 2 GiB.
   *
   * @param stream read to its end, and left open
   * @param options how to read it
   * @return the dataset, to be closed
   * @throws IOException if it cannot be read
   */
  public static Dataset read(InputStream stream, ReadOptions options) throws IOException {
    return read(new FilterInputStream(stream) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        Call.checkInterrupt();
        return super.read(buffer, offset, length);
      }
    }.readAllBytes(), options);
  }

  /**
   * Reads such a file from memory.
   *
   * @param content the file's bytes
   * @param options how to read it
   * @return the dataset, to be closed
   */
  public static Dataset read(byte[] content, ReadOptions options) {
    return make(options,
        (settings, out) -> gbfrs_dataset_read_bytes(content, content.length, settings, out));
  }

  /**
   * Reads a stream of Arrow's C interface, such as Arrow's Java library exports from Parquet or
   * DuckDB. It takes the stream over, and releases it.
   *
   * @param stream the address of an {@code ArrowArrayStream}, as its {@code memoryAddress()} gives
   * @param options label, event, weights and counts name its columns
   * @return the dataset, to be closed
   */
  public static Dataset fromArrow(long stream, ReadOptions options) {
    return make(options, (settings, out) -> gbfrs_dataset_from_arrow(stream, settings, out));
  }

  /**
   * Begins a dataset from arrays or buffers.
   *
   * @return an empty builder
   */
  public static DatasetBuilder builder() {
    return builder(new ReadOptions());
  }

  /**
   * Begins a dataset from arrays or buffers.
   *
   * @param options they work as for a file: group, event, weights and the like name columns, and
   *     so do label and outcomes if no labels are set. Those that only a file heeds draw a warning
   * @return an empty builder
   */
  public static DatasetBuilder builder(ReadOptions options) {
    return new DatasetBuilder(options);
  }

  /**
   * Counts the rows.
   *
   * @return all of them, with a label or without
   */
  public long rowCount() {
    return count("rows");
  }

  /**
   * Counts the rows without a label.
   *
   * @return the count
   */
  public long unlabeledRowCount() {
    return count("unlabeled_rows");
  }

  /**
   * Counts the missing cells.
   *
   * @return those in labelled rows of columns that are not left out
   */
  public long missingCellCount() {
    return count("missing_cells");
  }

  /**
   * Counts the cells that a sparse dataset stores.
   *
   * @return the count, or -1 if the dataset is dense
   */
  public long sparseCellCount() {
    return handle.get(data -> Outputs.number(value -> gbfrs_dataset_sparse_cells(data, value)));
  }

  /**
   * Counts the columns.
   *
   * @return all but the label
   */
  public int featureCount() {
    return Math.toIntExact(count("features"));
  }

  /**
   * Describes the columns.
   *
   * @return all but the label, in order
   */
  public List<Feature> features() {
    return handle.get(data -> {
      if (features == null) {
        features = Outputs.list(count(data, "features"), index -> feature(data, index));
      }
      return features;
    });
  }

  /**
   * Copies a column's cells.
   *
   * @param feature the column's index
   * @return numbers, or indices of the column's levels; NaN where a cell is missing
   */
  public double[] values(int feature) {
    return handle.get(data -> Outputs.doubles(
        (out, room, length) -> gbfrs_dataset_values(data, feature, out, room, length)));
  }

  /**
   * The label's name.
   *
   * @return its column's name, or "class"
   */
  public String labelName() {
    return handle.get(data -> Outputs.text(GbfrsNative::gbfrs_dataset_label_name, data));
  }

  /**
   * What is predicted.
   *
   * @return classes, numbers or survival times
   */
  public Target target() {
    return handle.get(data -> Outputs.target(GbfrsNative::gbfrs_dataset_target, data));
  }

  /**
   * Copies the numbers or survival times that are predicted.
   *
   * @return one for each row, NaN where it has none; none at all for classes
   */
  public double[] targetValues() {
    return handle.get(data -> Outputs.doubles(GbfrsNative::gbfrs_dataset_target_values, data));
  }

  /**
   * Copies the labels.
   *
   * @return for each row an index into {@link #classNames()}; for a number 0; for a survival
   *     time 1 if it ended in the event, else 0; and -1 if the row has no label
   */
  public int[] labels() {
    return handle.get(data -> Outputs.ints(GbfrsNative::gbfrs_dataset_labels, data));
  }

  /**
   * Names the classes.
   *
   * @return the names in order of first appearance
   */
  public List<String> classNames() {
    return handle.get(data ->
        Outputs.texts(GbfrsNative::gbfrs_dataset_class_name, data, count(data, "classes")));
  }

  /**
   * Names the columns that {@link ReadOptions#outcomes} took.
   *
   * @return the names; none unless the target is {@link Target#SEVERAL}
   */
  public List<String> outcomeNames() {
    return handle.get(data ->
        Outputs.texts(GbfrsNative::gbfrs_dataset_outcome_name, data, count(data, "outcomes")));
  }

  /**
   * Copies the cells of one of several outcomes.
   *
   * @param outcome an index into {@link #outcomeNames()}
   * @return numbers, or indices of the outcome's classes; NaN where a cell is missing
   */
  public double[] outcomeValues(int outcome) {
    return handle.get(data -> Outputs.doubles(
        (out, room, length) -> gbfrs_dataset_outcome_values(data, outcome, out, room, length)));
  }

  /**
   * Names the classes of one of several outcomes.
   *
   * @param outcome an index into {@link #outcomeNames()}
   * @return the names; none if it is a number
   */
  public List<String> outcomeClassNames(int outcome) {
    return handle.get(data -> Outputs.list(
        Outputs.number(value -> gbfrs_dataset_outcome_class_count(data, outcome, value)),
        index -> Outputs.text((out, room, length) ->
            gbfrs_dataset_outcome_class_name(data, outcome, index, out, room, length))));
  }

  /**
   * Copies the groups.
   *
   * @return each row's group, numbered by first appearance, or none if none were set
   */
  public long[] groups() {
    return handle.get(data -> Outputs.longs(GbfrsNative::gbfrs_dataset_groups, data));
  }

  /**
   * Copies the times from which the rows were at risk.
   *
   * @return one for each row, or none if none were set
   */
  public double[] entries() {
    return handle.get(data -> Outputs.doubles(GbfrsNative::gbfrs_dataset_entries, data));
  }

  /**
   * Copies the weights.
   *
   * @return one for each row, or none if none were set
   */
  public double[] weights() {
    return handle.get(data -> Outputs.doubles(GbfrsNative::gbfrs_dataset_weights, data));
  }

  /**
   * Copies how many rows each row stands for.
   *
   * @return one for each row, or none if none were set
   */
  public double[] counts() {
    return handle.get(data -> Outputs.doubles(GbfrsNative::gbfrs_dataset_counts, data));
  }

  /**
   * Tells where the rows came from.
   *
   * @return each row's line in its file, from 1, or none if there was no file
   */
  public long[] lines() {
    return handle.get(data -> Outputs.longs(GbfrsNative::gbfrs_dataset_lines, data));
  }

  /**
   * What was odd about the table. Results repeat these warnings.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return handle.get(data ->
        Outputs.warnings(GbfrsNative::gbfrs_dataset_warning_parts, data, count(data, "warnings")));
  }

  /** Frees the memory once calls in progress have ended. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  public String toString() {
    return handle.isClosed()
        ? "Dataset[closed]"
        : "Dataset[" + rowCount() + " rows, " + featureCount() + " features]";
  }

  Handle handle() {
    return handle;
  }

  private static Dataset make(ReadOptions options, Options.Maker call) {
    NativeMemory.collectIfPiledUp();
    return new Dataset(options.make("Dataset", GbfrsNative::gbfrs_dataset_free, call));
  }

  private long count(String what) {
    return handle.get(data -> count(data, what));
  }

  private static long count(long data, String what) {
    return Outputs.count(GbfrsNative::gbfrs_dataset_count, data, what);
  }

  private static Feature feature(long data, int index) {
    String name = Outputs.text(
        (out, room, length) -> gbfrs_dataset_feature_name(data, index, out, room, length));
    String leftOut = Outputs.text(
        (out, room, length) -> gbfrs_dataset_left_out(data, index, out, room, length));
    List<String> levels = Outputs.list(
        Outputs.number(value -> gbfrs_dataset_level_count(data, index, value)),
        level -> Outputs.text((out, room, length) ->
            gbfrs_dataset_level_name(data, index, level, out, room, length)));
    FeatureType type = Outputs.type(GbfrsNative::gbfrs_dataset_feature_type, data, index);
    return new Feature(index, name, type, leftOut, levels,
        Outputs.number(value -> gbfrs_dataset_holds_dates(data, index, value)) == 1);
  }
}
