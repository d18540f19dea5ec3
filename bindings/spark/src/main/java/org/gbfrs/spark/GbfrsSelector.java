package org.gbfrs.spark;

import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/**
 * Picks the few features that predict the label. Unlike a univariate selector it finds features
 * that matter only together and drops redundant ones. Executors summarize their partitions and
 * merge the summaries, so the table never reaches the driver.
 */
public final class GbfrsSelector extends Estimator<GbfrsSelectorModel>
    implements GbfrsParams, DefaultParamsWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;

  /** A selector with every param at its default. */
  public GbfrsSelector() {
    this(Identifiable.randomUID("gbfrs"));
  }

  /** The same with a given identifier, as Spark needs for copying and loading. */
  public GbfrsSelector(String uid) {
    this.uid = uid;
    Settings.setDefaults(this);
  }

  /** A reader of saved selectors. */
  public static MLReader<GbfrsSelector> read() {
    return new DefaultParamsReader<>();
  }

  /** Loads a saved selector. */
  public static GbfrsSelector load(String path) {
    return read().load(path);
  }

  @Override
  public String uid() {
    return uid;
  }

  /**
   * Selects. A table that cannot be used gives a {@link org.gbfrs.GbfrsDataException}, whether the
   * driver or an executor finds that out.
   */
  @Override
  public GbfrsSelectorModel fit(Dataset<?> dataset) {
    transformSchema(dataset.schema());
    GbfrsSelectorModel model = Fitting.fit(dataset, this);
    model.selection().warnings().stream().map(Settings::withParamNames).forEach(log()::warn);
    return copyValues(model.setParent(this), ParamMap.empty());
  }

  @Override
  public StructType transformSchema(StructType schema) {
    Columns.check(schema, this, true);
    return new PredictedColumns(this, Label.allOf(schema, this), null)
        .appendTo(Columns.withOutputs(schema, this, new AttributeGroup(getOutputCol())));
  }

  @Override
  public GbfrsSelector copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  /** Sets {@link #featuresCol}. */
  public GbfrsSelector setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** Sets {@link #labelCol}. */
  public GbfrsSelector setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** Sets {@link #outcomeCols}. */
  public GbfrsSelector setOutcomeCols(String[] value) {
    set(outcomeCols(), value);
    return this;
  }

  /** Sets {@link #outputCol}. */
  public GbfrsSelector setOutputCol(String value) {
    set(outputCol(), value);
    return this;
  }

  /** Sets {@link #weightCol}. */
  public GbfrsSelector setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  /** Sets {@link #countCol}. */
  public GbfrsSelector setCountCol(String value) {
    set(countCol(), value);
    return this;
  }

  /** Sets {@link #eventCol}. */
  public GbfrsSelector setEventCol(String value) {
    set(eventCol(), value);
    return this;
  }

  /** Sets {@link #eventValue}. */
  public GbfrsSelector setEventValue(String[] value) {
    set(eventValue(), value);
    return this;
  }

  /** Sets {@link #groupCol}. */
  public GbfrsSelector setGroupCol(String value) {
    set(groupCol(), value);
    return this;
  }

  /** Sets {@link #entryCol}. */
  public GbfrsSelector setEntryCol(String value) {
    set(entryCol(), value);
    return this;
  }

  /** Sets {@link #suspectCol}. */
  public GbfrsSelector setSuspectCol(String value) {
    set(suspectCol(), value);
    return this;
  }

  /** Sets {@link #predictionCol}. */
  public GbfrsSelector setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** Sets {@link #probabilityCol}. */
  public GbfrsSelector setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  // GENERATED: setters
}
