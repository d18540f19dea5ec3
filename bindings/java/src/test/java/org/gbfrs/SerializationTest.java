package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ObjectInputStream;
import java.util.List;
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
}
