package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetTest {
  private static final double NAN = Double.NaN;
  private static final String CSV = "größe;温度😀;art\n1,5;a;süß\n2,5;b;🍋\n?;a;süß\n4,25;b;🍋\n";

  @TempDir
  Path folder;

  @Test
  void keepsEveryKindOfColumn() {
    try (Dataset dataset = Dataset.builder(new ReadOptions().ignore("count"))
        .column("größe", new double[] {1.5, NAN, 3, 4, 5})
        .column("single", new float[] {2, 1, 2.5f, 0, 1})
        .column("count", new int[] {3, 1, 3, -1, 0})
        .column("温度😀", new String[] {"冷", "😀", null, "冷", "😀"})
        .column("flag", new boolean[] {false, true, true, false, true})
        .nominal("color", new int[] {0, 1, 0, 1, 1}, "red", "blue")
        .ordinal("size", new int[] {2, 0, 1, -1, 0}, "S", "M", "L")
        .labels(new String[] {"süß", "🍋", "süß", "🍋", null}).labelName("Geschmack")
        .weights(new double[] {1, 2, 3, 4, 5}).build()) {
      List<Feature> features = dataset.features();
      assertEquals(new Feature(0, "größe", FeatureType.NUMERIC, "", List.of(), false),
          features.get(0));
      assertEquals("ignored", features.get(2).leftOut());
      assertEquals(new Feature(3, "温度😀", FeatureType.NOMINAL, "", List.of("冷", "😀"), false),
          features.get(3));
      assertEquals(List.of("false", "true"), features.get(4).levels());
      assertEquals("Feature[index=5, name=color, type=NOMINAL, leftOut=, levels=[red, blue],"
          + " holdsDates=false]",
          features.get(5).toString());
      assertEquals(new Feature(6, "size", FeatureType.ORDINAL, "", List.of("S", "M", "L"), false),
          features.get(6));
      assertArrayEquals(new double[] {2, 1, 2.5, 0, 1}, dataset.values(1));
      assertArrayEquals(new double[] {0, 1, NAN, 0, 1}, dataset.values(3));
      assertArrayEquals(new double[] {0, 1, 1, 0, 1}, dataset.values(4));
      assertArrayEquals(new double[] {2, 0, 1, NAN, 0}, dataset.values(6));
      assertArrayEquals(new int[] {0, 1, 0, 1, -1}, dataset.labels());
      assertArrayEquals(new double[] {1, 2, 3, 4, 5}, dataset.weights());
      assertArrayEquals(new long[0], dataset.lines());
      assertEquals(List.of("süß", "🍋"), dataset.classNames());
      assertEquals("Geschmack", dataset.labelName());
      assertEquals(List.of(5L, 1L, 3L),
          List.of(dataset.rowCount(), dataset.unlabeledRowCount(), dataset.missingCellCount()));
      assertThrows(IllegalArgumentException.class, () -> dataset.values(7));
    }
  }

  @Test
  void takesEveryKindOfLabel() {
    assertLabels(List.of("-1", "1"), new int[] {0, 1, 0, 1},
        builder -> builder.labels(new int[] {-1, 1, -1, 1}));
    assertLabels(List.of("7", "3"), new int[] {0, 1, -1, 1},
        builder -> builder.labels(new double[] {7, 3, NAN, 3}));
    assertLabels(List.of("b", "a"), new int[] {0, 1, -1, 1},
        builder -> builder.labels(new int[] {1, 0, -1, 0}, new String[] {"a", "b"}));
  }

  @Test
  void keepsLongNames() {
    String name = "温度😀".repeat(500);
    try (Dataset dataset = Dataset.builder().matrix(Fixtures.cells(20, 3))
        .featureNames("a", "b", name).labels(Fixtures.labels(20)).build()) {
      assertEquals(name, dataset.features().get(2).name());
    }
  }

  @Test
  void refusesDataThatCannotBeUsed() {
    assertFails(GbfrsDataException.class, "größe", () -> Dataset.builder()
        .column("größe", new double[] {1, Double.POSITIVE_INFINITY, 2, 3})
        .labels(Fixtures.labels(4)).build());
  }

  @Test
  void builderEndsWithItsDatasetOrItsFailure() {
    DatasetBuilder built =
        Dataset.builder().matrix(Fixtures.cells(8, 3)).labels(Fixtures.labels(8));
    try (Dataset dataset = built.build()) {
      assertThrows(IllegalStateException.class, built::build);
      assertEquals(8, dataset.rowCount());
    }
    DatasetBuilder failed = Dataset.builder();
    assertThrows(IllegalArgumentException.class, () -> failed.featureNames("too", "many"));
    assertThrows(IllegalStateException.class, () -> failed.labelName("y"));
  }

  @Test
  void readsFilesStreamsAndBytes() throws IOException {
    ReadOptions options = new ReadOptions().label("art");
    byte[] bytes = CSV.getBytes(UTF_8);
    assertIsCsv(Dataset.read(Files.write(folder.resolve("größe 温度😀.csv"), bytes)));
    assertIsCsv(Dataset.read(bytes, options));
    assertIsCsv(Dataset.read(new ByteArrayInputStream(bytes), options));
    URI zip = URI.create("jar:" + folder.resolve("tables.zip").toUri());
    try (FileSystem archive = FileSystems.newFileSystem(zip, Map.of("create", "true"))) {
      assertIsCsv(Dataset.read(Files.write(archive.getPath("table.csv"), bytes), options));
    }
  }

  @Test
  void saysWhyFileCannotBeRead() {
    assertFails(IOException.class, "fehlt😀.csv", () -> Dataset.read(folder.resolve("fehlt😀.csv")));
    assertThrows(IOException.class, () -> Dataset.read(Path.of("-")));
    assertThrows(GbfrsDataException.class, () -> Dataset.read(new byte[0], new ReadOptions()));
    assertFails(GbfrsException.class, "'class'",
        () -> Dataset.read(Fixtures.WINE, new ReadOptions().label("clas")));
  }

  private static void assertLabels(List<String> names, int[] labels,
      UnaryOperator<DatasetBuilder> labeling) {
    try (Dataset dataset = labeling.apply(Dataset.builder().matrix(Fixtures.cells(4, 3))).build()) {
      assertEquals(names, dataset.classNames());
      assertArrayEquals(labels, dataset.labels());
    }
  }

  private static void assertIsCsv(Dataset dataset) {
    try (dataset) {
      assertEquals("温度😀", dataset.features().get(1).name());
      assertArrayEquals(new double[] {1.5, 2.5, NAN, 4.25}, dataset.values(0));
      assertEquals(List.of("süß", "🍋"), dataset.classNames());
      assertArrayEquals(new long[] {2, 3, 4, 5}, dataset.lines());
    }
  }
}
