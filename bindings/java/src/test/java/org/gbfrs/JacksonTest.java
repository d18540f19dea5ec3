package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Options and results through a plain ObjectMapper, and back. */
class JacksonTest {
  private final ObjectMapper mapper = new ObjectMapper();
  private final Selector selector = new Selector().folds(2).exclude("a,b", "x1").features(2);

  @Test
  void optionsComeBackAndCanBeWrittenByHand() throws IOException {
    for (Object options : List.of(selector, new ReadOptions().label("y").missing("a,b", "c"))) {
      assertEquals(options, resent(options));
    }
    assertEquals(new Selector().maxFeatures(3).prune(true).include("a,b"), mapper.readValue(
        "{\"maxFeatures\": 3, \"prune\": true, \"include\": [\"a,b\"]}", Selector.class));
  }

  @Test
  void resultsComeBackWhole() throws IOException {
    Selector plain = selector.exclude();
    try (Dataset table = Fixtures.planted(100, 4); Balls balls = plain.balls(table);
        Summary summary = Summary.create(plain, new ReadOptions()).add(table, 0)) {
      Selection selection = plain.select(table);
      JsonNode first = mapper.readTree(mapper.writeValueAsString(selection)).get("selected").get(0);
      assertEquals(List.of("x3", selection.selected().get(0).dependency()),
          List.of(first.get("name").asText(), first.get("dependency").asDouble()));
      Suspects suspects = plain.suspects(table, selection);
      Evaluation evaluation = plain.evaluate(table);
      for (Object value : List.of(selection, selection.selected().get(0), table.features().get(0),
          balls.get(0), suspects.worst(1).get(0), evaluation.entries().get(0))) {
        assertEquals(value, resent(value));
      }
      assertEquals(suspects.worst(100), resent(suspects).worst(100));
      assertEquals(evaluation.toMap(), resent(evaluation).toMap());
      assertEquals(evaluation.toString(), resent(evaluation).toString());
      Scorer scorer = plain.scorer(summary, selection);
      assertArrayEquals(scorer.toBytes(), resent(scorer).toBytes());
    }
  }

  @SuppressWarnings("unchecked")
  private <T> T resent(T value) throws IOException {
    return (T) mapper.readValue(mapper.writeValueAsString(value), value.getClass());
  }
}
