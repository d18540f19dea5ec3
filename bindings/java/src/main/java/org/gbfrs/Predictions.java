package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a {@link GbfrsModel} predicts for each of some rows. Immutable. Of several outcomes, pick
 * one with {@link #outcome} first.
 */
public final class Predictions extends Value {
  private static final long serialVersionUID = 1L;

  private final OutcomeLayout layout;
  private final double[] outputs;

  Predictions(OutcomeLayout layout, double[] outputs) {
    this.layout = layout;
    this.outputs = outputs;
  }

  /**
   * Restores the predictions from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the predictions
   */
  @JsonCreator
  public static Predictions fromMap(Map<String, ?> map) {
    Fields fields = new Fields(map);
    return new Predictions(new OutcomeLayout(fields.part("outcomes")), fields.reals("outputs"));
  }

  /**
   * Counts the rows.
   *
   * @return the count
   */
  public int rowCount() {
    return outputs.length / layout.width();
  }

  /**
   * Names what was predicted.
   *
   * @return the label, or several outcomes
   */
  public List<String> outcomeNames() {
    return layout.names();
  }

  /**
   * Picks one of several outcomes.
   *
   * @param name one of {@link #outcomeNames()}
   * @return the predictions of that alone
   */
  public Predictions outcome(String name) {
    OutcomeLayout one = layout.only(name);
    int first = layout.firstOutputOf(name);
    int width = one.width();
    int stride = layout.width();
    double[] own = new double[rowCount() * width];
    Arrays.setAll(own, cell -> outputs[cell / width * stride + first + cell % width]);
    return new Predictions(one, own);
  }

  /**
   * Names the classes.
   *
   * @return the names, in the order of their probabilities; none for numbers and times
   */
  public List<String> classNames() {
    return layout.classNames(onlyOutcome());
  }

  /**
   * One row's prediction.
   *
   * @param row its index, from 0
   * @return its class with the probabilities, its number, or its risk
   */
  public PredictedValue get(int row) {
    int width = layout.width();
    int first = Objects.checkIndex(row, rowCount()) * width;
    return new PredictedValue(classNames().toArray(String[]::new),
        Arrays.copyOfRange(outputs, first, first + width));
  }

  /**
   * Each row's likeliest class.
   *
   * @return their names; none for numbers and times
   */
  public List<String> labels() {
    return Outputs.list(classNames().isEmpty() ? 0 : rowCount(), row -> get(row).label());
  }

  /**
   * Each row's probabilities.
   *
   * @return for each row, one for each of {@link #classNames()}
   */
  public double[][] probabilities() {
    return IntStream.range(0, rowCount()).mapToObj(row -> get(row).probabilities())
        .toArray(double[][]::new);
  }

  /**
   * Each row's number or, for survival, its risk, which is higher for an earlier event.
   *
   * @return one for each row; none for classes
   */
  public double[] values() {
    return classNames().isEmpty() ? outputs.clone() : new double[0];
  }

  @Override
  public String toString() {
    return "Predictions[" + outcomeNames() + " of " + rowCount() + " rows]";
  }

  @Override
  Object[] fields() {
    return new Object[] {"outcomes", layout, "outputs", outputs};
  }

  private String onlyOutcome() {
    if (outcomeNames().size() > 1) {
      throw new IllegalStateException("there are several outcomes, " + outcomeNames()
          + ": pick one with outcome(name), or for a single row use predictOutcomes");
    }
    return outcomeNames().get(0);
  }
}
