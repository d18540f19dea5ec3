package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import java.util.Map;

/** What a {@link GbfrsModel} predicts for one outcome of one row. */
public final class PredictedValue extends Value {
  private static final long serialVersionUID = 1L;

  private final String[] classNames;
  /** A probability for each class, or else the one value. */
  private final double[] outputs;

  PredictedValue(String[] classNames, double[] outputs) {
    this.classNames = classNames;
    this.outputs = outputs;
  }

  /**
   * Restores the prediction from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the prediction
   */
  @JsonCreator
  public static PredictedValue fromMap(Map<String, ?> map) {
    Fields fields = new Fields(map);
    String[] classNames = fields.texts("classNames");
    return new PredictedValue(classNames, classNames.length > 0
        ? fields.reals("probabilities")
        : new double[] {fields.real("value")});
  }

  /**
   * The likeliest class, the first if several are.
   *
   * @return its name; empty for numbers and times
   */
  public String label() {
    int best = 0;
    for (int i = 1; i < classNames.length; i++) {
      best = outputs[i] > outputs[best] ? i : best;
    }
    return classNames.length == 0 ? "" : classNames[best];
  }

  /**
   * The number or, for survival, the risk, which is higher for an earlier event.
   *
   * @return the value; NaN for classes
   */
  public double value() {
    return classNames.length == 0 ? outputs[0] : Double.NaN;
  }

  /**
   * Names the classes.
   *
   * @return the names; none for numbers and times
   */
  public List<String> classNames() {
    return Outputs.view(classNames);
  }

  /**
   * How likely each class is.
   *
   * @return one for each of {@link #classNames()}
   */
  public double[] probabilities() {
    return classNames.length == 0 ? new double[0] : outputs.clone();
  }

  /**
   * How likely one class is.
   *
   * @param className one of {@link #classNames()}
   * @return 0 to 1
   */
  public double probability(String className) {
    int place = classNames().indexOf(className);
    if (place < 0) {
      throw new IllegalArgumentException(
          "there is no class '" + className + "'; the classes are " + classNames());
    }
    return outputs[place];
  }

  @Override
  Object[] fields() {
    return new Object[] {"label", label(), "value", value(), "classNames", classNames,
        "probabilities", probabilities()};
  }
}
