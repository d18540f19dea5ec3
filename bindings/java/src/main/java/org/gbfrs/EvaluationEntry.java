package org.gbfrs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How one method did at one level of noise. */
public final class EvaluationEntry extends Value {
  private static final long serialVersionUID = 1L;
  /** As the C API names them. */
  private static final List<String> MEASURES = List.of("label_noise", "attribute_noise",
      "accuracy", "accuracy_sd", "balanced_accuracy", "balanced_accuracy_sd", "r2", "r2_sd", "mae",
      "mae_sd", "concordance", "concordance_sd", "features", "features_sd", "seconds", "stability");

  private final String method;
  private final double[] measures;
  private final double[] frequencies;

  EvaluationEntry(String method, ToDoubleFunction<String> measure, double[] frequencies) {
    this.method = method;
    this.measures = MEASURES.stream().mapToDouble(measure).toArray();
    this.frequencies = frequencies;
  }

  /**
   * What chose the features.
   *
   * @return a method's name, such as "robust", or "all" for all features
   */
  public String method() {
    return method;
  }

  /**
   * The share of labels that were flipped.
   *
   * @return 0 to 1
   */
  public double labelNoise() {
    return measure("label_noise");
  }

  /**
   * The size of the noise in the cells.
   *
   * @return a share of each column's range
   */
  public double attributeNoise() {
    return measure("attribute_noise");
  }

  /**
   * The mean accuracy of the nearest neighbours' vote.
   *
   * @return 0 to 1; NaN unless the target is classes
   */
  public double accuracy() {
    return measure("accuracy");
  }

  /**
   * The spread of the accuracy.
   *
   * @return its standard deviation
   */
  public double accuracySd() {
    return measure("accuracy_sd");
  }

  /**
   * The mean accuracy when each class counts the same.
   *
   * @return 0 to 1
   */
  public double balancedAccuracy() {
    return measure("balanced_accuracy");
  }

  /**
   * The spread of the balanced accuracy.
   *
   * @return its standard deviation
   */
  public double balancedAccuracySd() {
    return measure("balanced_accuracy_sd");
  }

  /**
   * The share of a number's variance that the nearest neighbours explain.
   *
   * @return R², at most 1; NaN unless the target is a number
   */
  public double r2() {
    return measure("r2");
  }

  /**
   * The spread of {@link #r2}.
   *
   * @return its standard deviation
   */
  public double r2Sd() {
    return measure("r2_sd");
  }

  /**
   * The mean absolute error of the nearest neighbours' estimate of a number.
   *
   * @return the error; NaN unless the target is a number
   */
  public double mae() {
    return measure("mae");
  }

  /**
   * The spread of {@link #mae}.
   *
   * @return its standard deviation
   */
  public double maeSd() {
    return measure("mae_sd");
  }

  /**
   * The share of comparable pairs of survival times that are put in the right order.
   *
   * @return 0 to 1; NaN unless the target is survival
   */
  public double concordance() {
    return measure("concordance");
  }

  /**
   * The spread of {@link #concordance}.
   *
   * @return its standard deviation
   */
  public double concordanceSd() {
    return measure("concordance_sd");
  }

  /**
   * How many features were chosen.
   *
   * @return the mean
   */
  public double features() {
    return measure("features");
  }

  /**
   * The spread of the number of features.
   *
   * @return its standard deviation
   */
  public double featuresSd() {
    return measure("features_sd");
  }

  /**
   * How long one selection took.
   *
   * @return the mean, in seconds
   */
  public double seconds() {
    return measure("seconds");
  }

  /**
   * How alike the folds' choices are.
   *
   * @return Nogueira's index, which is 1 if they are the same; NaN where it has no value
   */
  public double stability() {
    return measure("stability");
  }

  /**
   * How often each feature was chosen.
   *
   * @return for each of the dataset's features, the share of the folds that chose it
   */
  public double[] frequencies() {
    return frequencies.clone();
  }

  @Override
  Object[] fields() {
    List<Object> fields = new ArrayList<>(List.of("method", method));
    MEASURES.forEach(name -> Collections.addAll(fields, Words.camelCase(name), measure(name)));
    Collections.addAll(fields, "frequencies", frequencies);
    return fields.toArray();
  }

  private double measure(String name) {
    return measures[MEASURES.indexOf(name)];
  }
}
