package org.gbfrs;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** One column of a query's result, and its cells in the current batch. */
final class JdbcColumn {
  /** A leading zero marks a code, such as that of a postal district. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?((0|[1-9][0-9]{0,14})(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]{1,2})?");
  /** OTHER is a type of the database's own, such as an enum or a UUID. */
  private static final Set<Integer> TEXT_TYPES = Set.of(Types.CHAR, Types.VARCHAR,
      Types.LONGVARCHAR, Types.NCHAR, Types.NVARCHAR, Types.LONGNVARCHAR, Types.CLOB, Types.NCLOB,
      Types.OTHER);
  private static final Set<Integer> COMPOSITE_TYPES = Set.of(Types.ARRAY, Types.STRUCT, Types.BLOB,
      Types.LONGVARBINARY, Types.VARBINARY, Types.JAVA_OBJECT, Types.REF, Types.SQLXML);

  private final int place;
  private final String name;
  private final int type;
  private final boolean textual;
  private final boolean ignored;
  private final boolean nominal;
  private final List<String> missing;
  private final List<Object> pending = new ArrayList<>();
  private Object[] cells = {};
  /** Null until the first batch has settled it. */
  private Cells.Kind kind;

  JdbcColumn(ResultSetMetaData columns, int place, String name, ReadOptions reading)
      throws SQLException {
    this.place = place;
    this.name = name;
    this.type = columns.getColumnType(place);
    this.textual = TEXT_TYPES.contains(type);
    this.ignored = isNamedIn(reading, "ignore") && COMPOSITE_TYPES.contains(type);
    this.nominal = isNamedIn(reading, "nominal") || isNamedIn(reading, "ignore");
    this.missing = reading.items("missing");
    if (!ignored && COMPOSITE_TYPES.contains(type)) {
      throw new GbfrsDataException("the column '" + name + "' is of the type "
          + columns.getColumnTypeName(place) + ", which is no number, date or text; leave it out of"
          + " the query, or name it in ReadOptions.ignore");
    }
  }

  String name() {
    return name;
  }

  boolean isNumeric() {
    return kind != Cells.Kind.TEXT;
  }

  /** Whether a list of names and patterns takes it in. */
  boolean isNamedIn(ReadOptions reading, String option) {
    return reading.items(option).stream()
        .map(item -> Pattern.quote(item).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"))
        .anyMatch(pattern -> name.matches("(?ius)" + pattern));
  }

  void read(ResultSet row) throws SQLException {
    pending.add(ignored ? null : textual ? row.getString(place) : row.getObject(place));
  }

  /** Takes the cells that were read, the first of which is in this row of the result. */
  void endBatch(long firstRow) {
    cells = pending.toArray();
    pending.clear();
    if (kind == null) {
      kind = firstKind();
    }
    for (int row = 0; row < cells.length && isNumeric(); row++) {
      if (cells[row] instanceof String) {
        cells[row] = numberOf((String) cells[row], firstRow + row);
      }
    }
  }

  double[] numbers() {
    return Arrays.stream(cells).mapToDouble(Cells::number).toArray();
  }

  /** The sum of the batch's counts. One that is not valid is refused later, by the library. */
  long sum() {
    return isNumeric() ? Arrays.stream(numbers()).mapToLong(count -> (long) count).sum() : 0;
  }

  void moveTo(DatasetBuilder batch) {
    batch.column(name, cells, kind);
    cells = new Object[0];
  }

  private Cells.Kind firstKind() {
    if (type == Types.DATE || type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE) {
      return Arrays.stream(cells).anyMatch(String.class::isInstance)
          ? Cells.Kind.TEXT
          : Cells.Kind.DATE;
    }
    if (type == Types.BOOLEAN || type == Types.BIT) {
      return Cells.Kind.TEXT;
    }
    if (!textual) {
      return Cells.kindOf(name, cells);
    }
    String[] given = Arrays.stream(cells).filter(Objects::nonNull).map(String.class::cast)
        .filter(text -> !isMissing(text)).toArray(String[]::new);
    return !nominal && given.length > 0 && Arrays.stream(given).allMatch(JdbcColumn::isNumber)
        ? Cells.Kind.NUMBER
        : Cells.Kind.TEXT;
  }

  private Double numberOf(String text, long row) {
    if (isMissing(text)) {
      return null;
    }
    if (!isNumber(text)) {
      throw new GbfrsDataException("row " + (row + 1) + " of the column '" + name + "' holds '"
          + text + "', but its first rows hold numbers. If that marks a missing cell, list it in"
          + " ReadOptions.missing; or else name the column in ReadOptions.nominal");
    }
    return Double.valueOf(text);
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text.strip()).matches();
  }

  private boolean isMissing(String text) {
    return text.isBlank() || missing.contains(text.strip());
  }
}
