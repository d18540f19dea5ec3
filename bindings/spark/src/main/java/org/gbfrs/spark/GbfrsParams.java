package org.gbfrs.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;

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

  /** Several columns to predict, in place of labelCol. */
  default StringArrayParam outcomeCols() {
    return new StringArrayParam(this, "outcomeCols",
        "several columns to predict, in place of labelCol");
  }

  default String[] getOutcomeCols() {
    return getOrDefault(outcomeCols());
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

  /** The values of eventCol that are the event; all others are censored. */
  default StringArrayParam eventValue() {
    return new StringArrayParam(this, "eventValue",
        "the values of eventCol that are the event; all others are censored");
  }

  default String[] getEventValue() {
    return getOrDefault(eventValue());
  }

  /** A column whose equal values mark rows that belong together; empty for none. */
  default Param<String> groupCol() {
    return new Param<>(this, "groupCol",
        "a column whose equal values mark rows that belong together; empty for none");
  }

  default String getGroupCol() {
    return getOrDefault(groupCol());
  }

  /** A column of the time from which each row was at risk; empty for none. */
  default Param<String> entryCol() {
    return new Param<>(this, "entryCol",
        "a column of the time from which each row was at risk; empty for none");
  }

  default String getEntryCol() {
    return getOrDefault(entryCol());
  }

  /** A column to add, with each label's suspect score; empty for none. */
  default Param<String> suspectCol() {
    return new Param<>(this, "suspectCol",
        "a column to add, with each label's suspect score; empty for none");
  }

  default String getSuspectCol() {
    return getOrDefault(suspectCol());
  }

  /** A column to add, with the class, number or risk that is predicted; empty for none. */
  default Param<String> predictionCol() {
    return new Param<>(this, "predictionCol",
        "a column to add, with the class, number or risk that is predicted; empty for none");
  }

  default String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  /** A column to add, with a vector of the classes' probabilities; empty for none. */
  default Param<String> probabilityCol() {
    return new Param<>(this, "probabilityCol",
        "a column to add, with a vector of the classes' probabilities; empty for none");
  }

  default String getProbabilityCol() {
    return getOrDefault(probabilityCol());
  }

  // GENERATED: params
}
