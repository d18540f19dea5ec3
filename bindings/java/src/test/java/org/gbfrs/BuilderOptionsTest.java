package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A builder heeds the options that a file's reader does, or says that it does not. */
class BuilderOptionsTest {
  private static DatasetBuilder study(ReadOptions options) {
    return Dataset.builder(options)
        .column("dose", new double[] {0.5, -999, 2.5, 3.5})
        .column("died", new String[] {"dead", "alive", "dead", "alive"})
        .column("weight", new double[] {1, 2, 0.5, 1})
        .targetNumbers(new double[] {3, 9, 4, 7});
  }

  @Test
  void takesEventsWeightsAndMissingCells() {
    ReadOptions options = new ReadOptions().event("died").weights("weight").missing("-999");
    try (Dataset dataset = study(options).build()) {
      assertEquals(Target.SURVIVAL, dataset.target());
      assertArrayEquals(new double[] {1, 2, 0.5, 1}, dataset.weights());
      assertEquals(1, dataset.missingCellCount());
    }
  }

  @Test
  void warnsOfWhatItCannotUse() {
    try (Dataset dataset = study(new ReadOptions().header(true).counts("n")).build()) {
      String warnings = dataset.warnings().toString();
      assertTrue(warnings.contains("option 'header' is not used"), warnings);
      assertTrue(warnings.contains("option 'counts' is not used"), warnings);
    }
  }

  @Test
  void keepsDailyDates() {
    LocalDate start = LocalDate.of(2020, 1, 1);
    try (Dataset dataset = Dataset.builder()
        .dates("day", IntStream.range(0, 300).mapToObj(start::plusDays).toArray(LocalDate[]::new))
        .column("serial", IntStream.range(18262, 18562).toArray())
        .labels(IntStream.range(0, 300).map(row -> row % 2).toArray()).build()) {
      assertEquals(1, dataset.warnings().size());
      assertTrue(dataset.warnings().get(0).contains("row number: 'serial' ("));
    }
  }
}
