package org.gbfrs.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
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

  /** What the label is: auto, class, number or survival. */
  default Param<String> target() {
    return new Param<>(this, "target", "what the label is: auto, class, number or survival",
        ParamValidators.inArray(new String[] {"auto", "class", "number", "survival"}));
  }

  default String getTarget() {
    return getOrDefault(target());
  }

  /** Choose exactly this many features; unset, the method decides. */
  default IntParam numTopFeatures() {
    return new IntParam(this, "numTopFeatures",
        "choose exactly this many features; unset, the method decides", ParamValidators.gtEq(1));
  }

  default int getNumTopFeatures() {
    return (int) getOrDefault(numTopFeatures());
  }

  /** Choose at most this many features. */
  default IntParam maxFeatures() {
    return new IntParam(this, "maxFeatures", "choose at most this many features",
        ParamValidators.gtEq(1));
  }

  default int getMaxFeatures() {
    return (int) getOrDefault(maxFeatures());
  }

  /** Choose every relevant feature, at this false discovery rate. */
  default DoubleParam fdr() {
    return new DoubleParam(this, "fdr",
        "choose every relevant feature, at this false discovery rate",
        ParamValidators.inRange(0, 1));
  }

  default double getFdr() {
    return (double) getOrDefault(fdr());
  }

  /** Select again on so many random halves of the sample. */
  default IntParam resamples() {
    return new IntParam(this, "resamples", "select again on so many random halves of the sample",
        ParamValidators.gtEq(0));
  }

  default int getResamples() {
    return (int) getOrDefault(resamples());
  }

  /** Features that must be chosen: names or patterns. */
  default StringArrayParam include() {
    return new StringArrayParam(this, "include", "features that must be chosen: names or patterns");
  }

  default String[] getInclude() {
    return getOrDefault(include());
  }

  /** Features that may not be chosen: names or patterns. */
  default StringArrayParam exclude() {
    return new StringArrayParam(this, "exclude",
        "features that may not be chosen: names or patterns");
  }

  default String[] getExclude() {
    return getOrDefault(exclude());
  }

  /** Drop chosen features that later ones have made redundant. */
  default BooleanParam prune() {
    return new BooleanParam(this, "prune",
        "drop chosen features that later ones have made redundant");
  }

  default boolean getPrune() {
    return (boolean) getOrDefault(prune());
  }

  /** Auto, none, balanced, or items of the form class=weight. */
  default StringArrayParam classWeight() {
    return new StringArrayParam(this, "classWeight",
        "auto, none, balanced, or items of the form class=weight");
  }

  default String[] getClassWeight() {
    return getOrDefault(classWeight());
  }

  /** The most rows that the search works on. */
  default LongParam maxRows() {
    return new LongParam(this, "maxRows", "the most rows that the search works on",
        ParamValidators.gtEq(100));
  }

  default long getMaxRows() {
    return (long) getOrDefault(maxRows());
  }

  /** The seed of every random choice. */
  default LongParam seed() {
    return new LongParam(this, "seed", "the seed of every random choice");
  }

  default long getSeed() {
    return (long) getOrDefault(seed());
  }
}
