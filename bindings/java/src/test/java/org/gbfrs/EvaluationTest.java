package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  @Test
  void hasEntryForEachMethodAndNoise() {
    Evaluation evaluation;
    try (Dataset dataset = Fixtures.planted(90, 5)) {
      evaluation = new Selector().methods(Method.ROBUST, Method.FRS).features(1).folds(3).repeats(2)
          .labelNoise(0, 0.25).evaluate(dataset);
    }
    Map<String, EvaluationEntry> entries = evaluation.entries().stream().collect(
        Collectors.toMap(entry -> entry.method() + " " + entry.labelNoise(), entry -> entry));
    assertEquals(Set.of("all 0.0", "robust 0.0", "frs 0.0", "all 0.25", "robust 0.25", "frs 0.25"),
        entries.keySet());
    assertEquals(5, entries.get("all 0.0").features());

    EvaluationEntry clean = entries.get("robust 0.0");
    assertArrayEquals(new double[] {1, 0, 1, 0, 1, 0, 1, 0},
        new double[] {clean.accuracy(), clean.accuracySd(), clean.balancedAccuracy(),
            clean.balancedAccuracySd(), clean.features(), clean.featuresSd(), clean.stability(),
            clean.attributeNoise()},
        1e-12);
    assertArrayEquals(new double[] {0, 0, 1, 0, 0}, clean.frequencies());
    assertTrue(clean.seconds() > 0);

    assertEquals(90, evaluation.rowCount());
    assertEquals(List.of(5, 3, 2),
        List.of(evaluation.featureCount(), evaluation.folds(), evaluation.repeats()));
    for (ReportFormat format : ReportFormat.values()) {
      assertTrue(evaluation.report(format).contains("frs"), format::toString);
    }
  }
}
