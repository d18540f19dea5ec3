package org.gbfrs.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Selection;
import org.junit.jupiter.api.function.Executable;

/** The one session that all tests share, and a generated table whose causes are known. */
final class Tables {
  static final SparkSession SPARK = SparkSession.builder()
      .config("spark.sql.shuffle.partitions", 3).config("spark.locality.wait", 0).getOrCreate();
  /** More than two batches. */
  static final int ROWS = 40_000;
  static final List<String> NAMES = List.of("noise", "left", "kind", "main", "gappy", "right");
  /** The number depends on these, and on left and right only through their product. */
  static final int[] CAUSES = {1, 2, 3, 5};
  /** Every row with a multiple of this as its id has no label. */
  static final int UNLABELLED = 97;

  private static final StructType SCHEMA = new StructType()
      .add(new AttributeGroup("features", NAMES.stream()
          .map(name -> name.equals("kind")
              ? NominalAttribute.defaultAttr().withName(name).withNumValues(4)
              : NumericAttribute.defaultAttr().withName(name))
          .toArray(Attribute[]::new)).toStructField())
      .add("id", DataTypes.IntegerType)
      .add("number", DataTypes.DoubleType)
      .add("label", DataTypes.DoubleType);

  private Tables() {}

  /** A selector whose sample is far smaller than the table. */
  static GbfrsSelector selector() {
    return new GbfrsSelector().setMaxRows(2000).setSeed(3).setOutputCol("chosen");
  }

  /** Each partition has the rows from one cut up to the next. */
  static Dataset<Row> table(int... cuts) {
    return frame(rows(cuts));
  }

  static JavaRDD<Row> rows(int... cuts) {
    return JavaSparkContext.fromSparkContext(SPARK.sparkContext())
        .parallelize(IntStream.range(1, cuts.length).boxed().collect(Collectors.toList()),
            cuts.length - 1)
        .flatMap(new Generator(cuts));
  }

  static Dataset<Row> frame(JavaRDD<Row> rows) {
    return SPARK.createDataFrame(rows, SCHEMA);
  }

  /** What the program selects from the features and the named columns, written as CSV. */
  static Selection commandLine(Dataset<Row> table, String columns, String... flags)
      throws IOException, InterruptedException {
    StringBuilder csv = new StringBuilder(String.join(",", NAMES) + "," + columns + "\n");
    for (Row row : table.select("features", columns.split(",")).collectAsList()) {
      csv.append(Stream.concat(Arrays.stream(row.<Vector>getAs(0).toArray()).boxed(),
          IntStream.range(1, row.size()).mapToObj(row::get))
          .map(cell -> cell == null || cell.equals(Double.NaN) ? "" : cell.toString())
          .collect(Collectors.joining(",", "", "\n")));
    }
    Files.writeString(Path.of("table.csv"), csv);
    List<String> command = new ArrayList<>(List.of(System.getProperty("gbfrs.program"), "select",
        "table.csv", "--nominal", "kind", "--max-rows", "2000", "--seed", "3", "--format", "json"));
    if (!List.of(flags).contains("--outcomes")) {
      command.addAll(List.of("--label", columns.split(",")[0]));
    }
    command.addAll(List.of(flags));
    Process program = new ProcessBuilder(command).start();
    String json = new String(program.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, program.waitFor(), new String(program.getErrorStream().readAllBytes(), UTF_8));
    return Selection.fromJson(json);
  }

  static void assertSameChoice(Selection expected, GbfrsSelectorModel model) {
    assertEquals(expected.names(), model.selection().names());
    assertArrayEquals(expected.scores(), model.selection().scores(), 1e-6);
    assertEquals(expected.target(), model.selection().target());
    assertEquals(expected.rowCount(), model.selection().rowCount());
  }

  static void assertFails(Class<? extends Throwable> type, String part, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
  }

  /** A class of its own, so that executors do not start a session. */
  private static final class Generator implements FlatMapFunction<Integer, Row> {
    private static final long serialVersionUID = 1L;

    private final int[] cuts;

    Generator(int[] cuts) {
      this.cuts = cuts;
    }

    @Override
    public Iterator<Row> call(Integer cut) {
      return IntStream.range(cuts[cut - 1], cuts[cut]).mapToObj(Generator::row).iterator();
    }

    private static Row row(int id) {
      SplittableRandom random = new SplittableRandom(id);
      double[] cells = random.doubles(6, -1, 1).map(cell -> Math.rint(cell * 256) / 256).toArray();
      cells[0] = Math.max(0, cells[0]);
      cells[2] = random.nextInt(4);
      cells[4] = id % 7 == 0 ? Double.NaN : cells[4];
      double number = cells[3] + 2 * cells[1] * cells[5] + cells[2] % 2;
      return id % UNLABELLED == 0
          ? RowFactory.create(Vectors.dense(cells), id, null, null)
          : RowFactory.create(Vectors.dense(cells), id, number, number > 0.5 ? 1.0 : 0.0);
    }
  }
}
