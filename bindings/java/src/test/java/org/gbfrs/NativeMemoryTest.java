package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Each runs in a JVM whose heap is fixed and all in memory, so that what grows is native. */
@EnabledOnOs(OS.LINUX)
class NativeMemoryTest {
  private static final String[] FIXED_HEAP = {"-Xms48m", "-Xmx48m", "-XX:+AlwaysPreTouch"};

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("repeat")) {
      repeat();
    } else if (arguments[0].equals("forget")) {
      forget();
    } else {
      exceedCap();
    }
    System.out.println("passed");
  }

  @Test
  void staysFlatOverTenThousandCalls() throws Exception {
    assertTrue(ChildJvm.run(NativeMemoryTest.class, "repeat", FIXED_HEAP).contains("passed"));
  }

  @Test
  void runningOutIsAnException() throws Exception {
    assertTrue(ChildJvm.run(NativeMemoryTest.class, "cap", FIXED_HEAP).contains("passed"));
  }

  @Test
  void datasetsThatAreNeverClosedDoNotPileUp() throws Exception {
    assertTrue(ChildJvm.run(NativeMemoryTest.class, "forget", FIXED_HEAP).contains("passed"));
  }

  /** Kept, they would take 1,000 MB; and they make too little garbage to start a collection. */
  private static void forget() throws IOException {
    double[][] cells = new double[5000][500];
    int[] labels = Fixtures.labels(cells.length);
    long before = statusBytes("VmRSS");
    for (int round = 0; round < 50; round++) {
      DatasetBuilder builder = Dataset.builder().matrix(cells).labels(labels);
      if (round < 25) {
        builder.build();
      }
    }
    long growth = statusBytes("VmHWM") - before;
    assertTrue(growth < 400 << 20, "grew by " + growth + " bytes");
  }

  private static void repeat() throws IOException {
    IntStream.range(0, 1_000).forEach(NativeMemoryTest::useOnce);
    long before = statusBytes("RssAnon");
    IntStream.range(0, 10_000).forEach(NativeMemoryTest::useOnce);
    long growth = statusBytes("RssAnon") - before;
    System.out.println("grew by " + growth + " bytes");
    assertTrue(growth < 200 * 10_000);
  }

  /** A selection and a failure. Listeners that were held on to would fill the heap. */
  private static void useOnce(int round) {
    long[] ballast = new long[1000];
    Selector selector = new Selector().method(Method.PAPER).threads(1)
        .onProgress((stage, fraction) -> ballast[0]++);
    try (Dataset dataset = Fixtures.planted(16, 3)) {
      assertEquals(Fixtures.SIGNAL, selector.select(dataset).indices()[0]);
      if (round % 2 == 0) {
        selector.balls(dataset).close();
      } else {
        assertThrows(IllegalArgumentException.class,
            () -> Dataset.builder().matrix(new double[200][2]).labels(new String[] {"too few"}));
      }
    }
  }

  private static void exceedCap() throws Exception {
    // The rows are one array, and the columns lie over each other, so these cost the heap little.
    double[][] moreThanAnInt = new double[1_000_000][];
    Arrays.fill(moreThanAnInt, new double[4000]);
    int rows = 100_000;
    DoubleBuffer overlapping = DoubleBuffer.wrap(new Random(1).doubles(rows + 400).toArray());
    try (Dataset large = Dataset.builder().matrix(overlapping, rows, 400, 1, 1)
        .labels(Fixtures.labels(rows)).build()) {
      useOnce(0);
      String cap = "--as=" + (statusBytes("VmSize") + (100 << 20));
      assertEquals(0, new ProcessBuilder("prlimit", "--pid=" + ProcessHandle.current().pid(), cap)
          .start().waitFor());
      assertFails(GbfrsMemoryException.class, "32000000000 bytes",
          () -> Dataset.builder().matrix(moreThanAnInt));
      assertFails(GbfrsMemoryException.class, "memory",
          () -> new Selector().method(Method.PAPER).threads(1).select(large));
      assertEquals(rows, large.rowCount());
      useOnce(0);
    }
  }

  private static long statusBytes(String field) throws IOException {
    return 1024 * Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith(field + ":"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", ""))).sum();
  }
}
