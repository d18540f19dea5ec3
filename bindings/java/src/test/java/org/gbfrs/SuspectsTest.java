package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonArray;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuspectsTest {
  @Test
  void findsTheFlippedLabel() {
    double[][] cells = Fixtures.cells(200, 3);
    StringBuilder csv = new StringBuilder("noise,signal,y\n");
    for (int row = 0; row < cells.length; row++) {
      String label = row == 5 ? "" : row % 2 == 0 || row == 17 ? "süß" : "🍋";
      csv.append(cells[row][0] + "," + cells[row][Fixtures.SIGNAL] + "," + label + "\n");
    }
    Suspects suspects;
    try (Dataset dataset = Dataset.read(csv.toString().getBytes(UTF_8), new ReadOptions())) {
      suspects = new Selector().suspects(dataset, new Selector().select(dataset));
    }
    assertEquals(List.of(new Suspect(17, 19, "süß", "🍋", Double.NaN, Double.NaN,
        suspects.scores()[17])), suspects.worst(1));
    assertEquals(1, suspects.wrongLabels(), 1);
    assertEquals("🍋", suspects.classNames().get(suspects.suggested()[17]));
    assertEquals(Double.NaN, suspects.scores()[5]);
    assertEquals(-1, suspects.suggested()[5]);
    assertEquals(199, suspects.worst(1000).size());
    assertThrows(IllegalArgumentException.class, () -> suspects.worst(-1));

    JsonArray reported =
        Fixtures.json(suspects.report(20, ReportFormat.JSON)).getAsJsonArray("suspects");
    assertArrayEquals(suspects.worst(20).stream().mapToLong(Suspect::row).toArray(),
        reported.asList().stream().mapToLong(row -> row.getAsJsonObject().get("row").getAsLong())
            .toArray());
  }
}
