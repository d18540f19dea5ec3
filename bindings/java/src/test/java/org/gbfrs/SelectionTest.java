package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectionTest {
  private static final int ROWS = 200;
  private static final List<String> NAMES = List.of("größe", "a\"b", "温度😀", "noise", "twin");

  private final Selection selection = select();

  @TempDir
  Path folder;

  /** The last column nearly repeats the one that tells the class. */
  private static Selection select() {
    double[][] cells = Fixtures.cells(ROWS, 5);
    for (double[] row : cells) {
      row[4] = row[Fixtures.SIGNAL] + row[4] / 100;
    }
    cells[0][0] = Double.NaN;
    try (Dataset dataset = Dataset.builder().matrix(cells)
        .featureNames(NAMES.toArray(String[]::new)).labels(Fixtures.labels(ROWS)).labelName("y")
        .build()) {
      return new Selector().include("温度😀", "größe").features(2).seed(3).select(dataset);
    }
  }

  @Test
  void appliesInEitherOrderAndToOneRowByNames() {
    double[][] cells = Fixtures.cells(200, 4);
    Selection chosen =
        new Selector().features(2).exclude("x2", "x4").select(cells, Fixtures.labels(200));
    assertArrayEquals(new int[] {2, 0}, chosen.indices());
    assertArrayEquals(new int[] {0, 2}, chosen.indicesInColumnOrder());
    double[][] row = {{10, 11, 12, 13}};
    assertArrayEquals(new double[] {12, 10}, chosen.apply(row)[0]);
    assertArrayEquals(new double[] {10, 12}, chosen.applyInColumnOrder(row)[0]);
    assertEquals("{x3=c, x1=a}", chosen.apply(Map.of("X1", "a", "x2", "b", "x3", "c")).toString());
    Fixtures.assertFails(GbfrsDataException.class, "[x3]", () -> chosen.apply(Map.of("x1", 1)));
  }

  @Test
  void explainsItself() {
    assertEquals(List.of("温度😀", "größe"), selection.names());
    assertArrayEquals(new int[] {2, 0}, selection.indices());
    assertEquals(NAMES, selection.featureNames());
    assertEquals(Method.ROBUST, selection.method());
    assertEquals("features", selection.stopReason());
    assertEquals("y", selection.labelName());
    assertEquals("3", selection.options().get("seed"));
    assertEquals(List.of(200L, 0L, 0L, 1L), List.of(selection.rowCount(),
        selection.sampledRowCount(), selection.unlabeledRowCount(), selection.missingCellCount()));
    assertTrue(selection.ballCount() >= 2);
    assertTrue(selection.relevance()[2] > selection.relevance()[3]);
    SelectedFeature first = selection.selected().get(0);
    assertEquals(
        List.of(2, "温度😀", FeatureType.NUMERIC, selection.scores()[0], selection.relevance()[2]),
        List.of(first.index(), first.name(), first.type(), first.score(), first.relevance()));
    assertEquals(List.of("twin"), first.standIns());
    assertTrue(selection.warnings().toString().contains("温度😀"), "it predicts perfectly");
  }

  @Test
  void cannotBeChanged() {
    selection.relevance()[0] = -1;
    assertNotEquals(-1, selection.relevance()[0]);
    assertThrows(UnsupportedOperationException.class, () -> selection.selected().clear());
    assertThrows(UnsupportedOperationException.class, () -> selection.featureNames().clear());
  }

  @Test
  void everyMethodFindsTheSignalInMatrix() {
    double[][] cells = Fixtures.cells(60, 4);
    for (Method method : Method.values()) {
      Selection found = new Selector().method(method).select(cells, Fixtures.labels(60));
      assertEquals("x3", found.names().get(0), method::toString);
      assertEquals(method, found.method());
    }
    String[] labels = IntStream.range(0, 60).mapToObj(row -> "c" + row % 2).toArray(String[]::new);
    assertEquals("x3", new Selector().select(cells, labels).names().get(0));
  }

  @Test
  void reportsInEveryFormat() throws IOException {
    for (ReportFormat format : ReportFormat.values()) {
      assertTrue(selection.report(format).contains("温度😀"), format::toString);
    }
    assertEquals(selection.scores()[1], Fixtures.json(selection.report(ReportFormat.JSON))
        .getAsJsonArray("selected").get(1).getAsJsonObject().get("score").getAsDouble());
    Path picture = folder.resolve("größe.svg");
    Gbfrs.saveReport(selection.report(ReportFormat.SVG), picture);
    assertEquals(selection.report(ReportFormat.SVG), Files.readString(picture));
  }

  @Test
  void survivesSavingAndSerializing() throws Exception {
    Path file = folder.resolve("温度😀.json");
    selection.save(file);
    assertIsTheSelection(Selection.load(file));
    assertIsTheSelection(Selection.fromJson(Files.readString(file)));
    assertIsTheSelection(Fixtures.resent(selection));
  }

  @Test
  void saysWhyItCannotBeSavedOrLoaded() {
    assertFails(IOException.class, "absent", () -> selection.save(folder.resolve("absent/s.json")));
    assertFails(IOException.class, "absent", () -> Selection.load(folder.resolve("absent.json")));
    assertThrows(GbfrsDataException.class, () -> Selection.fromJson("{"));
    assertFails(GbfrsDataException.class, "99",
        () -> Selection.fromJson("{\"format_version\": 99}"));
  }

  @Test
  void appliesToFilesByName() throws IOException {
    Path input =
        Files.writeString(folder.resolve("in.csv"), "温度😀,z,größe,y\n1.50,2,3,a\n4,5,6,b\n");
    Path output = folder.resolve("out.csv");
    selection.apply(input, output);
    assertEquals(List.of("温度😀,größe,y", "1.50,3,a", "4,6,b"), Files.readAllLines(output));
    assertFails(GbfrsDataException.class, "温度😀", () -> selection.apply(Fixtures.WINE, output));
    assertThrows(IOException.class, () -> selection.apply(folder.resolve("absent.csv"), output));
    assertEquals(3, Files.readAllLines(output).size());
  }

  @Test
  void appliesToMatricesByPlace() {
    assertArrayEquals(new double[][] {{3, 1}, {8, 6}},
        selection.apply(new double[][] {{1, 2, 3, 4, 5}, {6, 7, 8, 9, 10}}));
    assertFails(IllegalArgumentException.class, "row 0 has 3 columns",
        () -> selection.apply(new double[1][3]));
  }

  private void assertIsTheSelection(Selection loaded) {
    assertEquals(selection, loaded);
    assertEquals(selection.selected(), loaded.selected());
    assertEquals(selection.options(), loaded.options());
    assertEquals(selection.warnings(), loaded.warnings());
    assertArrayEquals(selection.relevance(), loaded.relevance());
  }
}
