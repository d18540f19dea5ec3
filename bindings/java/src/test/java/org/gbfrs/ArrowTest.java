package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The streams come from src/test/cpp/arrow_producer.cpp, which dev.sh compiles. */
class ArrowTest {
  private static final int ROWS = 200;

  private final double[][] cells = Fixtures.cells(ROWS, 4);
  private final ReadOptions reading = new ReadOptions().label("x5");
  private final Selector selector = new Selector();

  private static native long streamOf(double[][] columns);

  private static native int releases();

  @BeforeAll
  static void loadProducer() {
    System.load(System.getProperty("gbfrs.arrowProducer"));
  }

  @Test
  void readsStreamByItsAddress() {
    try (Dataset dataset = Dataset.fromArrow(stream(), reading)) {
      assertEquals(1, releases());
      assertArrayEquals(Fixtures.column(cells, 1), dataset.values(1));
      assertArrayEquals(Fixtures.labels(ROWS), dataset.labels());
    }
  }

  @Test
  void summarizesStream() {
    try (Summary summary = Summary.fromArrow(stream(), selector, reading)) {
      assertEquals(1, releases());
      Fixtures.assertSameChoice(selector.select(cells, Fixtures.labels(ROWS)),
          selector.select(summary));
    }
  }

  @Test
  void releasesStreamThatItRefuses() {
    assertFails(GbfrsException.class, "absent",
        () -> Dataset.fromArrow(stream(), reading.label("absent")));
    assertEquals(1, releases());
    assertThrows(IllegalArgumentException.class, () -> Dataset.fromArrow(0, reading));
  }

  private long stream() {
    double[][] columns = new double[5][];
    Arrays.setAll(columns, column -> column < 4
        ? Fixtures.column(cells, column)
        : Arrays.stream(Fixtures.labels(ROWS)).asDoubleStream().toArray());
    return streamOf(columns);
  }
}
