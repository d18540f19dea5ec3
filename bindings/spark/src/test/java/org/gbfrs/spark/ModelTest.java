package org.gbfrs.spark;

import static org.apache.spark.sql.functions.expr;
import static org.gbfrs.spark.Tables.SPARK;
import static org.gbfrs.spark.Tables.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import example.SelectInPipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.Transformer;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Selection;
import org.gbfrs.spark.page.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(900)
class ModelTest {
  /** The rows with a multiple of this as their id have the wrong label. */
  private static final int FLIPPED = 50;

  private static Dataset<Row> table;
  private static GbfrsSelectorModel model;

  @BeforeAll
  static void fit() {
    table = Tables.table(0, 10, 20_000)
        .withColumn("label", expr("IF(id % " + FLIPPED + " = 0, 1 - label, label)"));
    model = Tables.selector().setNumTopFeatures(4).setSuspectCol("suspect")
        .setPredictionCol("prediction").setProbabilityCol("probability").fit(table);
  }

  @Test
  void keepsTheChosenFeaturesWithTheirMetadata() {
    assertArrayEquals(Tables.CAUSES, model.selectedFeatures());
    Dataset<Row> reduced = model.transform(table);
    assertEquals(model.transformSchema(table.schema()), reduced.schema());
    AttributeGroup group = AttributeGroup.fromStructField(reduced.schema().apply("chosen"));
    assertEquals(List.of("left", "kind", "main", "right"), Stream.of(group.attributes().get())
        .map(attribute -> attribute.name().get()).collect(Collectors.toList()));
    assertTrue(group.getAttr("kind").isNominal());
    Row first = reduced.first();
    assertArrayEquals(
        IntStream.of(Tables.CAUSES).mapToDouble(first.<Vector>getAs("features")::apply).toArray(),
        first.<Vector>getAs("chosen").toArray());
  }

  @Test
  void servesVectorsWithoutLabelOrMetadata() {
    Vector sparse = Vectors.sparse(6, new int[] {0, 3}, new double[] {8, 9});
    List<Row> rows = selecting().transform(vectors(sparse, null)).drop("features").collectAsList();
    assertEquals("[[(4,[2],[9.0])], [null]]", rows.toString());
    Throwable failure = assertThrows(Exception.class,
        () -> selecting().transform(vectors(Vectors.zeros(5))).first());
    assertTrue(failure.getCause().getMessage().contains("5 features"), failure::toString);
  }

  @Test
  void scoresEveryRowsLabel() {
    Dataset<Row> scored = model.transformTrainingRows(table.repartition(4));
    List<Row> rows = scored.select("id", "suspect").collectAsList();
    assertEquals(20_000, rows.size());
    rows.forEach(row -> assertEquals(row.getInt(0) % Tables.UNLABELLED == 0, row.isNullAt(1)));
    Map<Boolean, Double> means = rows.stream().filter(row -> !row.isNullAt(1))
        .collect(Collectors.partitioningBy(row -> row.getInt(0) % FLIPPED == 0,
            Collectors.averagingDouble(row -> row.getDouble(1))));
    assertTrue(means.get(true) > 2 * means.get(false), means::toString);
  }

  @Test
  void scoresDoNotDependOnWhereRowsStand() {
    assertEquals(model.transform(table).where("id BETWEEN 5000 AND 5300").select("id", "suspect")
        .collectAsList(), model.transformTrainingRows(table.where("id BETWEEN 5000 AND 5300")
        .repartition(3)).select("id", "suspect").sort("id").collectAsList());
  }

  @Test
  void rowOfUnseenClassIsSuspect() {
    assertTrue(model.transform(table.where("id = 1").withColumn("label", expr("2D"))).first()
        .<Double>getAs("suspect") > 0.5);
  }

  @Test
  void predictsRowsWithoutLabel() {
    Dataset<Row> fresh = Tables.table(30_000, 31_000).where("label IS NOT NULL");
    List<Row> rows = model.transform(fresh.withColumnRenamed("label", "truth"))
        .select("truth", "prediction", "probability").collectAsList();
    assertTrue(rows.stream().filter(row -> row.get(0).equals(row.get(1))).count() > 850);
    rows.forEach(row -> assertEquals(row.getDouble(1), row.<Vector>getAs(2).argmax()));
  }

  @Test
  void refusesVectorsOfOtherFeatures() {
    List<String> swapped = new ArrayList<>(Tables.NAMES);
    Collections.swap(swapped, 1, 3);
    Attribute[] attributes =
        swapped.stream().map(NumericAttribute.defaultAttr()::withName).toArray(Attribute[]::new);
    assertFails(IllegalArgumentException.class, "'main' at index 1, but the model was fitted with",
        () -> model.transform(table.withMetadata("features",
            new AttributeGroup("features", attributes).toMetadata())));
  }

  @Test
  void selectionServesTheVectorsOfTheStage() {
    Row first = model.transform(table).where("id = 1").first();
    assertArrayEquals(first.<Vector>getAs("chosen").toArray(), model.selection()
        .applyInColumnOrder(new double[][] {first.<Vector>getAs("features").toArray()})[0]);
  }

  /** What a Spark Connect server does with a model; see also the Python package's tests. */
  @Test
  void givesSparkConnectWhatItNeeds(@TempDir Path folder) throws IOException {
    assertProvided(Estimator.class, GbfrsSelector.class);
    assertProvided(Transformer.class, GbfrsSelectorModel.class);
    new ModelFiles.Writer(model).saveToLocal(folder.toString());
    GbfrsSelectorModel cached = new ModelFiles.Reader().loadFromLocal(folder.toString());
    assertEquals(model.selection(), Selection.fromJson(
        cached.setSelectionCol("json").transform(SPARK.range(1)).first().getAs("json")));
  }

  @Test
  void survivesSavingInPipeline(@TempDir Path folder) throws IOException {
    Pipeline unfitted = new Pipeline().setStages(new PipelineStage[] {model.parent()});
    unfitted.save(folder.resolve("unfitted").toString());
    assertEquals(model.parent().explainParams().replaceAll("@\\w+", ""),
        Pipeline.load(folder.resolve("unfitted").toString()).getStages()[0].explainParams()
            .replaceAll("@\\w+", ""));

    new Pipeline().setStages(new PipelineStage[] {model}).fit(table).save(folder + "/fitted");
    PipelineModel loaded = PipelineModel.load(folder + "/fitted");
    GbfrsSelectorModel stage = (GbfrsSelectorModel) loaded.stages()[0];
    assertEquals(List.of(model.uid(), model.selection()), List.of(stage.uid(), stage.selection()));
    assertEquals(model.transform(table).drop("features").takeAsList(10),
        loaded.transform(table).drop("features").takeAsList(10));
  }

  /** Version 1.1.0 saved the model, and printed these values, for the first 600 rows. */
  @Test
  void opensModelOfVersionOneOne() {
    GbfrsSelectorModel old =
        GbfrsSelectorModel.load(Path.of("model-1.1").toAbsolutePath().toString());
    assertEquals(List.of("gbfrs_saved", 4, 300L, 3L, List.of("noise"), "auto"),
        List.of(old.uid(), old.getNumTopFeatures(), old.getMaxRows(), old.getSeed(),
            List.of(old.getExclude()), old.getTarget()));
    assertEquals(List.of("main", "kind", "right", "left"), old.selection().names());
    assertEquals(List.of(-0.6206999746958358, 593L, 300L), List.of(old.selection().scores()[0],
        old.selection().rowCount(), old.selection().sampledRowCount()));
    List<Row> rows = old.transform(Tables.table(1, 7)
        .withColumn("label", expr("IF(id % 2 = 0, 1 - label, label)"))).collectAsList();
    assertArrayEquals(new double[] {0.4921875, 1, -0.109375, 0.52734375},
        rows.get(0).<Vector>getAs("chosen").toArray());
    // Its scorer is fitted anew as it is loaded, and must still know the flipped rows.
    rows.forEach(row -> assertEquals(row.<Integer>getAs("id") % 2 == 0,
        row.<Double>getAs("suspect") > 0.5, row::toString));
  }

  @Test
  void exampleCrossValidates() {
    CrossValidatorModel tuned = SelectInPipeline.tune(SPARK, wine());
    double[] accuracy = tuned.avgMetrics();
    assertTrue(accuracy[1] > 0.9 && accuracy[1] > accuracy[0], Arrays.toString(accuracy));
    GbfrsSelectorModel best = (GbfrsSelectorModel) ((PipelineModel) tuned.bestModel()).stages()[2];
    assertEquals(5, best.selectedFeatures().length);
    assertFails(IllegalArgumentException.class, "before fitting",
        () -> best.setSuspectCol("suspect").transform(table));
  }

  @Test
  void scalaOfTheManualRuns() {
    Page.run(SPARK);
    assertTrue(GbfrsSelectorModel.load("wine-model").selection().names().contains("flavanoids"));
  }

  private static <T> void assertProvided(Class<T> service, Class<?> type) {
    assertTrue(ServiceLoader.load(service).stream().anyMatch(provider -> provider.type() == type));
  }

  private static GbfrsSelectorModel selecting() {
    return model.copy(ParamMap.empty()).setPredictionCol("").setProbabilityCol("");
  }

  private static String wine() {
    return Path.of("wine.csv").toAbsolutePath().toString();
  }

  private static Dataset<Row> vectors(Vector... vectors) {
    return SPARK.createDataFrame(Stream.of(vectors)
        .map(vector -> RowFactory.create(vector)).collect(Collectors.toList()),
        new StructType().add("features", SQLDataTypes.VectorType()));
  }
}
