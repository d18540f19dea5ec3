package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Predicting, on rows that are sold if their size is large or their colour is red. */
class ModelTest {
  private static final int ROWS = 600;

  private final double[] sizes = Fixtures.column(Fixtures.cells(ROWS, 3), 0);
  private final String[] colors =
      IntStream.range(0, ROWS).mapToObj(row -> row % 4 == 0 ? "red" : "c" + row % 4)
          .toArray(String[]::new);
  private final Selector selector = new Selector().features(2);
  private final GbfrsModel model = fit(features().labelName("state").labels(states()));

  @Test
  void predictsTablesAndSingleRowsAlike() throws Exception {
    Predictions all = model.predict(features());
    assertTrue(IntStream.range(0, ROWS).filter(row -> all.get(row).label().equals(states()[row]))
        .count() > 0.95 * ROWS);
    assertEquals(List.of(all.get(1).label(), model.classNames("state")),
        List.of(all.labels().get(1), all.classNames()));
    assertEquals(1, Arrays.stream(all.probabilities()[5]).sum(), 1e-6);
    PredictedValue one = model.predict(Map.of("color", colors[5], "size", sizes[5], "other", 1));
    assertArrayEquals(all.probabilities()[5], one.probabilities(), 1e-6);
    assertTrue(model.predict(Map.of("color", "red", "size", 0.1)).probability("sold") > 0.8);
    try (Connection database = DriverManager.getConnection("jdbc:h2:mem:")) {
      assertEquals(List.of("sold", "kept"), Jdbc.predict(database.createStatement().executeQuery(
          "SELECT * FROM (VALUES (0.1, 'red'), (0.1, 'c1')) AS t(size, color)"), model,
          new ReadOptions()).labels());
    }
  }

  @Test
  void takesGapsAndNewLevelsButNoAbsentColumn() {
    Map<String, Object> gap = new HashMap<>(Map.of("size", 0.9));
    assertFails(GbfrsDataException.class, "[color]", () -> model.predict(gap));
    assertFails(GbfrsDataException.class, "color",
        () -> model.predict(Dataset.builder().column("size", sizes)));
    gap.put("color", null);
    assertEquals(model.predict(gap), model.predict(Map.of("size", 0.9, "color", "teal")));
    assertEquals("sold", model.predict(gap).label());
  }

  @Test
  void predictsFiles(@TempDir Path folder) throws Exception {
    Path input = Files.writeString(folder.resolve("new.csv"), "color,size\nred,0.1\nc1,0.1\n");
    assertEquals(List.of("sold", "kept"), model.predict(input, new ReadOptions()).labels());
    model.predict(input, folder.resolve("out.csv"), new ReadOptions());
    assertArrayEquals(new String[] {"prediction", "sold", "kept"},
        Files.readAllLines(folder.resolve("out.csv")).stream().map(line -> line.split(",")[0])
            .toArray());
  }

  @Test
  void comesBackFromEveryFormOfStorage(@TempDir Path folder) throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    model.save(folder.resolve("model"));
    Predictions expected = model.predict(features());
    for (GbfrsModel copy : List.of(GbfrsModel.load(folder.resolve("model")), Fixtures.resent(model),
        mapper.readValue(mapper.writeValueAsString(model), GbfrsModel.class))) {
      assertEquals(expected, copy.predict(features()));
    }
    for (Object value : List.of(expected, expected.get(0))) {
      assertEquals(value, Fixtures.resent(value));
      assertEquals(value, mapper.readValue(mapper.writeValueAsString(value), value.getClass()));
    }
    byte[] bytes = model.toBytes();
    bytes[bytes.length / 2] ^= 1;
    assertThrows(GbfrsDataException.class, () -> GbfrsModel.fromBytes(bytes));
  }

  @Test
  void predictsNumbersFromSummaryAndRisksOfTimes() {
    double[] prices = Arrays.stream(sizes).map(size -> 100 + 50 * size).toArray();
    try (Summary summary = Summary.create(selector, new ReadOptions())) {
      summary.add(features().targetNumbers(prices), 0);
      assertArrayEquals(prices,
          selector.fit(summary, selector.select(summary)).predict(features()).values(), 5);
    }
    GbfrsModel risks = fit(features().targetNumbers(prices)
        .events(IntStream.range(0, ROWS).mapToDouble(row -> row % 3 == 0 ? 0 : 1).toArray()));
    assertTrue(risks.predict(Map.of("size", 0.1, "color", "c1")).value()
        > risks.predict(Map.of("size", 0.9, "color", "c1")).value());
  }

  @Test
  void predictsSeveralOutcomes() {
    GbfrsModel both = fit(Dataset.builder(new ReadOptions().outcomes("state", "price"))
        .column("size", sizes).column("color", colors).column("state", states())
        .column("price", Arrays.stream(sizes).map(size -> 100 + 50 * size).toArray()));
    assertEquals(List.of(Target.CLASS, Target.NUMBER),
        List.of(both.target("state"), both.target("price")));
    Map<String, PredictedValue> row = both.predictOutcomes(Map.of("size", 0.2, "color", "red"));
    assertEquals("sold", row.get("state").label());
    assertEquals(110, row.get("price").value(), 5);
    Predictions all = both.predict(features());
    assertEquals(100 + 50 * sizes[7], all.outcome("price").values()[7], 5);
    assertFails(IllegalStateException.class, "outcome(name)", all::labels);
  }

  private DatasetBuilder features() {
    return Dataset.builder().column("size", sizes).column("color", colors);
  }

  private String[] states() {
    return IntStream.range(0, ROWS)
        .mapToObj(row -> sizes[row] > 0.6 || row % 4 == 0 ? "sold" : "kept").toArray(String[]::new);
  }

  private GbfrsModel fit(DatasetBuilder table) {
    try (Dataset dataset = table.build()) {
      return selector.fit(dataset, selector.select(dataset));
    }
  }
}
