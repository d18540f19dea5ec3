package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ObjectInputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Java's own serialization. The Spark package's tests send the same values through Kryo. */
class SerializationTest {
  private final Selector selector = new Selector().folds(2).include("x1");
  private final Dataset dataset = Fixtures.planted(100, 4);

  @AfterEach
  void close() {
    dataset.close();
  }

  @Test
  void optionsKeepTheirValuesAndLoseTheirListener() throws Exception {
    ReadOptions reading = new ReadOptions().label("温度").missing("a,b", "c");
    assertEquals(reading, Fixtures.resent(reading));
    Selector sent = Fixtures.resent(selector.onProgress((stage, fraction) -> fail()));
    assertEquals(selector.select(dataset), sent.select(dataset));
  }

  @Test
  void plainResultsArriveEqual() throws Exception {
    Selection selection = selector.select(dataset);
    try (Balls balls = selector.balls(dataset)) {
      for (Object value : List.of(selection.selected(), selection.names(), dataset.features(),
          selection.featureNames(), balls.toList(), Gbfrs.options(),
          selector.suspects(dataset, selection).worst(3))) {
        assertEquals(value, Fixtures.resent(value));
      }
    }
    Evaluation evaluation = selector.evaluate(dataset);
    Evaluation sent = Fixtures.resent(evaluation);
    assertEquals(evaluation.entries(), sent.entries());
    assertEquals(evaluation.report(ReportFormat.SVG), sent.report(ReportFormat.SVG));
  }

  @Test
  void suspectsKeepEveryRow() throws Exception {
    Suspects suspects = selector.suspects(dataset, selector.select(dataset));
    Suspects sent = Fixtures.resent(suspects);
    assertEquals(suspects.worst(100), sent.worst(100));
    assertFails(IllegalStateException.class, "worst", () -> sent.report(1, ReportFormat.TEXT));
  }

  /** Version 1.0.0 wrote the stream, and printed these values, for the wine table and seed 7. */
  @Test
  void opensSelectionOfVersionOne() throws Exception {
    try (ObjectInputStream stream =
        new ObjectInputStream(getClass().getResourceAsStream("selection-1.0.ser"))) {
      Selection old = (Selection) stream.readObject();
      assertEquals(List.of("flavanoids", "alcohol", "hue", "proline", "color_intensity"),
          old.names());
      assertEquals(-0.7606826042861081, old.scores()[0]);
      assertEquals(0.7165395370449904, old.relevance()[6]);
      assertEquals(List.of(178L, 21L, 13, "best_size", "7", Target.CLASS),
          List.of(old.rowCount(), old.ballCount(), old.featureCount(), old.stopReason(),
              old.options().get("seed"), old.target()));
    }
  }

  /** Version 1.1.0 wrote the stream, and printed these values, for the wine table. */
  @Test
  void opensValuesOfVersionOneOne() throws Exception {
    try (ObjectInputStream stream = new ObjectInputStream(
        new GZIPInputStream(getClass().getResourceAsStream("values-1.1.ser.gz")))) {
      Selector given = new Selector().seed(7).fdr(0.1).maxFeatures(3).resamples(4).exclude("ash");
      assertEquals(given, stream.readObject());

      Selection old = (Selection) stream.readObject();
      assertEquals(List.of("proline", "flavanoids", "od280_od315"), old.names());
      assertEquals(List.of(178L, 21L, "max_features", given),
          List.of(old.rowCount(), old.ballCount(), old.stopReason(), old.options()));
      assertEquals(List.of("the option 'maxFeatures' keeps 3 of the 12 features that 'fdr' chose"),
          old.warnings());
      assertArrayEquals(new double[] {0.25, 0, 0, 0, 0, 0, 1, 0, 0, 0.25, 0, 0.5, 1},
          old.frequencies());

      SelectedFeature first = (SelectedFeature) stream.readObject();
      assertEquals(old.selected().get(0), first);
      assertEquals(List.of(-0.8623495771643821, 0.6925759447247815, 0.49582900676616976,
          4.283022179885534E-35),
          List.of(first.score(), first.relevance(), first.dependency(), first.pValue()));

      Evaluation evaluation = (Evaluation) stream.readObject();
      EvaluationEntry entry = evaluation.entries().get(1);
      assertEquals(List.of(178L, 2, 3, 0.9419475655430711, Double.NaN, 3.0, 0.5377777777777777),
          List.of(evaluation.rowCount(), evaluation.folds(), evaluation.repeats(),
              entry.accuracy(), entry.r2(), entry.features(), entry.stability()));

      assertEquals(0.04029446840286255, ((Suspects) stream.readObject()).worst(1).get(0).score());
    }
  }
}
