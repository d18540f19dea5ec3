package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Holds the measures to their definitions, worked out here from the balls' centres. */
class BallsTest {
  private static final int ROWS = 120;
  private static final int[] SUBSET = {0, 3};
  private static final double TOLERANCE = 1e-9;

  private final Selector selector = new Selector().method(Method.PAPER).purity(1);
  private final Dataset dataset = Fixtures.planted(ROWS, 4);
  private final Balls balls = selector.balls(dataset);

  @AfterEach
  void close() {
    dataset.close();
    balls.close();
  }

  @Test
  void partTheRows() {
    double[] column = dataset.values(1);
    double low = Arrays.stream(column).min().orElseThrow();
    double range = Arrays.stream(column).max().orElseThrow() - low;
    dataset.close();
    Set<Long> seen = new HashSet<>();
    for (Ball ball : balls) {
      assertEquals(ball.size(), ball.rows().length);
      assertEquals(1, ball.purity());
      assertEquals(ball.size() > 1, ball.radius() > TOLERANCE);
      assertEquals(String.valueOf(ball.label()), ball.className());
      double sum = 0;
      for (long row : ball.rows()) {
        assertTrue(seen.add(row));
        assertEquals(row % 2, ball.label());
        sum += (column[(int) row] - low) / range;
      }
      assertEquals(sum / ball.size(), ball.center()[1], TOLERANCE);
    }
    assertEquals(ROWS, seen.size());
    assertEquals(List.of("x1", "x2", "x3", "x4"), balls.coordinateNames());
    assertArrayEquals(new int[] {0, 1, 2, 3}, balls.coordinateFeatures());
    assertEquals(List.of("0", "1"), balls.classNames());
    assertEquals(List.of(), balls.warnings());
  }

  @Test
  void similarityIsOneLessTheDistance() {
    assertArrayEquals(each(ball -> 1 - distance(ball, balls.get(1), 2)),
        balls.similarity(SUBSET, 1), TOLERANCE);
    assertArrayEquals(each(ball -> 1 - distance(ball, balls.get(1), 9)),
        balls.similarity(SUBSET, 1, 9), TOLERANCE);
  }

  @Test
  void approximationsComeFromTheNearestBallOfClass() {
    assertArrayEquals(each(ball -> nearest(ball, 0, 2)), balls.lowerApproximation(SUBSET, 1),
        TOLERANCE);
    assertArrayEquals(each(ball -> 1 - nearest(ball, 1, 2)), balls.upperApproximation(SUBSET, 1),
        TOLERANCE);
    assertArrayEquals(each(ball -> nearest(ball, 1 - ball.label(), 2)),
        balls.positiveRegion(SUBSET), TOLERANCE);
  }

  @Test
  void dependencyIsTheWeightedPositiveRegion() {
    double sum =
        Arrays.stream(each(ball -> ball.size() * nearest(ball, 1 - ball.label(), 2))).sum();
    assertEquals(sum / ROWS, balls.dependency(SUBSET), TOLERANCE);
    assertEquals(balls.dependency(new int[] {0, 3, 2}) - balls.dependency(SUBSET, 3),
        balls.significance(SUBSET, 2), TOLERANCE);
  }

  @Test
  void refusesBadIndices() {
    assertThrows(IllegalArgumentException.class, () -> balls.dependency(new int[] {4}));
    assertThrows(IllegalArgumentException.class, () -> balls.similarity(SUBSET, -1));
    assertThrows(IllegalArgumentException.class, () -> balls.lowerApproximation(SUBSET, 2));
    assertThrows(IndexOutOfBoundsException.class, () -> balls.get(balls.size()));
  }

  @Test
  void areThoseThatSelectUses() {
    assertEquals(selector.select(dataset).selected(), selector.select(dataset, balls).selected());
    try (Dataset other = Fixtures.planted(ROWS + 2, 4)) {
      assertThrows(IllegalArgumentException.class, () -> selector.select(other, balls));
    }
  }

  @Test
  void reportAndPlot() {
    assertEquals(balls.size(),
        Fixtures.json(balls.report(ReportFormat.JSON)).getAsJsonArray("balls").size());
    assertTrue(balls.plot(dataset).contains("<svg"));
    String plot = balls.plot(dataset, 0, 3);
    assertTrue(plot.contains(">x1") && plot.contains(">x4"), plot);
  }

  private double[] each(Function<Ball, Double> measure) {
    return balls.toList().stream().mapToDouble(measure::apply).toArray();
  }

  private double nearest(Ball ball, int label, double parameter) {
    return balls.toList().stream().filter(other -> other.label() == label)
        .mapToDouble(other -> distance(ball, other, parameter)).min().orElseThrow();
  }

  private static double distance(Ball one, Ball other, double parameter) {
    return Math.sqrt(Arrays.stream(SUBSET)
        .mapToDouble(j -> Math.pow(one.center()[j] - other.center()[j], 2)).sum() / parameter);
  }
}
