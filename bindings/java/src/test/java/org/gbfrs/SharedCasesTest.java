package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases that C, R, Java and C# all run, and the results that C got for them. */
class SharedCasesTest {
  private static final Gson GSON = new Gson();
  private static final Map<String, Class<? extends Exception>> ERRORS = Map.of(
      "argument", IllegalArgumentException.class,
      "option", GbfrsOptionException.class,
      "data", GbfrsDataException.class,
      "io", IOException.class);

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    JsonObject all = read("tests/cases/cases.json");
    JsonObject fromC = read("build/cases-from-c.json");
    assertFalse(all.getAsJsonArray("cases").isEmpty());
    return all.getAsJsonArray("cases").asList().stream().map(JsonElement::getAsJsonObject)
        .map(one -> {
          String name = one.get("name").getAsString();
          JsonObject table = all.getAsJsonObject("tables").getAsJsonObject(text(one, "table"));
          return dynamicTest(name, () -> check(one, table, fromC.getAsJsonObject(name)));
        });
  }

  private static void check(JsonObject one, JsonObject table, JsonObject fromC) throws IOException {
    if (one.has("error")) {
      JsonObject error = one.getAsJsonObject("error");
      assertFails(
          ERRORS.get(text(error, "status")), text(error, "contains"), () -> run(one, table, fromC));
      return;
    }
    assertNotNull(fromC, text(one, "name") + " has no result from C");
    Selection selection = run(one, table, fromC);
    expect(one.getAsJsonObject("expect"), selection);
    expect(fromC, selection);
  }

  private static void expect(JsonObject expected, Selection selection) {
    if (expected.has("selected")) {
      assertEquals(List.of(texts(expected, "selected")), selection.names());
    }
    if (expected.has("selected_set")) {
      assertEquals(Set.of(texts(expected, "selected_set")), Set.copyOf(selection.names()));
    }
    if (expected.has("scores")) {
      double tolerance = expected.has("tolerance") ? expected.get("tolerance").getAsDouble() : 1e-9;
      assertArrayEquals(numbers(expected, "scores"), selection.scores(), tolerance);
    }
    if (expected.has("stop_reason")) {
      assertEquals(text(expected, "stop_reason"), selection.stopReason());
    }
    if (expected.has("rows")) {
      assertEquals(expected.get("rows").getAsLong(), selection.rowCount());
    }
    if (expected.has("warning")) {
      String warnings = String.join("\n", selection.warnings());
      assertTrue(warnings.contains(text(expected, "warning")), warnings);
    }
  }

  /** Selects, and holds the model's first predictions to those of C where the case asks for it. */
  private static Selection run(JsonObject one, JsonObject table, JsonObject fromC)
      throws IOException {
    ReadOptions reading = new ReadOptions();
    Selector selector = new Selector();
    JsonObject options = one.has("options") ? one.getAsJsonObject("options") : new JsonObject();
    for (String name : options.keySet()) {
      boolean forReading = reading.toMap().containsKey(name);
      if (forReading) {
        reading = reading.option(name, text(options, name));
      }
      if (!forReading || selector.toMap().containsKey(name)) {
        selector = selector.option(name, text(options, name));
      }
    }
    if (one.has("batch_rows")) {
      ReadOptions ignoring = new ReadOptions().option("ignore", text(options, "ignore"));
      try (Summary summary = Summary.create(selector, ignoring)) {
        int size = one.get("batch_rows").getAsInt();
        for (int first = 0; first < rowsOf(table); first += size) {
          summary.add(columns(table, reading, first, first + size), first);
        }
        return selector.select(summary);
      }
    }
    try (Dataset dataset = table.has("file")
        ? Dataset.read(Fixtures.ROOT.resolve(text(table, "file")), reading)
        : build(table, reading)) {
      Selection selection = selector.select(dataset);
      if (one.has("predict")) {
        Predictions predictions = selector.fit(dataset, selection)
            .predict(Fixtures.ROOT.resolve(text(table, "file")), new ReadOptions());
        assertArrayEquals(numbers(fromC, "predictions"),
            firstOutputs(predictions, one.get("predict").getAsInt()), 1e-9);
      }
      return selection;
    }
  }

  private static double[] firstOutputs(Predictions predictions, int rows) {
    DoubleStream.Builder outputs = DoubleStream.builder();
    for (int row = 0; row < rows; row++) {
      for (String name : predictions.outcomeNames()) {
        Predictions outcome = predictions.outcome(name);
        if (outcome.classNames().isEmpty()) {
          outputs.add(outcome.values()[row]);
        } else {
          Arrays.stream(outcome.probabilities()[row]).forEach(outputs);
        }
      }
    }
    return outputs.build().toArray();
  }

  private static int rowsOf(JsonObject table) {
    return table.getAsJsonArray("columns").get(0).getAsJsonObject().getAsJsonArray("values").size();
  }

  private static DatasetBuilder columns(JsonObject table, ReadOptions reading, int first, int end) {
    DatasetBuilder builder = Dataset.builder(reading);
    for (JsonElement element : table.getAsJsonArray("columns")) {
      JsonObject column = element.getAsJsonObject();
      String name = text(column, "name");
      if (text(column, "type").equals("numeric")) {
        builder.column(name, Arrays.copyOfRange(numbers(column, "values"), first, end));
      } else if (text(column, "type").equals("nominal")) {
        builder.column(name, Arrays.copyOfRange(texts(column, "values"), first, end));
      } else {
        String[] levels = texts(column, "levels");
        builder.ordinal(name,
            Arrays.stream(texts(column, "values"), first, end)
                .mapToInt(Arrays.asList(levels)::indexOf).toArray(),
            levels);
      }
    }
    return builder;
  }

  private static Dataset build(JsonObject table, ReadOptions reading) {
    DatasetBuilder builder = columns(table, reading, 0, rowsOf(table));
    if (table.has("labels")) {
      builder.labels(texts(table, "labels"));
    }
    if (table.has("weights")) {
      builder.weights(numbers(table, "weights"));
    }
    return builder.build();
  }

  private static JsonObject read(String path) throws IOException {
    return Fixtures.json(Files.readString(Fixtures.ROOT.resolve(path)));
  }

  private static String text(JsonObject object, String key) {
    return object.get(key).getAsString();
  }

  private static String[] texts(JsonObject object, String key) {
    return GSON.fromJson(object.get(key), String[].class);
  }

  private static double[] numbers(JsonObject object, String key) {
    return Arrays.stream(GSON.fromJson(object.get(key), Double[].class))
        .mapToDouble(number -> number == null ? Double.NaN : number).toArray();
  }
}
