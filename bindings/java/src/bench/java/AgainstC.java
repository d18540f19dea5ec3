import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gbfrs.Dataset;
import org.gbfrs.DatasetBuilder;
import org.gbfrs.Gbfrs;
import org.gbfrs.Selector;

/**
 * Times a selection on 100,000 x 100, from the caller's cells to the chosen indices, in C and for
 * each form of Java input. They take turns, so that all meet the same machine. A form that is
 * copied may take one plain copy of the table longer.
 */
public final class AgainstC {
  private static final int ROWS = 100_000;
  private static final int COLUMNS = 100;
  private static final int WARM_UPS = 3;
  private static final double TARGET = 1.10;
  private static final String IN_PLACE = "direct buffer";

  private final double[] flat = new double[ROWS * COLUMNS];
  private final int[] labels = new int[ROWS];

  /** Five columns tell the class, and a tenth of the labels are flipped. */
  private AgainstC() {
    Random random = new Random(1);
    Arrays.setAll(flat, cell -> random.nextGaussian());
    for (int row = 0; row < ROWS; row++) {
      double sum = Arrays.stream(flat, row * COLUMNS, row * COLUMNS + 5).sum();
      labels[row] = sum > 0 == random.nextDouble() > 0.1 ? 1 : 0;
    }
  }

  /** Takes the C program, a path for the table, and optionally the number of rounds. */
  public static void main(String[] arguments) throws IOException {
    AgainstC benchmark = new AgainstC();
    Path table = Path.of(arguments[1]);
    benchmark.write(table);
    Process reference = new ProcessBuilder(
        arguments[0], table.toString(), String.valueOf(ROWS), String.valueOf(COLUMNS), "by-row")
        .redirectError(ProcessBuilder.Redirect.INHERIT).start();
    int rounds = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 21;
    boolean met;
    try {
      met = benchmark.compare(reference, rounds);
    } finally {
      reference.destroy();
      Files.delete(table);
    }
    System.exit(met ? 0 : 1);
  }

  private void write(Path table) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate((flat.length + ROWS) * Double.BYTES).order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(flat).put(Arrays.stream(labels).asDoubleStream().toArray());
    Files.write(table, bytes.array());
  }

  private Map<String, UnaryOperator<DatasetBuilder>> forms() {
    DoubleBuffer direct = ByteBuffer.allocateDirect(flat.length * Double.BYTES)
        .order(ByteOrder.nativeOrder()).asDoubleBuffer().put(flat).flip();
    double[][] rows = new double[ROWS][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(flat, row * COLUMNS, (row + 1) * COLUMNS));
    Map<String, UnaryOperator<DatasetBuilder>> forms = new LinkedHashMap<>();
    forms.put(IN_PLACE, builder -> builder.matrix(direct, ROWS, COLUMNS));
    forms.put("double[]", builder -> builder.matrix(flat, ROWS, COLUMNS));
    forms.put("double[][]", builder -> builder.matrix(rows));
    return forms;
  }

  private boolean compare(Process reference, int rounds) throws IOException {
    BufferedReader answers = new BufferedReader(
        new InputStreamReader(reference.getInputStream(), StandardCharsets.UTF_8));
    Map<String, UnaryOperator<DatasetBuilder>> forms = forms();
    Map<String, double[]> seconds = new LinkedHashMap<>();
    double[] copying = new double[rounds];
    for (int round = -WARM_UPS; round < rounds; round++) {
      String[] answer = ask(reference, answers, "").split(" ");
      int[] chosen = Arrays.stream(answer).skip(1).mapToInt(Integer::parseInt).toArray();
      int slot = Math.max(round, 0);
      seconds.computeIfAbsent("C", name -> new double[rounds])[slot] = Double.valueOf(answer[0]);
      copying[slot] = Double.parseDouble(ask(reference, answers, "copy"));
      forms.forEach((form, cells) ->
          seconds.computeIfAbsent(form, name -> new double[rounds])[slot] = time(cells, chosen));
    }
    return report(seconds, copying);
  }

  private static String ask(Process reference, BufferedReader answers, String line)
      throws IOException {
    reference.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    reference.getOutputStream().flush();
    return answers.readLine();
  }

  private double time(UnaryOperator<DatasetBuilder> cells, int[] expected) {
    long start = System.nanoTime();
    int[] chosen;
    try (Dataset dataset = cells.apply(Dataset.builder()).labels(labels).build()) {
      chosen = new Selector().select(dataset).indices();
    }
    double seconds = (System.nanoTime() - start) * 1e-9;
    if (!Arrays.equals(chosen, expected)) {
      throw new AssertionError(
          "Java chose " + Arrays.toString(chosen) + " and C " + Arrays.toString(expected));
    }
    return seconds;
  }

  /** Returns whether every form is within its limit. */
  private static boolean report(Map<String, double[]> seconds, double[] copying) {
    int rounds = copying.length;
    System.out.printf("Java %s against C on %,d x %d, %s, %d threads, median of %d rounds%n",
        Runtime.version().feature(), ROWS, COLUMNS, Gbfrs.instructionSet(),
        Runtime.getRuntime().availableProcessors(), rounds);
    double[] inC = seconds.get("C");
    boolean met = true;
    for (String form : seconds.keySet()) {
      double[] times = seconds.get(form);
      boolean copied = !form.equals("C") && !form.equals(IN_PLACE);
      double ratio =
          median(IntStream.range(0, rounds).mapToDouble(i -> times[i] / inC[i]).toArray());
      double limit = TARGET + median(
          IntStream.range(0, rounds).mapToDouble(i -> copied ? copying[i] / inC[i] : 0).toArray());
      System.out.printf("  %-14s %7.1f ms  %.3f x C, at most %.3f%s%n", form, 1000 * median(times),
          ratio, limit, ratio > limit ? "  (above the target)" : "");
      met &= ratio <= limit;
    }
    System.out.printf("  %-14s %7.1f ms%n", "a plain copy", 1000 * median(copying));
    return met;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
