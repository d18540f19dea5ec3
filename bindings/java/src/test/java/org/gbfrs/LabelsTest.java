package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabelsTest {
  @Test
  void refusesHalvesOfSurrogatePairs() {
    String high = "😀".substring(0, 1);
    String low = "😀".substring(1);
    for (String cut : List.of("b" + high, high + "b", low, low + high, "😀" + low)) {
      assertFails(IllegalArgumentException.class, "half of a surrogate pair",
          () -> table().labels(new String[] {"a", "a", "a", cut, cut, cut}));
      assertThrows(IllegalArgumentException.class, () -> table().featureNames(cut));
      assertThrows(IllegalArgumentException.class, () -> new Selector().include(cut));
    }
  }

  @Test
  void emptyTextIsNoLabel() {
    try (Dataset dataset = table().labels(new String[] {"a", "a", "b", "b", "", ""}).build()) {
      assertEquals(List.of("a", "b"), dataset.classNames());
      assertEquals(2, dataset.unlabeledRowCount());
    }
  }

  @Test
  void classWeightFindsNumberAsJavaPrintsIt() {
    try (Dataset dataset = table().labels(new double[] {0, 0, 0, 1, 1, 1}).build()) {
      assertEquals(new Selector().classWeight(Map.of("1", 2)).select(dataset).selected(),
          new Selector().classWeight(Map.of(String.valueOf(1.0), 2)).select(dataset).selected());
    }
  }

  @Test
  void longLabelsStayApart() {
    long big = 1234567890123456789L;
    try (Dataset dataset = table().labels(new long[] {5, 5, big, big, big + 1, big + 1}).build()) {
      assertEquals(List.of("5", "1234567890123456789", "1234567890123456790"),
          dataset.classNames());
    }
  }

  @Test
  void countsGiveWhatTheRowsWrittenOutGive() {
    double[][] cells = Fixtures.cells(60, 4);
    double[] counts = IntStream.range(0, 60).mapToDouble(row -> row % 3).toArray();
    int[] written = IntStream.range(0, 60)
        .flatMap(row -> IntStream.generate(() -> row).limit(row % 3)).toArray();
    Selector selector = new Selector().features(2);
    try (Dataset counted =
        Dataset.builder().matrix(cells).labels(Fixtures.labels(60)).counts(counts).build()) {
      assertArrayEquals(counts, counted.counts());
      Fixtures.assertSameChoice(
          selector.select(Arrays.stream(written).mapToObj(row -> cells[row])
              .toArray(double[][]::new), Arrays.stream(written).map(row -> row % 2).toArray()),
          selector.select(counted));
    }
  }

  @Test
  void comeFromSecondFileForTransposedTable(@TempDir Path folder) throws IOException {
    Path genes = Files.writeString(folder.resolve("genes.csv"),
        "gene,s1,s2,s3,s4\nTP53,1.5,2.5,3.5,4.5\nEGFR,8.5,6.5,7.5,5.5\n");
    Path samples = Files.writeString(folder.resolve("samples.csv"),
        "sample,state\ns4,ill\ns3,well\ns2,ill\ns1,well\n");
    try (Dataset dataset =
        Dataset.read(genes, new ReadOptions().transpose(true).labels(samples).label("state"))) {
      Feature egfr = dataset.features().get(dataset.featureCount() - 1);
      assertEquals("EGFR", egfr.name());
      assertArrayEquals(new double[] {8.5, 6.5, 7.5, 5.5}, dataset.values(egfr.index()));
      assertEquals(List.of("well", "ill"), dataset.classNames());
    }
  }

  private static DatasetBuilder table() {
    return Dataset.builder().column("a", new double[] {1.5, 2, 3, 4, 5, 6});
  }
}
