package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.gbfrs.Fixtures.assertSameChoice;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Queries of an embedded H2 database. */
class JdbcTest {
  /** The tables of four columns have more than one batch. */
  private static final String LONG = " FROM SYSTEM_RANGE(1, 70000)";

  private final Selector selector = new Selector().features(1).maxRows(500);
  private final ReadOptions reading = new ReadOptions().label("y");
  private Connection database;

  @BeforeEach
  void open() throws SQLException {
    database = DriverManager.getConnection("jdbc:h2:mem:");
  }

  @AfterEach
  void close() throws SQLException {
    database.close();
  }

  @Test
  void takesEveryTypeOfColumn() throws SQLException {
    try (Dataset table = Jdbc.read(query("SELECT CAST(X AS BIGINT) * 3 AS whole,"
        + " CAST(X / 4.0 AS DECIMAL(9, 2)) AS price, CAST(X * 1.5 AS VARCHAR) AS amount,"
        + " DATE '1970-01-01' + CAST(X AS INT) AS due, TIMESTAMP '1970-01-02 06:00:00' AS moment,"
        + " NULLIF('0' || MOD(X, 2), '00') AS code, X > 2 AS flag, X'AB' AS photo, MOD(X, 2) AS y"
        + " FROM SYSTEM_RANGE(1, 4)"), reading.ignore("pho*"))) {
      assertEquals("[NUMERIC, NUMERIC, NUMERIC, NUMERIC, NUMERIC, NOMINAL, NOMINAL, NUMERIC]",
          table.features().stream().map(Feature::type).collect(Collectors.toList()).toString());
      assertArrayEquals(new double[] {3, 6, 9, 12}, table.values(0));
      assertArrayEquals(new double[] {0.25, 0.5, 0.75, 1}, table.values(1));
      assertArrayEquals(new double[] {1.5, 3, 4.5, 6}, table.values(2));
      assertArrayEquals(new double[] {1, 2, 3, 4}, table.values(3));
      assertArrayEquals(new double[] {1.25, 1.25, 1.25, 1.25}, table.values(4));
      assertArrayEquals(new double[] {0, Double.NaN, 0, Double.NaN}, table.values(5));
      List<Feature> features = table.features();
      assertEquals(List.of(true, List.of("01"), "ignored", List.of("1", "0")),
          List.of(features.get(3).holdsDates(), features.get(5).levels(), features.get(7).leftOut(),
              table.classNames()));
    }
  }

  @Test
  void streamsTheSelectionOfTheWholeTable() throws SQLException {
    String sql = "SELECT COS(X) AS noise, CAST(ROUND(SIN(X * 7), 4) AS VARCHAR) AS cause,"
        + " 1 + MOD(X, 2) AS n, SIN(X * 7) + COS(X * 3) / 9 AS y" + LONG;
    Selection streamed = Jdbc.select(query(sql), selector, reading.counts("n"));
    assertEquals(List.of(List.of("CAUSE"), Target.NUMBER, 105_000L),
        List.of(streamed.names(), streamed.target(), streamed.rowCount()));
    try (Dataset whole = Jdbc.read(query(sql), reading.counts("n"))) {
      assertSameChoice(selector.select(whole), streamed);
    }
  }

  @Test
  void saysWhatIsWrongWithResult() {
    assertFails(GbfrsDataException.class, "row 69000 of the column 'A' holds 'n/a'",
        () -> Jdbc.select(query("SELECT CASEWHEN(X = 69000, 'n/a', '1' || MOD(X, 9)) AS a,"
            + " 1 AS b, 2 AS c, MOD(X, 2) AS y" + LONG), selector, reading));
    assertFails(GbfrsDataException.class, "no rows",
        () -> Jdbc.select(query("SELECT 1 AS a, 2 AS y WHERE FALSE"), selector, reading));
    assertFails(GbfrsDataException.class, "'A' is of the type INTEGER ARRAY",
        () -> Jdbc.read(query("SELECT ARRAY[1] AS a, 2 AS y"), reading));
    assertFails(GbfrsException.class, "label",
        () -> Jdbc.read(query("SELECT 1 AS a, 2 AS b"), new ReadOptions()));
  }

  private ResultSet query(String sql) throws SQLException {
    return database.createStatement().executeQuery(sql);
  }
}
