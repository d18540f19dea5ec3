import java.nio.file.Path;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.ml.feature.UnivariateFeatureSelector;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.spark.GbfrsSelector;

/**
 * Fits GbfrsSelector and Spark's UnivariateFeatureSelector on the same Parquet table. Its class
 * depends on one feature by itself and on the product of two others, and a tenth of the labels are
 * wrong. Cells take 256 values, which keeps the file small.
 */
public final class AgainstUnivariate {
  private static final int COLUMNS = 100;
  private static final int ROWS_PER_FILE = 500_000;
  private static final int SINGLE = 7;
  private static final int LEFT = 20;
  private static final int RIGHT = 61;

  /** Adds up the tasks' processor time, and notes what each task that read the table sent on. */
  private static final class Costs extends SparkListener {
    private long nanoseconds;
    private final LongSummaryStatistics sent = new LongSummaryStatistics();

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      TaskMetrics task = end.taskMetrics();
      nanoseconds += task.executorCpuTime();
      if (task.inputMetrics().recordsRead() > 0 && task.shuffleWriteMetrics().bytesWritten() > 0) {
        sent.accept(task.shuffleWriteMetrics().bytesWritten());
      }
    }
  }

  private AgainstUnivariate() {}

  /** Takes the number of rows, and writes the table into the current folder. */
  public static void main(String[] arguments) throws TimeoutException {
    long rows = Long.parseLong(arguments[0]);
    SparkSession spark = SparkSession.builder().getOrCreate();
    String folder = Path.of("table").toAbsolutePath().toString();
    StructType schema = new StructType().add("features", SQLDataTypes.VectorType())
        .add("label", DataTypes.DoubleType);
    int files = (int) Math.max(2, rows / ROWS_PER_FILE);
    spark.createDataFrame(spark.range(0, rows, 1, files).javaRDD().map(AgainstUnivariate::row),
        schema).write().parquet(folder);
    Dataset<Row> table = spark.read().parquet(folder);
    System.out.printf("%,d x %d in %d partitions; planted: %d, and the product of %d and %d%n",
        rows, COLUMNS, table.rdd().getNumPartitions(), SINGLE, LEFT, RIGHT);

    // Ours goes first, and so pays for warming up the reader.
    double ours = time(spark, "GbfrsSelector",
        () -> new GbfrsSelector().fit(table).selectedFeatures());
    double theirs = time(spark, "UnivariateFeatureSelector",
        () -> new UnivariateFeatureSelector().setFeatureType("continuous")
            .setLabelType("categorical").setSelectionThreshold(3).fit(table).selectedFeatures());
    System.out.printf("ratio of times: %.2f%n", ours / theirs);
    spark.stop();
  }

  private static Row row(long number) {
    SplittableRandom random = new SplittableRandom(number);
    double[] cells = new double[COLUMNS];
    Arrays.setAll(cells, column -> (random.nextInt(256) - 127.5) / 128);
    boolean positive = cells[SINGLE] / 2 + cells[LEFT] * cells[RIGHT] > 0;
    boolean wrong = random.nextInt(10) == 0;
    return RowFactory.create(Vectors.dense(cells), positive != wrong ? 1.0 : 0.0);
  }

  private static double time(SparkSession spark, String name, Supplier<int[]> fit)
      throws TimeoutException {
    Costs costs = new Costs();
    spark.sparkContext().addSparkListener(costs);
    long start = System.nanoTime();
    int[] chosen = fit.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark.sparkContext().removeSparkListener(costs);
    System.out.printf("%s chose %s in %.1f s (tasks' processor time %.1f s); %d partitions sent"
        + " %,.0f bytes each%n", name, Arrays.toString(chosen), seconds, costs.nanoseconds / 1e9,
        costs.sent.getCount(), costs.sent.getAverage());
    return seconds;
  }
}
