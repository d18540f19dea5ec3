package org.gbfrs.spark;

import static org.apache.spark.sql.functions.col;
import static org.gbfrs.spark.Tables.ROWS;
import static org.gbfrs.spark.Tables.SPARK;
import static org.gbfrs.spark.Tables.assertFails;
import static org.gbfrs.spark.Tables.assertSameChoice;
import static org.gbfrs.spark.Tables.commandLine;
import static org.gbfrs.spark.Tables.selector;
import static org.gbfrs.spark.Tables.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilled;
import org.apache.spark.ml.feature.StringIndexer;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.GbfrsDataException;
import org.gbfrs.Selection;
import org.gbfrs.Target;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On the same rows in the same order, Spark must choose what the command line does. */
@Timeout(900)
class FitTest {
  private static Selection expected;

  private final Dataset<Row> small = table(0, 1000, 5000);

  @BeforeAll
  static void askTheCommandLine() throws Exception {
    expected = commandLine(table(0, ROWS), "label");
    assertArrayEquals(Tables.CAUSES, Arrays.stream(expected.indices()).sorted().toArray());
  }

  @Test
  void anyPartitioningGivesTheSameFeatures() {
    assertSameChoice(expected, selector().fit(table(0, ROWS)));
    assertSameChoice(expected, selector().fit(table(0, 0, 1, 2, 20_000, 20_000, ROWS, ROWS)));
    // Every second one is empty, and so are all that the tree's first branch gathers.
    int[] cuts = IntStream.rangeClosed(0, 200).map(i -> Math.max(0, i / 2 - 50) * 800).toArray();
    GbfrsSelectorModel model = selector().fit(table(cuts));
    assertSameChoice(expected, model);
    assertEquals(expected.unlabeledRowCount(), model.selection().unlabeledRowCount());
    assertEquals(expected.missingCellCount(), model.selection().missingCellCount());
  }

  @Test
  void taskThatFailsHalfwayIsRetried(@TempDir Path folder) {
    String failures = folder.toString();
    Dataset<Row> failing = Tables.frame(Tables.rows(0, 100, ROWS).map(row -> {
      TaskContext task = TaskContext.get();
      if (row.getInt(1) == 30_000 && task.attemptNumber() == 0) {
        Files.createFile(Path.of(failures, "stage-" + task.stageId()));
        throw new IOException("the disk is gone");
      }
      return row;
    }));
    assertSameChoice(expected, selector().fit(failing));
    assertEquals(2, folder.toFile().list().length, "once in counting, and once in summarizing");
  }

  /** Spark draws a sort's boundaries anew for each query, so the first count is of no use. */
  @Test
  void rowsAreNumberedRightAfterShuffle() {
    Dataset<Row> shuffled = table(0, ROWS).repartitionByRange(3, col("id"));
    assertSameChoice(expected, selector().fit(shuffled.sortWithinPartitions("id")));
  }

  @Test
  void sparseVectorsAndTextLabelsChangeNothing() {
    Dataset<Row> mixed = Tables.frame(Tables.rows(0, 9, ROWS).map(row -> {
      Vector dense = row.getAs(0);
      return RowFactory.create(row.getInt(1) % 3 == 2 ? dense : dense.toSparse(), row.get(1),
          row.get(2), row.get(3));
    }));
    Dataset<Row> texts = mixed.withColumn("a.b", col("label").cast("string"));
    assertSameChoice(expected, selector().setLabelCol("a.b").fit(texts));
  }

  @Test
  void namesIndexedClassesAsTheirMetadataDoes() {
    Dataset<Row> answers = small.where("label IS NOT NULL")
        .selectExpr("features", "IF(label = 1, 'yes', 'no') AS answer");
    Dataset<Row> indexed = new StringIndexer().setInputCol("answer").setOutputCol("label")
        .setStringOrderType("alphabetDesc").fit(answers).transform(answers);
    Selection texts = selector().setLabelCol("answer").setClassWeight(new String[] {"yes=5"})
        .fit(answers).selection();
    for (String weight : new String[] {"yes=5", "0=5"}) {
      GbfrsSelectorModel model =
          selector().setClassWeight(new String[] {weight}).setPredictionCol("p").fit(indexed);
      assertEquals(texts.classNames(), model.selection().classNames());
      assertSameChoice(texts, model);
      assertTrue(model.transform(indexed).where("p = label").count() > 4000);
    }
  }

  /** Each partition counts some 10 KB of labels, which must not all go to the driver. */
  @Test
  void driverReceivesLittleFromManyPartitions() throws Exception {
    int partitions = 2 * Tree.FAN_IN;
    AtomicInteger results = new AtomicInteger();
    SparkListener watcher = new SparkListener() {
      @Override
      public void onTaskEnd(SparkListenerTaskEnd end) {
        results.addAndGet(end.taskType().equals("ResultTask") ? 1 : 0);
      }
    };
    Dataset<Row> spread = table(IntStream.rangeClosed(0, partitions).map(i -> 300 * i).toArray());
    GbfrsSelector params = selector().setLabelCol("number");
    List<Label> labels = Label.allOf(spread.schema(), params);
    SPARK.sparkContext().listenerBus().waitUntilEmpty();
    SPARK.sparkContext().addSparkListener(watcher);
    Census census = Census.of(spread, params, labels);
    SPARK.sparkContext().listenerBus().waitUntilEmpty();
    SPARK.sparkContext().removeSparkListener(watcher);
    assertEquals(2, results.get());
    assertEquals(300L * partitions, census.offsets()[partitions]);
    assertEquals(Target.NUMBER, census.settle(labels).get(0).target());
  }

  @Test
  void tellsNumberFromItsValues() throws Exception {
    Selection numbers = commandLine(small, "number");
    assertEquals(Target.NUMBER, numbers.target());
    assertSameChoice(numbers, selector().setLabelCol("number").fit(small));
  }

  @Test
  void predictsSurvival() throws Exception {
    Dataset<Row> times = small.selectExpr("features", "4 - number AS time", "sign(id % 3) AS dead");
    assertSameChoice(commandLine(times, "time,dead", "--event", "dead"),
        selector().setLabelCol("time").setEventCol("dead").fit(times));
  }

  @Test
  void takesWeightsCountsAndOptions() throws Exception {
    Dataset<Row> weighted = small.selectExpr("*", "id % 4 / 2 AS w", "id % 5 AS n");
    assertSameChoice(
        commandLine(weighted, "label,w,n", "--weights", "w", "--counts", "n", "--features", "3",
            "--include", "noise", "--exclude", "ma*", "--class-weight", "1=3"),
        selector().setWeightCol("w").setCountCol("n").setNumTopFeatures(3)
            .setInclude(new String[] {"noise"}).setExclude(new String[] {"ma*"})
            .setClassWeight(new String[] {"1=3"}).fit(weighted));
  }

  @Test
  void controlsFalseDiscoveries() throws Exception {
    assertSameChoice(commandLine(small, "label", "--fdr", "0.01"),
        selector().setFdr(0.01).fit(small));
    GbfrsSelectorModel none =
        selector().setFdr(0.001).fit(small.selectExpr("features", "id % 2 AS label"));
    assertEquals(0, none.transform(small).first().<Vector>getAs("chosen").size());
  }

  @Test
  void saysWhatIsWrongWithTable() {
    assertFails(GbfrsDataException.class, "row 8 has a vector of 2 features, not 6",
        () -> selector().fit(withVector(7, Vectors.dense(1, 2))));
    assertFails(GbfrsDataException.class, "row 8 has no feature vector",
        () -> selector().fit(withVector(7, null)));
    assertFails(GbfrsDataException.class, "one class",
        () -> selector().fit(small.where("label = 1")));
    assertFails(GbfrsDataException.class, "no row has a label",
        () -> selector().fit(small.where("label IS NULL")));
    assertFails(GbfrsDataException.class, "no vector", () -> selector().fit(table(0, 0)));
    assertFails(GbfrsDataException.class, "row 3 has the event 2.0",
        () -> selector().setEventCol("id").fit(table(0, 9)));
    assertFails(GbfrsDataException.class, "cache", () -> selector().fit(Tables.frame(
        Tables.rows(0, 5000).filter(row -> row.getInt(1) >= TaskContext.get().stageId()))));
  }

  @Test
  void saysWhatIsWrongWithParams() {
    Map.of("labelCol: there is no column 'y'", selector().setLabelCol("y"),
        "must hold vectors, not int", selector().setFeaturesCol("id"),
        "weightCol: the column 'features' must hold numbers", selector().setWeightCol("features"),
        "go together", selector().setTarget("survival"),
        "'id' exists already", selector().setOutputCol("id"))
        .forEach((message, selector) ->
            assertFails(IllegalArgumentException.class, message, () -> selector.fit(small)));
    assertFails(IllegalArgumentException.class, "fdr", () -> selector().setFdr(2));
  }

  /** Left alone, the selection would run for longer than the test may. */
  @Test
  void cancellingStopsTheNativeWork() throws Exception {
    CompletableFuture<Void> selecting = new CompletableFuture<>();
    CompletableFuture<Void> killed = new CompletableFuture<>();
    SparkListener watcher = new SparkListener() {
      private volatile int lastStage = -1;

      @Override
      public void onStageSubmitted(SparkListenerStageSubmitted stage) {
        lastStage = stage.stageInfo().parentIds().isEmpty() ? -1 : stage.stageInfo().stageId();
      }

      @Override
      public void onTaskStart(SparkListenerTaskStart start) {
        if (start.stageId() == lastStage) {
          selecting.complete(null);
        }
      }

      @Override
      public void onTaskEnd(SparkListenerTaskEnd end) {
        if (end.stageId() == lastStage && end.reason() instanceof TaskKilled) {
          killed.complete(null);
        }
      }
    };
    SPARK.sparkContext().addSparkListener(watcher);
    CompletableFuture<GbfrsSelectorModel> fit = CompletableFuture.supplyAsync(
        () -> selector().setMaxRows(ROWS).setResamples(10_000).fit(table(0, ROWS)));
    CompletableFuture.anyOf(fit, selecting).get();
    Thread.sleep(1000); // lets the task reach the native code, though it must stop either way
    SPARK.sparkContext().cancelAllJobs();
    assertFails(ExecutionException.class, "cancelled", fit::get);
    killed.get();
    SPARK.sparkContext().removeSparkListener(watcher);
  }

  private static Dataset<Row> withVector(int id, Vector vector) {
    return SPARK.createDataFrame(Tables.rows(0, 5, 100).map(
        row -> RowFactory.create(row.getInt(1) == id ? vector : row.get(0), row.get(3))),
        new StructType().add("features", SQLDataTypes.VectorType()).add("label", "double"));
  }
}
