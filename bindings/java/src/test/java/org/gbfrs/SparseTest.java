package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseTest {
  private static final int ROWS = 300;
  private static final int COLUMNS = 8;

  /** The cells that are not 0, line by line. */
  private static final class Compressed {
    private final int[] starts;
    private final int[] indices;
    private final double[] values;

    Compressed(double[][] lines) {
      starts = new int[lines.length + 1];
      for (int line = 0; line < lines.length; line++) {
        starts[line + 1] = starts[line] + (int) stored(lines[line]).count();
      }
      indices = Arrays.stream(lines).flatMapToInt(Compressed::stored).toArray();
      values = Arrays.stream(Fixtures.flat(lines)).filter(cell -> cell != 0).toArray();
    }

    private static IntStream stored(double[] line) {
      return IntStream.range(0, line.length).filter(i -> line[i] != 0);
    }
  }

  private final double[][] cells = Arrays.stream(Fixtures.cells(ROWS, COLUMNS))
      .map(row -> Arrays.stream(row).map(cell -> cell < 0.7 ? 0 : cell).toArray())
      .toArray(double[][]::new);
  private final Compressed byRow = new Compressed(cells);
  private final Selector selector = new Selector().features(3);

  @Test
  void everyFormGivesTheDenseResult() {
    Compressed byColumn = new Compressed(IntStream.range(0, COLUMNS)
        .mapToObj(column -> Fixtures.column(cells, column)).toArray(double[][]::new));
    for (SparseLayout layout : SparseLayout.values()) {
      Compressed m = layout == SparseLayout.CSR ? byRow : byColumn;
      float[] floats = new float[m.values.length];
      IntStream.range(0, floats.length).forEach(i -> floats[i] = (float) m.values[i]);
      IntBuffer indices = Fixtures.direct(4 * floats.length + 4).asIntBuffer()
          .put(-1).put(m.indices).position(1);
      DoubleBuffer values =
          Fixtures.direct(8 * floats.length).asDoubleBuffer().put(m.values).flip();
      assertIsTable(Dataset.builder().sparse(layout, m.starts, m.indices, m.values, ROWS, COLUMNS));
      assertIsTable(Dataset.builder().sparse(layout, m.starts, m.indices, floats, ROWS, COLUMNS));
      assertIsTable(Dataset.builder().sparse(layout, m.starts, indices, values, ROWS, COLUMNS));
      assertIsTable(Dataset.builder()
          .sparse(layout, m.starts, indices, FloatBuffer.wrap(floats), ROWS, COLUMNS));
    }
  }

  @Test
  void directBuffersAreUsedInPlace() {
    DoubleBuffer values = Fixtures.direct(16).asDoubleBuffer().put(0, 1.5).put(1, 2.5);
    IntBuffer indices = Fixtures.direct(8).asIntBuffer().put(0, 0).put(1, 2);
    try (Dataset dataset = Dataset.builder()
        .sparse(SparseLayout.CSC, new int[] {0, 2}, indices, values, 4, 1)
        .labels(Fixtures.labels(4)).build()) {
      values.put(1, 7.5);
      indices.put(1, 3);
      assertArrayEquals(new double[] {1.5, 0, 0, 7.5}, dataset.values(0));
    }
  }

  @Test
  void selectsAmongMillionColumns() {
    int[] spread = Arrays.stream(byRow.indices).map(column -> column * 100_000).toArray();
    try (Dataset dataset = Dataset.builder()
        .sparse(SparseLayout.CSR, byRow.starts, spread, byRow.values, ROWS, 1_000_000)
        .labels(Fixtures.labels(ROWS)).build()) {
      Selection selection = selector.select(dataset);
      assertEquals("x200001", selection.names().get(0));
      assertEquals(1_000_000, selection.featureCount());
    }
  }

  @Test
  void refusesArraysThatDisagree() {
    assertRefused("needs one more than the 2 rows", new int[] {0, 2}, 0, 1);
    assertRefused("1 indices, but 2 values", new int[] {0, 1, 2}, 0);
    assertRefused("starts", new int[] {0, 1, 3}, 0, 1);
    assertRefused("starts", new int[] {0, 9, 2}, 0, 1);
    assertRefused("7", new int[] {0, 1, 2}, 0, 7);
  }

  private static void assertRefused(String message, int[] starts, int... indices) {
    assertFails(IllegalArgumentException.class, message, () -> Dataset.builder()
        .sparse(SparseLayout.CSR, starts, indices, new double[] {1, 2}, 2, 3)
        .labels(Fixtures.labels(2)).build());
  }

  private void assertIsTable(DatasetBuilder builder) {
    try (Dataset dataset = builder.labels(Fixtures.labels(ROWS)).build()) {
      assertEquals(byRow.values.length, dataset.sparseCellCount());
      assertArrayEquals(Fixtures.column(cells, 5), dataset.values(5));
      Fixtures.assertSameChoice(selector.select(cells, Fixtures.labels(ROWS)),
          selector.select(dataset));
    }
  }
}
