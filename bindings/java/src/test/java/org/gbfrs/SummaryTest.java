package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.gbfrs.Fixtures.assertSameChoice;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table is sorted by class and larger than the sample, and one row's label is wrong. */
class SummaryTest {
  private static final int ROWS = 2000;
  private static final int FLIPPED = 1717;

  private final Selector selector = new Selector().maxRows(300).features(2).seed(4);
  private final double[][] cells = Fixtures.cells(ROWS, 5);
  private final int[] labels = new int[ROWS];
  private final Selection expected;

  SummaryTest() {
    Arrays.sort(cells, Comparator.comparing(row -> row[Fixtures.SIGNAL] >= 2));
    Arrays.fill(labels, ROWS / 2, ROWS, 1);
    labels[FLIPPED] = 0;
    expected = selector.select(cells, labels);
  }

  @Test
  void partsMergedInAnyOrderGiveTheWholeTablesSelection() {
    try (Summary last = part(1500, ROWS);
        Summary first = part(0, 1);
        Summary middle = part(1, 700).add(batch(700, 1500), 700);
        Summary sent = Summary.fromBytes(middle.toBytes())) {
      last.merge(first).merge(sent);
      assertEquals(ROWS, last.rowCount());
      assertEquals(expected.sampledRowCount(), last.sampledRowCount());
      assertEquals("Summary[1499 rows, 5 features]", sent.toString());
      assertSameChoice(expected, selector.select(last));
    }
  }

  @Test
  void expectingTheRowsShrinksPart() {
    try (Summary plain = part(0, 200);
        Summary lean = empty().expectRows(100 * ROWS).add(batch(0, 200), 0)) {
      assertTrue(lean.toBytes().length < plain.toBytes().length);
    }
  }

  @Test
  void takesWholeDatasetAsBatch() {
    try (Dataset whole = batch(0, ROWS).build(); Summary summary = empty().add(whole, 0)) {
      assertSameChoice(expected, selector.select(summary));
    }
  }

  @Test
  void streamsFile(@TempDir Path folder) throws IOException {
    StringBuilder csv = new StringBuilder("x1,x2,x3,x4,x5,y\n");
    for (int row = 0; row < ROWS; row++) {
      Arrays.stream(cells[row]).forEach(cell -> csv.append(cell).append(','));
      csv.append(labels[row]).append('\n');
    }
    Path file = Files.writeString(folder.resolve("table.csv"), csv);
    ReadOptions reading = new ReadOptions().label("y");
    assertSameChoice(expected, selector.select(file, reading));
    assertEquals(Method.PAPER,
        new Selector().method(Method.PAPER).select(Fixtures.WINE, new ReadOptions()).method());
    try (Summary summary = Summary.read(file, selector, reading)) {
      Suspects suspects = selector.suspects(summary, selector.select(summary), 3);
      Suspect worst = suspects.worst(1).get(0);
      assertEquals(3, suspects.rows().length);
      assertEquals(List.of((long) FLIPPED, FLIPPED + 2L, "0", "1"),
          List.of(worst.row(), worst.line(), worst.label(), worst.suggested()));
    }
    assertThrows(NoSuchFileException.class, () -> selector.select(folder.resolve("no"), reading));
  }

  @Test
  void scorerFindsTheWrongLabelInItsBatch() throws Exception {
    Scorer scorer;
    try (Summary summary = part(0, ROWS)) {
      scorer = selector.scorer(summary, selector.select(summary));
    }
    Suspects suspects = scorer.score(batch(1700, 1800), 1700, selector);
    assertEquals(FLIPPED, suspects.worst(1).get(0).row());
    for (Scorer copy : List.of(Fixtures.resent(scorer), Scorer.fromBytes(scorer.toBytes()))) {
      try (Dataset rows = batch(1700, 1800).build()) {
        assertArrayEquals(suspects.scores(), copy.score(rows, 1700, selector).scores());
      }
    }
    double[] ofOneClass = scorer.score(batch(0, 2), Scorer.NEW_ROWS, selector).scores();
    assertTrue(ofOneClass[0] < 0.5 && ofOneClass[1] < 0.5, Arrays.toString(ofOneClass));
  }

  @Test
  void scoreFollowsTheRowAndNotItsPlace() {
    try (Summary summary = part(0, ROWS)) {
      Scorer scorer = selector.scorer(summary, selector.select(summary));
      double[] inPlace = scorer.score(batch(0, ROWS), 0, selector).scores();
      assertArrayEquals(Arrays.copyOfRange(inPlace, 1001, ROWS),
          scorer.score(batch(1001, ROWS), 0, selector).scores());
    }
  }

  @Test
  void refusesWhatDoesNotFit() {
    try (Summary summary = part(0, 100);
        Summary otherSeed = Summary.create(selector.seed(5), new ReadOptions())) {
      byte[] bytes = summary.toBytes();
      assertThrows(GbfrsDataException.class, () -> Scorer.fromBytes(bytes));
      bytes[bytes.length / 2] ^= 1;
      assertThrows(GbfrsDataException.class, () -> Summary.fromBytes(bytes));
      otherSeed.add(batch(100, 200), 100);
      assertFails(RuntimeException.class, "seed", () -> summary.merge(otherSeed));
      DatasetBuilder narrow = Dataset.builder().matrix(new double[2][3]).labels(new int[2]);
      assertFails(RuntimeException.class, "columns", () -> summary.add(narrow, 100));
      assertThrows(IllegalStateException.class, narrow::build);
      assertEquals(100, summary.rowCount());
    }
  }

  private Summary empty() {
    return Summary.create(selector, new ReadOptions());
  }

  private Summary part(int first, int end) {
    return empty().add(batch(first, end), first);
  }

  private DatasetBuilder batch(int first, int end) {
    return Dataset.builder().matrix(Arrays.copyOfRange(cells, first, end))
        .labels(Arrays.copyOfRange(labels, first, end));
  }
}
