package org.gbfrs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void spellsFlagsAsSetters() {
    Map.of("give |set|header|yes| or |set|header|no|",
        "give ReadOptions.header(true) or ReadOptions.header(false)",
        "try |set|encoding|windows-1252|", "try ReadOptions.encoding(WINDOWS_1252)",
        "see |set|date_order||. Then", "see ReadOptions.dateOrder. Then",
        "(|set|label|| names another)", "(ReadOptions.label names another)",
        "Use |text|missing|a\"$1| if", "Use ReadOptions.missing(\"a\\\"$1\") if",
        "; |set|max_rows|all| covers", "; Selector.allRows() covers",
        "after |set|skip|3|", "after ReadOptions.skip(3)",
        "give |set|transpose|| and |set|labels|FILE|",
        "give ReadOptions.transpose(true) and ReadOptions.labels(FILE)",
        "option |name|max_features|| is 0", "option 'maxFeatures' is 0")
        .forEach((parts, spelled) ->
            assertEquals(spelled, Messages.inJava(parts.replace('|', '\037'))));
  }

  @Test
  void adviceOnSeveralTextsCanBeFollowed() {
    StringBuilder rows = new StringBuilder("dose,class\n'--,0\n\"a,\\b\",1\n");
    for (int row = 0; row < 60; row++) {
      rows.append(row * 1.5).append(',').append(row % 2).append('\n');
    }
    byte[] file = rows.toString().getBytes(ISO_8859_1);
    assertFails(GbfrsDataException.class, "ReadOptions.missing(\"'--\", \"a,\\\\b\")",
        () -> Dataset.read(file, new ReadOptions().header(true)));
    try (Dataset dataset =
        Dataset.read(file, new ReadOptions().header(true).missing("'--", "a,\\b"))) {
      assertEquals(2, dataset.missingCellCount());
    }
  }

  @Test
  void leavesTheUsersTextAlone() {
    for (String text : List.of("a --label b", "option 'max_rows'", "a--skip", "--x")) {
      assertFails(GbfrsOptionException.class, "no column '" + text + "'",
          () -> Dataset.read(Fixtures.WINE, new ReadOptions().ignore(text)));
    }
  }

  @Test
  void reachesErrorsAndWarnings() {
    assertFails(GbfrsOptionException.class, "ReadOptions.ignore",
        () -> Dataset.read(Fixtures.WINE, new ReadOptions().ignore("absent")));
    assertFails(GbfrsOptionException.class, "'maxFeatures'", () -> new Selector().maxFeatures(0));
    assertEquals("3", new Selector().option("maxFeatures", "3").get("max_features"));
    byte[] latin = "größe,class\n1,a\n2,b\n".getBytes(ISO_8859_1);
    try (Dataset dataset = Dataset.read(latin, new ReadOptions())) {
      Selection selection = new Selector().select(dataset);
      Selection loaded = Selection.fromJson(selection.report(ReportFormat.JSON));
      for (List<String> warnings
          : List.of(dataset.warnings(), selection.warnings(), loaded.warnings())) {
        assertTrue(warnings.toString().contains("encoding(WINDOWS_1252)"), warnings::toString);
      }
    }
  }
}
