package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Columns of boxed values, and of numbers as texts. */
class CellsTest {
  private static final long LONG = 1L << 60;

  @Test
  void takesNumbersDatesAndCodes() {
    try (Dataset table = Dataset.builder()
        .column("long", new long[] {LONG, 1, 2, 3})
        .column("boxed", Arrays.asList(1, null, new BigDecimal("2.50"), Duration.ofHours(6)))
        .column("dates", new Object[] {LocalDate.of(1970, 1, 3), new Date(43_200_000),
            LocalDateTime.of(1969, 12, 31, 6, 0), OffsetDateTime.parse("1970-01-01T06:00+06:00")})
        .column("codes", new Long[] {LONG, LONG + 1, LONG, LONG + 1})
        .column("words", List.of(true, Method.FRS, 'c', 2.0))
        .labels(Fixtures.labels(4)).build()) {
      assertArrayEquals(new double[] {LONG, 1, 2, 3}, table.values(0));
      assertArrayEquals(new double[] {1, Double.NaN, 2.5, 0.25}, table.values(1));
      assertArrayEquals(new double[] {2, 0.5, -0.75, 0}, table.values(2));
      List<Feature> features = table.features();
      assertEquals(List.of(false, true),
          List.of(features.get(1).holdsDates(), features.get(2).holdsDates()));
      assertEquals(List.of("" + LONG, "" + (LONG + 1)), features.get(3).levels());
      assertEquals(List.of("true", "FRS", "c", "2"), features.get(4).levels());
    }
    assertFails(IllegalArgumentException.class, "row 1 of the column 'a' holds a int[]",
        () -> Dataset.builder().column("a", new Object[] {Instant.EPOCH, new int[1]}));
  }

  @Test
  void numbersGivenAsTextsAreNoIdentifiers() {
    int[] cents = new Random(1).ints(500, 2_000_000, 8_000_000).toArray();
    String[][] texts = new String[3][cents.length];
    Arrays.setAll(texts[0], row -> BigDecimal.valueOf(cents[row], 2).toString());
    Arrays.setAll(texts[1], row -> Integer.toString(1000 + 7 * row));
    Arrays.setAll(texts[2], row -> Integer.toString(row % 3));
    try (Dataset table = Dataset.builder().column("income", texts[0])
        .column("customer_id", texts[1]).column("region", texts[2])
        .labels(Arrays.stream(cents).map(amount -> amount < 4_200_000 ? 1 : 0).toArray()).build()) {
      assertArrayEquals(Arrays.stream(cents).mapToDouble(amount -> amount / 100.0).toArray(),
          table.values(0));
      assertEquals("identifier", table.features().get(1).leftOut());
      assertEquals(FeatureType.NOMINAL, table.features().get(2).type());
      assertEquals("income", new Selector().select(table).names().get(0));
    }
  }
}
