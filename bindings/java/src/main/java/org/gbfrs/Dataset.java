package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_dataset_feature_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_label_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_labels;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_left_out;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_level_count;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_level_name;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_lines;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_read;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_read_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_values;
import static org.gbfrs.GbfrsNative.gbfrs_dataset_weights;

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
      return read(Files.readAllBytes(file), options);
    }
    return Status.withFiles(() -> make(options,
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
    return read(stream.readAllBytes(), options);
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
   * @param options of these, ignore, nominal, numeric, threads and the progress listener apply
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
    return handle.get(data -> Outputs.text(
        (out, room, length) -> gbfrs_dataset_label_name(data, out, room, length)));
  }

  /**
   * Copies the labels.
   *
   * @return for each row an index into {@link #classNames()}, or -1
   */
  public int[] labels() {
    return handle.get(data -> Outputs.ints(
        (out, room, length) -> gbfrs_dataset_labels(data, out, room, length)));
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
   * Copies the weights.
   *
   * @return one for each row, or none if none were set
   */
  public double[] weights() {
    return handle.get(data -> Outputs.doubles(
        (out, room, length) -> gbfrs_dataset_weights(data, out, room, length)));
  }

  /**
   * Tells where the rows came from.
   *
   * @return each row's line in its file, from 1, or none if there was no file
   */
  public long[] lines() {
    return handle.get(data -> Outputs.longs(
        (out, room, length) -> gbfrs_dataset_lines(data, out, room, length)));
  }

  /**
   * What was odd about the table. Results repeat these warnings.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return handle.get(data ->
        Outputs.texts(GbfrsNative::gbfrs_dataset_warning, data, count(data, "warnings")));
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
    return new Feature(index, name, type, leftOut, levels);
  }
}
