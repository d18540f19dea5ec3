package org.gbfrs.spark;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.GbfrsDataException;
import org.gbfrs.GbfrsModel;
import org.gbfrs.ReportFormat;
import org.gbfrs.SelectedFeature;
import org.gbfrs.Selection;

/** Keeps the features that a {@link GbfrsSelector} chose, and can score each row's label. */
public final class GbfrsSelectorModel extends Model<GbfrsSelectorModel>
    implements GbfrsParams, MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final Fitted fitted;

  /** An empty model of no use. Spark Connect demands this constructor of the classes it loads. */
  public GbfrsSelectorModel() {
    this("", null);
  }

  GbfrsSelectorModel(String uid, Fitted fitted) {
    this.uid = uid;
    this.fitted = fitted;
    Settings.setDefaults(this);
    setDefault(selectionCol(), "");
  }

  /** A reader of saved models. */
  public static MLReader<GbfrsSelectorModel> read() {
    return new ModelFiles.Reader();
  }

  /** Loads a saved model. */
  public static GbfrsSelectorModel load(String path) {
    return read().load(path);
  }

  @Override
  public MLWriter write() {
    return new ModelFiles.Writer(this);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** The chosen features' places in the input vector, ascending, as the output has them. */
  public int[] selectedFeatures() {
    return selection().indicesInColumnOrder();
  }

  /**
   * The features in order of choice, with their scores, p-values, warnings and reports. Outside
   * Spark, its {@link Selection#applyInColumnOrder} gives the vectors that this stage gives.
   */
  public Selection selection() {
    return fitted.selection();
  }

  /** What predicts, also outside Spark. A model has one if it was fitted with a predictionCol. */
  public GbfrsModel predictor() {
    if (fitted.predictor() == null) {
      throw new IllegalArgumentException(
          "this model cannot predict: set predictionCol on the GbfrsSelector, before fitting");
    }
    return fitted.predictor();
  }

  /**
   * A column to add, with the selection's JSON in every row; empty for none. A client of Spark
   * Connect cannot call {@link #selection}, and transforms any table of one row instead.
   */
  public Param<String> selectionCol() {
    return new Param<>(this, "selectionCol",
        "a column to add, with the selection's JSON in every row; empty for none");
  }

  /** The value of {@link #selectionCol}. */
  public String getSelectionCol() {
    return getOrDefault(selectionCol());
  }

  /**
   * Adds {@link #outputCol}, and those of {@link #suspectCol}, {@link #predictionCol} and {@link
   * #probabilityCol} that are set. A table without the label gets no suspectCol.
   */
  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    StructType schema = transformSchema(dataset.schema());
    Dataset<Row> table = dataset.toDF();
    if (readsFeatures(dataset.schema())) {
      table = withChosen(table, schema.apply(getOutputCol()));
      table = Columns.addsSuspects(dataset.schema(), this) ? SuspectScores.add(table, this) : table;
      table = predicted().addTo(table, this);
    }
    return getSelectionCol().isEmpty()
        ? table
        : table.withColumn(getSelectionCol(), lit(selection().report(ReportFormat.JSON)));
  }

  /** The same as {@link #transform}: a row's suspect score follows from its cells alone. */
  public Dataset<Row> transformTrainingRows(Dataset<?> dataset) {
    return transform(dataset);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    StructType outputs = readsFeatures(schema) ? withOutputs(schema) : schema;
    return getSelectionCol().isEmpty()
        ? outputs
        : Columns.append(outputs,
            DataTypes.createStructField(getSelectionCol(), DataTypes.StringType, false));
  }

  @Override
  public GbfrsSelectorModel copy(ParamMap extra) {
    return copyValues(new GbfrsSelectorModel(uid, fitted), extra).setParent(parent());
  }

  @Override
  public String toString() {
    return "GbfrsSelectorModel: uid=" + uid + ", selected=" + selection().names();
  }

  /** Sets {@link #featuresCol}. */
  public GbfrsSelectorModel setFeaturesCol(String value) {
    set(featuresCol(), value);
    return this;
  }

  /** Sets {@link #labelCol}. */
  public GbfrsSelectorModel setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** Sets {@link #outputCol}. */
  public GbfrsSelectorModel setOutputCol(String value) {
    set(outputCol(), value);
    return this;
  }

  /** Sets {@link #suspectCol}. */
  public GbfrsSelectorModel setSuspectCol(String value) {
    set(suspectCol(), value);
    return this;
  }

  /** Sets {@link #predictionCol}. */
  public GbfrsSelectorModel setPredictionCol(String value) {
    set(predictionCol(), value);
    return this;
  }

  /** Sets {@link #probabilityCol}. */
  public GbfrsSelectorModel setProbabilityCol(String value) {
    set(probabilityCol(), value);
    return this;
  }

  /** Sets {@link #selectionCol}. */
  public GbfrsSelectorModel setSelectionCol(String value) {
    set(selectionCol(), value);
    return this;
  }

  Fitted fitted() {
    return fitted;
  }

  private boolean readsFeatures(StructType schema) {
    return getSelectionCol().isEmpty() || Columns.has(schema, getFeaturesCol());
  }

  private StructType withOutputs(StructType schema) {
    boolean scoring = Columns.addsSuspects(schema, this);
    if (scoring && fitted.scorer() == null) {
      throw new IllegalArgumentException(
          "this model cannot score labels: set suspectCol on the GbfrsSelector, before fitting");
    }
    Columns.check(schema, this, scoring);
    AttributeGroup input = AttributeGroup.fromStructField(schema.apply(getFeaturesCol()));
    fitted.features().requireSameIn(input);
    Attribute[] chosen = selection().selected().stream()
        .sorted(Comparator.comparingInt(SelectedFeature::index))
        .map(feature -> attributeOf(feature, input)).toArray(Attribute[]::new);
    return predicted()
        .appendTo(Columns.withOutputs(schema, this, new AttributeGroup(getOutputCol(), chosen)));
  }

  private PredictedColumns predicted() {
    return new PredictedColumns(this, fitted.labels(),
        PredictedColumns.areWanted(this) ? predictor() : null);
  }

  private Dataset<Row> withChosen(Dataset<Row> dataset, StructField output) {
    int[] chosen = selectedFeatures();
    int width = fitted.features().width();
    UDF1<Vector, Vector> keep = vector -> vector == null ? null : slice(vector, chosen, width);
    return dataset.withColumn(output.name(),
        udf(keep, output.dataType()).apply(Columns.named(dataset, getFeaturesCol())),
        output.metadata());
  }

  private static Attribute attributeOf(SelectedFeature feature, AttributeGroup input) {
    Attribute given = input.attributes().isDefined()
        ? input.getAttr(feature.index())
        : NumericAttribute.defaultAttr();
    return given.withoutIndex().withName(given.name().getOrElse(feature::name));
  }

  /** A sparse vector stays sparse. */
  private static Vector slice(Vector vector, int[] chosen, int width) {
    if (vector.size() != width) {
      throw new GbfrsDataException(
          "a vector has " + vector.size() + " features, but the model was fitted on " + width);
    }
    double[] kept = new double[chosen.length];
    Arrays.setAll(kept, i -> vector.apply(chosen[i]));
    return vector instanceof SparseVector ? Vectors.dense(kept).toSparse() : Vectors.dense(kept);
  }
}
