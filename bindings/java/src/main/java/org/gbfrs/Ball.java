package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;

/** A granular ball, in the space where each feature is scaled to [0, 1]. */
public final class Ball extends Value {
  private static final long serialVersionUID = 1L;

  private final int label;
  private final String className;
  private final double value;
  private final long size;
  private final double purity;
  private final double radius;
  private final double[] center;
  private final long[] rows;

  Ball(int label, String className, double value, long size, double purity, double radius,
      double[] center, long[] rows) {
    this.label = label;
    this.className = className;
    this.value = value;
    this.size = size;
    this.purity = purity;
    this.radius = radius;
    this.center = center;
    this.rows = rows;
  }

  private Ball(Fields fields) {
    this((int) fields.whole("label"), fields.text("className"), fields.real("value"),
        fields.whole("size"), fields.real("purity"), fields.real("radius"), fields.reals("center"),
        fields.longs("rows"));
  }

  /**
   * Restores the ball from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the ball
   */
  @JsonCreator
  public static Ball fromMap(Map<String, ?> map) {
    return new Ball(new Fields(map));
  }

  /**
   * The ball's class.
   *
   * @return an index into {@link Balls#classNames()}
   */
  public int label() {
    return label;
  }

  /**
   * The name of the ball's class.
   *
   * @return the name; for numbers and times, a range of the target
   */
  public String className() {
    return className;
  }

  /**
   * The mean of its rows' numbers or times.
   *
   * @return the mean; NaN for classes
   */
  public double value() {
    return value;
  }

  /**
   * How many rows it holds.
   *
   * @return the count
   */
  public long size() {
    return size;
  }

  /**
   * The share of its rows that carry its label.
   *
   * @return 0 to 1
   */
  public double purity() {
    return purity;
  }

  /**
   * The mean distance from its centre to its rows.
   *
   * @return the radius
   */
  public double radius() {
    return radius;
  }

  /**
   * The mean of its rows.
   *
   * @return a value for each of {@link Balls#coordinateNames()}
   */
  public double[] center() {
    return center.clone();
  }

  /**
   * The rows that it holds.
   *
   * @return their indices in the dataset, ascending
   */
  public long[] rows() {
    return rows.clone();
  }

  @Override
  Object[] fields() {
    return new Object[] {"label", label, "className", className, "value", value, "size", size,
        "purity", purity, "radius", radius, "center", center, "rows", rows};
  }
}
