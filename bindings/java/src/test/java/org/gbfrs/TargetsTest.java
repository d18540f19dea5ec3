package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Numbers and survival times, and what a selection says of its certainty. */
class TargetsTest {
  private static final int ROWS = 400;
  private static final int CAUSE = 1;

  private final double[][] cells = Fixtures.cells(ROWS, 5);
  private final Selector selector = new Selector().folds(2);
  /** They fall from 20 to 10 as the cause rises. */
  private final double[] numbers =
      Arrays.stream(cells).mapToDouble(row -> 20 - 10 * row[CAUSE]).toArray();

  @Test
  void predictsNumbers() {
    double right = numbers[17];
    numbers[17] *= 10;
    try (Dataset dataset = Dataset.builder().matrix(cells).targetNumbers(numbers).build();
        Balls balls = selector.balls(dataset)) {
      assertArrayEquals(numbers, dataset.targetValues());
      Selection selection = selector.select(dataset);
      SelectedFeature first = selection.selected().get(0);
      assertEquals(List.of(CAUSE, -1), List.of(first.index(), first.direction()));
      Suspects suspects = selector.suspects(dataset, selection);
      Suspect worst = suspects.worst(1).get(0);
      assertEquals(List.of(17L, 10 * right), List.of(worst.row(), worst.value()));
      assertEquals(right, worst.suggestedValue(), 2);
      assertTrue(balls.toList().stream().allMatch(ball -> ball.value() >= 10));
      assertEquals(Collections.nCopies(4, Target.NUMBER),
          List.of(dataset.target(), selection.target(), suspects.target(), balls.target()));
    }
  }

  @Test
  void evaluatesNumbers() {
    try (Dataset dataset = Dataset.builder().matrix(cells).targetNumbers(numbers).build()) {
      EvaluationEntry entry = robustIn(selector.evaluate(dataset), Target.NUMBER);
      assertTrue(entry.r2() > 0.9 && entry.mae() < 1, entry::toString);
      assertEquals(Double.NaN, entry.accuracy());
    }
  }

  @Test
  void predictsSurvival() {
    boolean[] events = new boolean[ROWS];
    // Follow-up ends at random, and two rows in three are censored.
    Random random = new Random(3);
    for (int row = 0; row < ROWS; row++) {
      double end = row == 1 ? 21 : row == 0 ? 1 : 22.5 * random.nextDouble();
      events[row] = numbers[row] < end;
      numbers[row] = Math.min(numbers[row], end);
    }
    numbers[2] = Double.NaN;
    try (Dataset dataset =
        Dataset.builder().matrix(cells).targetSurvival(numbers, events).build()) {
      assertArrayEquals(new int[] {0, 1, -1}, Arrays.copyOf(dataset.labels(), 3));
      Selection selection = selector.select(dataset);
      SelectedFeature first = selection.selected().get(0);
      assertEquals(List.of(CAUSE, 1), List.of(first.index(), first.direction()));
      for (Suspect suspect : selector.suspects(dataset, selection).worst(ROWS)) {
        assertEquals(!events[(int) suspect.row()], suspect.label().endsWith("+"));
      }
      Evaluation evaluation = selector.judge(Selector.Judge.MODEL).evaluate(dataset);
      assertTrue(robustIn(evaluation, Target.SURVIVAL).concordance() > 0.8, evaluation::toString);
    }
    assertFails(IllegalArgumentException.class, "400 times, but 1 events",
        () -> Dataset.builder().targetSurvival(numbers, new boolean[1]));
  }

  @Test
  void tellsClassesFromNumbers() {
    assertEquals(Target.NUMBER, Target.guess(numbers));
    assertEquals(Target.CLASS, Target.guess(new double[] {1, 2, 1, Double.NaN, 2}));
    try (Dataset dataset = Dataset.builder(new ReadOptions().target(Target.NUMBER)).matrix(cells)
        .labels(numbers).build()) {
      assertArrayEquals(numbers, dataset.targetValues());
    }
  }

  @Test
  void saysHowSureItIs() {
    try (Dataset dataset = Fixtures.planted(ROWS, 5)) {
      Selection plain = selector.select(dataset);
      SelectedFeature first = plain.selected().get(0);
      assertTrue(first.dependency() > 0.5 && first.dependency() <= 1, first::toString);
      assertEquals(List.of(1, Double.NaN), List.of(first.direction(), first.pValue()));
      assertEquals(List.of("0", "1"), plain.classNames());
      assertEquals(0, plain.frequencies().length);
      assertEquals(1, selector.resamples(5).select(dataset).frequencies()[Fixtures.SIGNAL]);
      assertTrue(selector.fdr(0.01).select(dataset).selected().get(0).pValue() < 1e-3);
      Selection none = selector.fdr(0.001).exclude("x3").select(dataset);
      assertEquals(List.of(), none.names());
      assertEquals(0, none.apply(cells)[0].length);
    }
  }

  @Test
  void directionDoesNotFollowTheFirstRow() {
    for (int first : new int[] {0, 1}) {
      try (Dataset dataset = Dataset.builder()
          .matrix(Arrays.copyOfRange(cells, first, ROWS))
          .labels(Arrays.copyOfRange(Fixtures.labels(ROWS), first, ROWS)).build()) {
        SelectedFeature signal = selector.select(dataset).selected().get(0);
        assertEquals(List.of(1, "1"), List.of(signal.direction(), signal.highClass()));
      }
    }
  }

  @Test
  void namesTheHighLevelAndTestsEveryFeature() {
    String[] smokes = new String[ROWS];
    Arrays.setAll(smokes, row -> row % 2 == 0 ? "yes" : "no");
    String[] states = new String[ROWS];
    Arrays.setAll(states, row -> row % 2 == 0 == (row % 11 > 0) ? "ill" : "well");
    try (Dataset dataset = Dataset.builder().column("noise", Fixtures.column(cells, 0))
        .column("smokes", smokes).labels(states).build()) {
      Selection selection = selector.fdr(0.01).select(dataset);
      SelectedFeature first = selection.selected().get(0);
      assertEquals(List.of("yes", "ill"), List.of(first.highLevel(), first.highClass()));
      assertEquals(List.of(first.pValue(), first.adjustedPValue()),
          List.of(selection.pValues()[1], selection.adjustedPValues()[1]));
      assertTrue(selection.adjustedPValues()[0] > 0.01);
      assertEquals(0, selector.select(dataset).pValues().length);
    }
  }

  private static EvaluationEntry robustIn(Evaluation evaluation, Target target) {
    assertEquals(target, evaluation.target());
    return evaluation.entries().stream().filter(entry -> entry.method().equals("robust"))
        .findAny().orElseThrow();
  }
}
