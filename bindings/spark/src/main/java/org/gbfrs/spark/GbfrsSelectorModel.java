package org.gbfrs.spark;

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
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.GbfrsDataException;
import org.gbfrs.Scorer;
import org.gbfrs.SelectedFeature;
import org.gbfrs.Selection;

/** Keeps the features that a {@link GbfrsSelector} chose, and can score each row's label. */
public final class GbfrsSelectorModel extends Model<GbfrsSelectorModel>
    implements GbfrsParams, MLWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final Selection selection;
  private final Features features;
  /** Null unless suspectCol was set for fitting. */
  private final Scorer scorer;

  GbfrsSelectorModel(String uid, Selection selection, Features features, Scorer scorer) {
    this.uid = uid;
    this.selection = selection;
    this.features = features;
    this.scorer = scorer;
    Settings.setDefaults(this);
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
    return Arrays.stream(selection.indices()).sorted().toArray();
  }

  /** The features in order of choice, with their scores, p-values, warnings and reports. */
  public Selection selection() {
    return selection;
  }

  /**
   * Adds {@link #outputCol}, and {@link #suspectCol} if that is set and the label is there. Labels
   * are scored as those of new rows; see {@link #transformTrainingRows}.
   */
  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    return addColumns(dataset, false);
  }

  /**
   * Transforms the very table that was fitted, in the same order. Each row is then known by its
   * number, so that a row of the sample does not vouch for its own label. It counts the rows first.
   */
  public Dataset<Row> transformTrainingRows(Dataset<?> dataset) {
    return addColumns(dataset, true);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    boolean scoring = Columns.addsSuspects(schema, this);
    if (scoring && scorer == null) {
      throw new IllegalArgumentException(
          "this model cannot score labels: set suspectCol on the GbfrsSelector, before fitting");
    }
    Columns.check(schema, this, scoring);
    AttributeGroup input = AttributeGroup.fromStructField(schema.apply(getFeaturesCol()));
    if (input.size() >= 0 && input.size() != features.width()) {
      throw new IllegalArgumentException("the column '" + getFeaturesCol() + "' has vectors of "
          + input.size() + " features, but the model was fitted on " + features.width());
    }
    Attribute[] chosen = selection.selected().stream()
        .sorted(Comparator.comparingInt(SelectedFeature::index))
        .map(feature -> attributeOf(feature, input)).toArray(Attribute[]::new);
    return Columns.withOutputs(schema, this, new AttributeGroup(getOutputCol(), chosen));
  }

  @Override
  public GbfrsSelectorModel copy(ParamMap extra) {
    return copyValues(new GbfrsSelectorModel(uid, selection, features, scorer), extra)
        .setParent(parent());
  }

  @Override
  public String toString() {
    return "GbfrsSelectorModel: uid=" + uid + ", selected=" + selection.names();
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

  Features features() {
    return features;
  }

  Scorer scorer() {
    return scorer;
  }

  private Dataset<Row> addColumns(Dataset<?> dataset, boolean trainingRows) {
    StructField output = transformSchema(dataset.schema()).apply(getOutputCol());
    int[] chosen = selectedFeatures();
    int width = features.width();
    UDF1<Vector, Vector> keep = vector -> vector == null ? null : slice(vector, chosen, width);
    Dataset<Row> reduced = dataset.withColumn(output.name(),
        udf(keep, output.dataType()).apply(Columns.named(dataset, getFeaturesCol())),
        output.metadata());
    return Columns.addsSuspects(dataset.schema(), this)
        ? SuspectScores.add(reduced, this, trainingRows)
        : reduced;
  }

  private static Attribute attributeOf(SelectedFeature feature, AttributeGroup input) {
    Attribute given = input.attributes().isDefined()
        ? input.getAttr(feature.index())
        : NumericAttribute.defaultAttr();
    return given.withoutIndex().withName(feature.name());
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
