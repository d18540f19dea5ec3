package org.gbfrs;

import static org.gbfrs.Fixtures.assertSameChoice;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups, covariates, competing risks and several outcomes reach the library. */
class StudiesTest {
  private static final int ROWS = 600;
  private static final int VISITS = 20;

  private final double[][] cells = Fixtures.cells(ROWS, 6);
  private final Selector testing = new Selector().fdr(0.01);

  /** Each patient has cells and a label of their own, which are unrelated. */
  @Test
  void visitsOfOnePatientCountOnce() {
    double[][] visits = new double[ROWS][];
    Arrays.setAll(visits, row -> IntStream.of(0, 1, 3, 4, 5)
        .mapToDouble(column -> cells[row / VISITS][column] + cells[row][column] / 20).toArray());
    int[] patients = IntStream.range(0, ROWS).map(row -> row / VISITS).toArray();
    int[] labels = Arrays.stream(patients).map(patient -> patient % 2).toArray();
    String[] names = Arrays.stream(patients).mapToObj(Integer::toString).toArray(String[]::new);
    try (Dataset plain = Dataset.builder().matrix(visits).labels(labels).build();
        Dataset grouped = Dataset.builder().matrix(visits).labels(labels).groups(patients).build();
        Dataset named = Dataset.builder().matrix(visits).labels(labels).groups(names).build()) {
      assertEquals(ROWS / VISITS - 1, grouped.groups()[ROWS - 1]);
      assertTrue(testing.select(plain).names().size() > 0);
      assertEquals(List.of(), testing.select(grouped).names());
      assertSameChoice(new Selector().select(grouped), new Selector().select(named));
    }
  }

  @Test
  void featuresCountOnlyBesideTheCovariates() {
    try (Dataset table = Dataset.builder().column("age", each(row -> cells[row][0]))
        .column("wrinkles", each(row -> cells[row][0] + cells[row][1] / 4))
        .column("dose", each(row -> cells[row][3]))
        .targetNumbers(each(row -> 2 * cells[row][0] + cells[row][3] + cells[row][4])).build()) {
      assertTrue(testing.select(table).names().contains("wrinkles"));
      assertEquals(List.of("dose"), testing.adjust("age").select(table).names());
      assertTrue(new Selector().adjust("age").folds(2).evaluate(table).entries().stream()
          .anyMatch(entry -> entry.method().equals("covariates")));
    }
  }

  @Test
  void causeOfTheCompetingEventIsNotChosen() {
    Random random = new Random(1);
    double[] relapse = each(row -> -Math.log(random.nextDouble()) / Math.exp(3 * cells[row][0]));
    double[] death = each(row -> -Math.log(random.nextDouble()) / Math.exp(3 * cells[row][1]));
    String[] ends = new String[ROWS];
    Arrays.setAll(ends, row -> relapse[row] < death[row] ? "relapse" : "death");
    double[] entries = each(row -> row % 2 * 1e-9);
    try (Dataset table = Dataset.builder(new ReadOptions().eventValue("relapse")).matrix(cells)
        .targetNumbers(each(row -> Math.min(relapse[row], death[row]))).events(ends)
        .entries(entries).build()) {
      assertArrayEquals(entries, table.entries());
      assertEquals(List.of("x1"), testing.select(table).names());
    }
  }

  @Test
  void featuresNameTheOutcomesThatTheyServe() {
    double[] prices = each(row -> row == 3 ? Double.NaN : cells[row][0] + cells[row][5] / 9);
    try (Dataset table = Dataset.builder(new ReadOptions().outcomes("price", "kind").ignore("x6"))
        .matrix(cells).column("price", prices).column("kind", Fixtures.labels(ROWS)).build()) {
      assertArrayEquals(prices, table.outcomeValues(0));
      assertEquals(List.of("0", "1"), table.outcomeClassNames(1));
      Selection selection = new Selector().features(2).select(table);
      assertEquals(List.of(Target.SEVERAL, table.outcomeNames()),
          List.of(selection.target(), selection.outcomeNames()));
      assertArrayEquals(new int[] {0, Fixtures.SIGNAL}, selection.indicesInColumnOrder());
      selection.selected().forEach(feature ->
          assertEquals(List.of(feature.index() == 0 ? "price" : "kind"), feature.servedOutcomes()));
    }
  }

  @Test
  void suspectsSayWhenTheyCannotTell() {
    try (Dataset table = Dataset.builder().matrix(cells)
        .labels(new Random(1).ints(ROWS, 0, 2).toArray()).build()) {
      Selector selector = new Selector();
      List<String> warnings = selector.suspects(table, selector.select(table)).warnings();
      assertTrue(warnings.toString().contains("cannot tell"), warnings::toString);
    }
  }

  private static double[] each(IntToDoubleFunction cell) {
    return IntStream.range(0, ROWS).mapToDouble(cell).toArray();
  }
}
