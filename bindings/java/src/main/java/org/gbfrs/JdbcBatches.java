package org.gbfrs;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a query's result as batches of columns. */
final class JdbcBatches {
  /** Enough that a call's fixed cost vanishes, and few enough that boxed they take some 10 MB. */
  private static final int CELLS_IN_BATCH = 1 << 18;
  /** However wide the table, so many rows show what its columns hold. */
  private static final int LEAST_ROWS = 1000;

  private final ResultSet rows;
  private final List<JdbcColumn> columns = new ArrayList<>();
  private final Optional<JdbcColumn> counts;
  private boolean ended;
  private long rowsRead;
  private long firstRow;

  /** Reads every column. */
  JdbcBatches(ResultSet rows, ReadOptions reading) throws SQLException {
    this.rows = rows;
    ResultSetMetaData all = rows.getMetaData();
    for (int place = 1; place <= all.getColumnCount(); place++) {
      columns.add(new JdbcColumn(all, place, all.getColumnLabel(place), reading));
    }
    counts = find(reading.get("counts"));
  }

  /** Reads the columns of these names, which the driver finds in any letter case. */
  JdbcBatches(ResultSet rows, List<String> names, ReadOptions reading) throws SQLException {
    this.rows = rows;
    for (String name : names) {
      columns.add(new JdbcColumn(rows.getMetaData(), rows.findColumn(name), name, reading));
    }
    counts = Optional.empty();
  }

  int usualRows() {
    return Math.max(LEAST_ROWS, CELLS_IN_BATCH / columns.size());
  }

  /** The number of the batch's first row in a {@link Summary}. */
  long firstRow() {
    return firstRow;
  }

  /** Reads the next batch, of at most so many rows. Returns whether it has any. */
  boolean read(int most) throws SQLException {
    long first = rowsRead;
    while (rowsRead - first < most && !ended) {
      Call.checkInterrupt();
      ended = !rows.next();
      if (!ended) {
        for (JdbcColumn column : columns) {
          column.read(rows);
        }
        rowsRead++;
      }
    }
    if (rowsRead == 0) {
      throw new GbfrsDataException("the query's result has no rows");
    }
    columns.forEach(column -> column.endBatch(first));
    return rowsRead > first;
  }

  /** A summary must know at once whether the label is a number, so this batch has to tell. */
  ReadOptions withTargetSettled(ReadOptions reading) {
    boolean open = reading.get("target").equals("auto") && reading.get("event").isEmpty();
    boolean continuous = open && find(reading.get("label"))
        .filter(label -> label.isNumeric() && !label.isNamedIn(reading, "nominal"))
        .filter(label -> Target.guess(label.numbers()) == Target.NUMBER).isPresent();
    return continuous ? reading.target(Target.NUMBER) : reading;
  }

  /** Hands the batch over to a new builder. */
  DatasetBuilder take(ReadOptions options) {
    firstRow = counts.map(column -> firstRow + column.sum()).orElse(rowsRead);
    DatasetBuilder batch = Dataset.builder(options);
    columns.forEach(column -> column.moveTo(batch));
    return batch;
  }

  /** The column that an option names. The library itself refuses a name that fits none. */
  private Optional<JdbcColumn> find(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst()
        .or(() -> name.equals("first") || name.equals("last")
            ? Optional.of(columns.get(name.equals("first") ? 0 : columns.size() - 1))
            : columns.stream().filter(column -> column.name().equalsIgnoreCase(name)).findFirst());
  }
}
