package org.gbfrs;

import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * Takes the remaining rows of a query's result as a table. {@link ReadOptions#label} names the
 * label, and the other options name columns as they do in a file. The result stays open.
 *
 * <p>Numbers make a numeric column, as do dates and times (in days) and texts that all spell
 * numbers. Other texts and booleans make a nominal one. NULL is a missing cell.
 */
public final class Jdbc {
  private Jdbc() {}

  /**
   * Selects features. {@link Method#ROBUST} streams the rows, so they need not fit in memory.
   *
   * @param rows the result of a query
   * @param selector how to select
   * @param reading names the label
   * @return the chosen features, and why
   * @throws SQLException if the driver throws it
   */
  public static Selection select(ResultSet rows, Selector selector, ReadOptions reading)
      throws SQLException {
    if (selector.get("method").equals("robust")) {
      try (Summary summary = summarize(rows, selector, reading)) {
        return selector.select(summary);
      }
    }
    try (Dataset dataset = read(rows, reading)) {
      return selector.select(dataset);
    }
  }

  /**
   * Copies all the rows.
   *
   * @param rows the result of a query
   * @param reading names the label
   * @return the dataset, to be closed
   * @throws SQLException if the driver throws it
   */
  public static Dataset read(ResultSet rows, ReadOptions reading) throws SQLException {
    JdbcBatches batches = new JdbcBatches(rows, reading);
    batches.read(Integer.MAX_VALUE);
    return batches.take(reading).build();
  }

  /**
   * Summarizes the rows batch by batch. The first batch settles what its columns hold.
   *
   * @param rows the result of a query
   * @param selector its seed and maxRows decide the sample
   * @param reading names the label
   * @return the summary, to be closed
   * @throws SQLException if the driver throws it
   */
  public static Summary summarize(ResultSet rows, Selector selector, ReadOptions reading)
      throws SQLException {
    JdbcBatches batches = new JdbcBatches(rows, reading);
    boolean more = batches.read(batches.usualRows());
    Summary summary = Summary.create(selector, batches.withTargetSettled(reading));
    try {
      for (; more; more = batches.read(batches.usualRows())) {
        long firstRow = batches.firstRow();
        summary.add(batches.take(new ReadOptions()), firstRow);
      }
      return summary;
    } catch (Throwable failure) {
      summary.close();
      throw failure;
    }
  }

  /**
   * Predicts for all the rows.
   *
   * @param rows the result of a query, which needs no label
   * @param model its features are matched by name
   * @param reading its marks of missing cells apply
   * @return a prediction for each row
   * @throws SQLException if the driver throws it, as it does for a column that is missing
   */
  public static Predictions predict(ResultSet rows, GbfrsModel model, ReadOptions reading)
      throws SQLException {
    // A model without features must still be told how many rows there are.
    JdbcBatches batches = model.featureNames().isEmpty()
        ? new JdbcBatches(rows, reading)
        : new JdbcBatches(rows, model.featureNames(), reading);
    batches.read(Integer.MAX_VALUE);
    return model.predict(batches.take(reading));
  }
}
