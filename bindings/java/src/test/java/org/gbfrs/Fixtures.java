package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Tables and checks that the tests share. */
final class Fixtures {
  static final Path ROOT = Path.of(System.getProperty("gbfrs.root", "../.."));
  static final Path WINE = ROOT.resolve("examples/data/wine.csv");
  /** The column that tells the class in {@link #cells}. */
  static final int SIGNAL = 2;

  private Fixtures() {}

  /** Row i is of class i % 2. */
  static int[] labels(int rows) {
    return IntStream.range(0, rows).map(row -> row % 2).toArray();
  }

  /** Noise, but for one column that parts the classes. A float holds each cell exactly. */
  static double[][] cells(int rows, int columns) {
    Random random = new Random(7);
    double[][] cells = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      Arrays.setAll(cells[row], column -> random.nextInt(1024) / 1024.0);
      cells[row][SIGNAL] += 2 * (row % 2);
    }
    return cells;
  }

  static Dataset planted(int rows, int columns) {
    return Dataset.builder().matrix(cells(rows, columns)).labels(labels(rows)).build();
  }

  static double[] flat(double[][] cells) {
    return Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[] column(double[][] cells, int column) {
    return Arrays.stream(cells).mapToDouble(row -> row[column]).toArray();
  }

  /** What arrives when the value is serialized. */
  @SuppressWarnings("unchecked")
  static <T> T resent(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static void assertSameChoice(Selection expected, Selection found) {
    assertEquals(expected.names(), found.names());
    assertArrayEquals(expected.scores(), found.scores(), 1e-6);
  }

  static ByteBuffer direct(int bytes) {
    return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
  }

  static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  static void assertFails(Class<? extends Throwable> type, String part, Executable call) {
    String message = assertThrows(type, call).getMessage();
    assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
  }
}
