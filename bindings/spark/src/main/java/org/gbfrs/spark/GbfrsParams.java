package org.gbfrs.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;

/**
 * The params of {@link GbfrsSelector} and its model. Spark tells params apart by their owner and
 * name, so each method can make its param anew, and the two classes can share them.
 */
public interface GbfrsParams extends Params {
  /** The column of feature vectors, dense or sparse. */
  default Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "the column of feature vectors, dense or sparse");
  }

  default String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  /** The column to predict: classes, numbers or survival times. */
  default Param<String> labelCol() {
    return new Param<>(this, "labelCol",
        "the column to predict: classes, numbers or survival times");
  }

  default String getLabelCol() {
    return getOrDefault(labelCol());
  }

  /** The column to add, with the chosen features. */
  default Param<String> outputCol() {
    return new Param<>(this, "outputCol", "the column to add, with the chosen features");
  }

  default String getOutputCol() {
    return getOrDefault(outputCol());
  }

  /** A column of each row's importance; empty for none. */
  default Param<String> weightCol() {
    return new Param<>(this, "weightCol", "a column of each row's importance; empty for none");
  }

  default String getWeightCol() {
    return getOrDefault(weightCol());
  }

  /** A column of how many rows each row stands for; empty for none. */
  default Param<String> countCol() {
    return new Param<>(this, "countCol",
        "a column of how many rows each row stands for; empty for none");
  }

  default String getCountCol() {
    return getOrDefault(countCol());
  }

  /** A column of whether the label's time ended in the event; empty for none. */
  default Param<String> eventCol() {
    return new Param<>(this, "eventCol",
        "a column of whether the label's time ended in the event; empty for none");
  }

  default String getEventCol() {
    return getOrDefault(eventCol());
  }

  /** A column to add, with each label's suspect score; empty for none. */
  default Param<String> suspectCol() {
    return new Param<>(this, "suspectCol",
        "a column to add, with each label's suspect score; empty for none");
  }

  default String getSuspectCol() {
    return getOrDefault(suspectCol());
  }

  // GENERATED: params
}
