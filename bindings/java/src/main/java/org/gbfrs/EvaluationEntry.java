package org.gbfrs;

import java.util.function.ToDoubleFunction;

/** How one method did at one level of noise. */
public final class EvaluationEntry extends Value {
  private final String method;
  private final double labelNoise;
  private final double attributeNoise;
  private final double accuracy;
  private final double accuracySd;
  private final double balancedAccuracy;
  private final double balancedAccuracySd;
  private final double features;
  private final double featuresSd;
  private final double seconds;
  private final double stability;
  private final double[] frequencies;

  EvaluationEntry(String method, ToDoubleFunction<String> measure, double[] frequencies) {
    this.method = method;
    this.labelNoise = measure.applyAsDouble("label_noise");
    this.attributeNoise = measure.applyAsDouble("attribute_noise");
    this.accuracy = measure.applyAsDouble("accuracy");
    this.accuracySd = measure.applyAsDouble("accuracy_sd");
    this.balancedAccuracy = measure.applyAsDouble("balanced_accuracy");
    this.balancedAccuracySd = measure.applyAsDouble("balanced_accuracy_sd");
    this.features = measure.applyAsDouble("features");
    this.featuresSd = measure.applyAsDouble("features_sd");
    this.seconds = measure.applyAsDouble("seconds");
    this.stability = measure.applyAsDouble("stability");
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
    return labelNoise;
  }

  /**
   * The size of the noise in the cells.
   *
   * @return a share of each column's range
   */
  public double attributeNoise() {
    return attributeNoise;
  }

  /**
   * The mean accuracy of the nearest neighbours' vote.
   *
   * @return 0 to 1
   */
  public double accuracy() {
    return accuracy;
  }

  /**
   * The spread of the accuracy.
   *
   * @return its standard deviation
   */
  public double accuracySd() {
    return accuracySd;
  }

  /**
   * The mean accuracy when each class counts the same.
   *
   * @return 0 to 1
   */
  public double balancedAccuracy() {
    return balancedAccuracy;
  }

  /**
   * The spread of the balanced accuracy.
   *
   * @return its standard deviation
   */
  public double balancedAccuracySd() {
    return balancedAccuracySd;
  }

  /**
   * How many features were chosen.
   *
   * @return the mean
   */
  public double features() {
    return features;
  }

  /**
   * The spread of the number of features.
   *
   * @return its standard deviation
   */
  public double featuresSd() {
    return featuresSd;
  }

  /**
   * How long one selection took.
   *
   * @return the mean, in seconds
   */
  public double seconds() {
    return seconds;
  }

  /**
   * How alike the folds' choices are.
   *
   * @return Nogueira's index, which is 1 if they are the same; NaN where it has no value
   */
  public double stability() {
    return stability;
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
    return new Object[] {"method", method, "labelNoise", labelNoise,
        "attributeNoise", attributeNoise, "accuracy", accuracy, "accuracySd", accuracySd,
        "balancedAccuracy", balancedAccuracy, "balancedAccuracySd", balancedAccuracySd,
        "features", features, "featuresSd", featuresSd, "seconds", seconds,
        "stability", stability, "frequencies", frequencies};
  }
}
