package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_balls_dependency;
import static org.gbfrs.GbfrsNative.gbfrs_balls_lower_approximation;
import static org.gbfrs.GbfrsNative.gbfrs_balls_plot;
import static org.gbfrs.GbfrsNative.gbfrs_balls_positive_region;
import static org.gbfrs.GbfrsNative.gbfrs_balls_report;
import static org.gbfrs.GbfrsNative.gbfrs_balls_rows;
import static org.gbfrs.GbfrsNative.gbfrs_balls_significance;
import static org.gbfrs.GbfrsNative.gbfrs_balls_similarity;
import static org.gbfrs.GbfrsNative.gbfrs_balls_upper_approximation;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The granular balls of a dataset, in native memory, and the paper's measures on them. Immutable,
 * safe to share among threads, and valid after the dataset is closed.
 *
 * <p>A measure works on a subset of distinct features, given by their indices in the dataset.
 * Distances are divided by the square root of the distance parameter, the paper's C, which is the
 * subset's size where it is 0 or not given.
 */
public final class Balls implements AutoCloseable, Iterable<Ball> {
  private final Handle handle;
  private volatile List<Ball> balls;

  Balls(Handle handle) {
    this.handle = handle;
  }

  /**
   * Counts the balls.
   *
   * @return the count
   */
  public int size() {
    return handle.get(Balls::sizeOf);
  }

  /**
   * One of the balls.
   *
   * @param index from 0
   * @return the ball
   */
  public Ball get(int index) {
    return toList().get(index);
  }

  /**
   * All the balls.
   *
   * @return plain values, which outlive this object
   */
  public List<Ball> toList() {
    return handle.get(set -> {
      if (balls == null) {
        balls = readBalls(set);
      }
      return balls;
    });
  }

  @Override
  public Iterator<Ball> iterator() {
    return toList().iterator();
  }

  /**
   * What is predicted.
   *
   * @return classes, numbers or survival times
   */
  public Target target() {
    return handle.get(set -> Outputs.target(GbfrsNative::gbfrs_balls_target, set));
  }

  /**
   * Names the classes.
   *
   * @return the names, numbered as in the dataset
   */
  public List<String> classNames() {
    return handle.get(Balls::classNamesOf);
  }

  /**
   * Names the coordinates of a centre.
   *
   * @return each one's feature, or "name=level" for a nominal one
   */
  public List<String> coordinateNames() {
    return handle.get(set ->
        Outputs.texts(GbfrsNative::gbfrs_balls_coordinate_name, set, count(set, "coordinates")));
  }

  /**
   * The feature that each coordinate belongs to. A nominal one may have several.
   *
   * @return indices in the dataset
   */
  public int[] coordinateFeatures() {
    return handle.get(set -> Outputs.ints(GbfrsNative::gbfrs_balls_coordinate_features, set));
  }

  /**
   * What the user should know.
   *
   * @return the warnings
   */
  public List<String> warnings() {
    return handle.get(set ->
        Outputs.warnings(GbfrsNative::gbfrs_balls_warning_parts, set, count(set, "warnings")));
  }

  /**
   * The fuzzy similarity of one ball to each.
   *
   * @param features the subset
   * @param ball its index
   * @return a value for each ball
   */
  public double[] similarity(int[] features, int ball) {
    return similarity(features, ball, 0);
  }

  /**
   * The fuzzy similarity of one ball to each.
   *
   * @param features the subset
   * @param ball its index
   * @param distanceParameter the paper's C
   * @return a value for each ball
   */
  public double[] similarity(int[] features, int ball, double distanceParameter) {
    return handle.get(set -> Outputs.doubles(sizeOf(set), (out, room, length) ->
        gbfrs_balls_similarity(set, widened(features), features.length,
            distanceParameter, ball, out, room, length)));
  }

  /**
   * The lower approximation of a class.
   *
   * @param features the subset
   * @param label an index into {@link #classNames()}
   * @return a value for each ball
   */
  public double[] lowerApproximation(int[] features, int label) {
    return lowerApproximation(features, label, 0);
  }

  /**
   * The lower approximation of a class.
   *
   * @param features the subset
   * @param label an index into {@link #classNames()}
   * @param distanceParameter the paper's C
   * @return a value for each ball
   */
  public double[] lowerApproximation(int[] features, int label, double distanceParameter) {
    return handle.get(set -> Outputs.doubles(sizeOf(set), (out, room, length) ->
        gbfrs_balls_lower_approximation(set, widened(features), features.length,
            distanceParameter, label, out, room, length)));
  }

  /**
   * The upper approximation of a class.
   *
   * @param features the subset
   * @param label an index into {@link #classNames()}
   * @return a value for each ball
   */
  public double[] upperApproximation(int[] features, int label) {
    return upperApproximation(features, label, 0);
  }

  /**
   * The upper approximation of a class.
   *
   * @param features the subset
   * @param label an index into {@link #classNames()}
   * @param distanceParameter the paper's C
   * @return a value for each ball
   */
  public double[] upperApproximation(int[] features, int label, double distanceParameter) {
    return handle.get(set -> Outputs.doubles(sizeOf(set), (out, room, length) ->
        gbfrs_balls_upper_approximation(set, widened(features), features.length,
            distanceParameter, label, out, room, length)));
  }

  /**
   * The positive region: each ball's lower approximation of its own class.
   *
   * @param features the subset
   * @return a value for each ball
   */
  public double[] positiveRegion(int[] features) {
    return positiveRegion(features, 0);
  }

  /**
   * The positive region: each ball's lower approximation of its own class.
   *
   * @param features the subset
   * @param distanceParameter the paper's C
   * @return a value for each ball
   */
  public double[] positiveRegion(int[] features, double distanceParameter) {
    return handle.get(set -> Outputs.doubles(sizeOf(set), (out, room, length) ->
        gbfrs_balls_positive_region(set, widened(features), features.length,
            distanceParameter, out, room, length)));
  }

  /**
   * The dependency: the positive region's mean, weighted by ball size.
   *
   * @param features the subset
   * @return 0 to 1
   */
  public double dependency(int[] features) {
    return dependency(features, 0);
  }

  /**
   * The dependency: the positive region's mean, weighted by ball size.
   *
   * @param features the subset
   * @param distanceParameter the paper's C
   * @return the dependency
   */
  public double dependency(int[] features, double distanceParameter) {
    return handle.get(set -> Outputs.real(value ->
        gbfrs_balls_dependency(set, widened(features), features.length, distanceParameter, value)));
  }

  /**
   * What a feature adds to a subset's dependency, both taken at C = the subset's size + 1.
   *
   * @param features the subset
   * @param feature one that is not in it
   * @return the significance
   */
  public double significance(int[] features, int feature) {
    return handle.get(set -> Outputs.real(value ->
        gbfrs_balls_significance(set, widened(features), features.length, feature, value)));
  }

  /**
   * Writes the balls out.
   *
   * @param format text, JSON or CSV
   * @return the report
   */
  public String report(ReportFormat format) {
    return handle.get(set -> Outputs.report(
        (out, room, length) -> gbfrs_balls_report(set, Words.of(format), out, room, length)));
  }

  /**
   * Draws the balls and the rows on two features of the library's choice.
   *
   * @param dataset the one that the balls were made from
   * @return an SVG picture
   */
  public String plot(Dataset dataset) {
    return plot(dataset, -1, -1);
  }

  /**
   * Draws the balls and the rows on two features.
   *
   * @param dataset the one that the balls were made from
   * @param across the feature of the x axis, or -1 to have one picked
   * @param up the same for the y axis
   * @return an SVG picture
   */
  public String plot(Dataset dataset, int across, int up) {
    return handle.get(set -> dataset.handle().get(data -> Outputs.report(
        (out, room, length) -> gbfrs_balls_plot(set, data, across, up, out, room, length))));
  }

  /** Frees the memory once calls in progress have ended. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  public String toString() {
    return handle.isClosed() ? "Balls[closed]" : "Balls[" + size() + "]";
  }

  Handle handle() {
    return handle;
  }

  private static List<Ball> readBalls(long set) {
    int[] labels = Outputs.ints(GbfrsNative::gbfrs_balls_labels, set);
    long[] sizes = Outputs.longs(GbfrsNative::gbfrs_balls_sizes, set);
    double[] purities = Outputs.doubles(GbfrsNative::gbfrs_balls_purities, set);
    double[] radii = Outputs.doubles(GbfrsNative::gbfrs_balls_radii, set);
    double[] centers = Outputs.doubles(GbfrsNative::gbfrs_balls_centers, set);
    double[] values = Outputs.doubles(GbfrsNative::gbfrs_balls_values, set);
    int width = Math.toIntExact(count(set, "coordinates"));
    List<String> names = classNamesOf(set);
    return Outputs.list(labels.length, i -> new Ball(labels[i], names.get(labels[i]),
        values[i], sizes[i], purities[i], radii[i],
        Arrays.copyOfRange(centers, i * width, (i + 1) * width),
        Outputs.longs((out, room, length) -> gbfrs_balls_rows(set, i, out, room, length))));
  }

  private static int sizeOf(long set) {
    return Outputs.arrayLength(count(set, "balls"));
  }

  private static List<String> classNamesOf(long set) {
    return Outputs.texts(GbfrsNative::gbfrs_balls_class_name, set, count(set, "classes"));
  }

  private static long count(long set, String what) {
    return Outputs.count(GbfrsNative::gbfrs_balls_count, set, what);
  }

  private static long[] widened(int[] features) {
    return Arrays.stream(features).asLongStream().toArray();
  }
}
