package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final int ROWS = 40;
  private static final int COLUMNS = 5;

  private final double[][] cells = Fixtures.cells(ROWS, COLUMNS);
  private final double[] flat = Fixtures.flat(cells);

  @Test
  void takesArrays() {
    assertCells(cells, builder -> builder.matrix(cells));
    assertCells(cells, builder -> builder.matrix(flat, ROWS, COLUMNS));
    assertCells(cells, builder -> builder.matrix(floats(flat), ROWS, COLUMNS));
    assertCells(cells, builder -> builder.matrix(floats(cells)));
  }

  @Test
  void takesBuffersInAnyOrderAndAtAnyPosition() {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      for (int offset : new int[] {0, 1, 8}) {
        for (ByteBuffer bytes : List.of(ByteBuffer.allocate(4000), Fixtures.direct(4000))) {
          DoubleBuffer doubles = bytes.order(order).position(offset).asDoubleBuffer();
          doubles.position(3).put(flat).flip().position(3);
          assertCells(cells, builder -> builder.matrix(doubles.asReadOnlyBuffer(), ROWS, COLUMNS));
          assertCells(cells, builder -> builder.matrix(doubles, ROWS, COLUMNS));
          assertEquals(3, doubles.position());
          FloatBuffer singles = bytes.asFloatBuffer();
          singles.position(3).put(floats(flat)).flip().position(3);
          assertCells(cells, builder -> builder.matrix(singles, ROWS, COLUMNS));
        }
      }
    }
  }

  @Test
  void takesColumnsOneAfterAnother() {
    double[] transposed = new double[flat.length];
    Arrays.setAll(transposed, i -> cells[i % ROWS][i / ROWS]);
    assertCells(cells,
        builder -> builder.matrix(DoubleBuffer.wrap(transposed), ROWS, COLUMNS, 1, ROWS));
    assertCells(cells,
        builder -> builder.matrix(FloatBuffer.wrap(floats(transposed)), ROWS, COLUMNS, 1, ROWS));
  }

  @Test
  void copiesLargeTablesWholeWithAnyNumberOfThreads() {
    double[][] large = Fixtures.cells(30_011, 41);
    assertCells(large, builder -> builder.matrix(large));
    assertCells(large, builder -> builder.matrix(floats(large)));
    assertCells(large, unused -> Dataset.builder(new ReadOptions().threads(5))
        .matrix(Fixtures.flat(large), large.length, 41));
    assertCells(large, builder -> {
      double[] reused = new double[large.length];
      IntStream.range(0, 41).forEach(column -> {
        Arrays.setAll(reused, row -> large[row][column]);
        builder.column("c" + column, reused);
      });
      return builder;
    });
  }

  @Test
  void usesDirectBufferInPlaceAndCopiesArray() {
    DoubleBuffer buffer = Fixtures.direct(flat.length * Double.BYTES).asDoubleBuffer().put(flat);
    DatasetBuilder builder = Dataset.builder().matrix(buffer.flip(), ROWS, COLUMNS).matrix(cells);
    buffer.put(0, 42);
    cells[0][0] = 42;
    try (Dataset dataset = builder.labels(Fixtures.labels(ROWS)).build()) {
      assertEquals(42, dataset.values(0)[0]);
      assertEquals(flat[0], dataset.values(COLUMNS)[0]);
    }
  }

  @Test
  void refusesRaggedAndEmptyArrays() {
    assertRefused("row 1 has 1 columns, but row 0 has 2",
        builder -> builder.matrix(new double[][] {{1, 2}, {3}}));
    assertRefused("row 1 has 3", builder -> builder.matrix(new float[][] {{1, 2}, {3, 4, 5}}));
    assertRefused("row 1 is null", builder -> builder.matrix(new double[][] {{1}, null}));
    assertRefused("no rows", builder -> builder.matrix(new double[0][]));
    assertRefused("no columns", builder -> builder.matrix(new double[3][0]));
    assertRefused("0 x 0", builder -> builder.matrix(new double[0], 0, 0));
    assertThrows(GbfrsDataException.class,
        () -> Dataset.builder().column("a", new double[0]).labels(new int[0]).build());
    assertThrows(NullPointerException.class, () -> Dataset.builder().matrix((double[][]) null));
  }

  @Test
  void refusesShapesThatLeaveTheBuffer() {
    DoubleBuffer six = Fixtures.direct(6 * Double.BYTES).asDoubleBuffer();
    assertRefused("6 values, not 2 x 2", builder -> builder.matrix(six, 2, 2));
    assertRefused("6 values, not 2 x 4", builder -> builder.matrix(six, 2, 4));
    assertRefused("-2 x -3", builder -> builder.matrix(six, -2, -3));
    assertRefused("too few", builder -> builder.matrix(six, 2, 3, 4, 1));
    assertRefused("negative", builder -> builder.matrix(six, 2, 3, -3, 1));
    assertRefused("4294967298", builder -> builder.matrix(six, (1L << 32) + 2, 3));
    assertRefused("too few", builder -> builder.matrix(six, 5, 1, 1L << 62, 1));
    assertRefused("lengths disagree", builder -> builder.matrix(cells).labels(new int[3]));
  }

  @Test
  void rowCountsReachTheLibraryIn64Bits() {
    DoubleBuffer one = Fixtures.direct(Double.BYTES).asDoubleBuffer();
    assertRefused("5000000000",
        builder -> builder.labels(new int[3]).matrix(one, 5_000_000_000L, 1, 0, 0));
  }

  private static void assertRefused(String part, UnaryOperator<DatasetBuilder> adding) {
    assertFails(IllegalArgumentException.class, part, () -> adding.apply(Dataset.builder()));
  }

  private static void assertCells(double[][] expected, UnaryOperator<DatasetBuilder> adding) {
    try (Dataset dataset =
        adding.apply(Dataset.builder()).labels(Fixtures.labels(expected.length)).build()) {
      assertEquals(expected[0].length, dataset.featureCount());
      IntStream.range(0, expected[0].length).forEach(column -> assertArrayEquals(
          Arrays.stream(expected).mapToDouble(row -> row[column]).toArray(),
          dataset.values(column)));
    }
  }

  private static float[] floats(double[] values) {
    float[] singles = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      singles[i] = (float) values[i];
    }
    return singles;
  }

  private static float[][] floats(double[][] rows) {
    return Arrays.stream(rows).map(MatrixTest::floats).toArray(float[][]::new);
  }
}
