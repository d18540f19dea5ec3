package example;

import java.util.Arrays;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.classification.NaiveBayes;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.gbfrs.ReportFormat;
import org.gbfrs.spark.GbfrsSelector;
import org.gbfrs.spark.GbfrsSelectorModel;

/** Cross-validates a pipeline that selects features and then classifies; see docs/spark.md. */
public final class SelectInPipeline {
  private SelectInPipeline() {}

  /** Takes a CSV file of numbers with the label "class". */
  public static void main(String[] arguments) {
    if (arguments.length != 1) {
      System.err.println("usage: SelectInPipeline FILE");
      System.exit(2);
    }
    SparkSession spark = SparkSession.builder().appName("SelectInPipeline").getOrCreate();
    CrossValidatorModel tuned = tune(spark, arguments[0]);
    GbfrsSelectorModel best =
        (GbfrsSelectorModel) ((PipelineModel) tuned.bestModel()).stages()[2];
    System.out.println("Accuracy with 1 and 5 features: " + Arrays.toString(tuned.avgMetrics()));
    System.out.println(best.selection().report(ReportFormat.TEXT));
    spark.stop();
  }

  /** Each fold selects on its own training rows, so the accuracy is not flattered. */
  public static CrossValidatorModel tune(SparkSession spark, String file) {
    Dataset<Row> table = spark.read().option("header", true).option("inferSchema", true).csv(file);
    GbfrsSelector selector = new GbfrsSelector().setOutputCol("chosen");
    Pipeline pipeline = new Pipeline().setStages(new PipelineStage[] {
        new StringIndexer().setInputCol("class").setOutputCol("label"),
        new VectorAssembler().setInputCols(table.drop("class").columns()).setOutputCol("features"),
        selector,
        new NaiveBayes().setModelType("gaussian").setFeaturesCol("chosen")});
    return new CrossValidator()
        .setEstimator(pipeline)
        .setEvaluator(new MulticlassClassificationEvaluator().setMetricName("accuracy"))
        .setEstimatorParamMaps(
            new ParamGridBuilder().addGrid(selector.numTopFeatures(), new int[] {1, 5}).build())
        .setNumFolds(2)
        .fit(table);
  }
}
