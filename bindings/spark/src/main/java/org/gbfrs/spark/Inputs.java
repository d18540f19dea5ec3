package org.gbfrs.spark;

import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;
import static org.gbfrs.spark.Columns.named;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.NumericType;
import org.gbfrs.GbfrsDataException;

/** The expressions that give a {@link Batch} its columns. One that is not used holds 1. */
final class Inputs {
  // Their places.
  static final int FEATURES = 0;
  static final int WEIGHT = 1;
  static final int COUNT = 2;
  static final int EVENT = 3;
  static final int ENTRY = 4;
  static final int GROUP = 5;
  static final int FIRST_LABEL = 6;

  private Inputs() {}

  /** Weights and counts are read only for {@code fitting}. Without labels, only features are. */
  static List<Column> of(Dataset<?> dataset, GbfrsParams params, List<Label> labels,
      boolean fitting) {
    boolean labelled = !labels.isEmpty();
    boolean grouped = labelled && Columns.has(dataset.schema(), params.getGroupCol());
    List<Column> inputs = new ArrayList<>(List.of(named(dataset, params.getFeaturesCol()),
        numbers(dataset, fitting ? params.getWeightCol() : ""),
        numbers(dataset, fitting ? params.getCountCol() : ""),
        labelled ? events(dataset, params) : lit(1.0),
        numbers(dataset, labelled ? params.getEntryCol() : ""),
        grouped ? named(dataset, params.getGroupCol()).cast("string") : lit(1.0)));
    for (Label label : labels) {
      inputs.add(named(dataset, label.name()).cast(label.isText() ? "string" : "double"));
    }
    return inputs;
  }

  /** A value that no row has is likely mistyped, and its events would be taken as censored. */
  static void checkEventValues(Dataset<?> dataset, GbfrsParams params) {
    for (String value : params.getEventValue()) {
      if (dataset.where(holds(dataset, params.getEventCol(), value)).isEmpty()) {
        throw new GbfrsDataException(
            "eventValue: no row of the column '" + params.getEventCol() + "' has '" + value + "'");
      }
    }
  }

  private static Column events(Dataset<?> dataset, GbfrsParams params) {
    String name = params.getEventCol();
    if (params.getEventValue().length == 0) {
      return numbers(dataset, name);
    }
    Column cell = named(dataset, name);
    Column happened = lit(false);
    for (String value : params.getEventValue()) {
      happened = happened.or(holds(dataset, name, value));
    }
    Column known = isNumeric(dataset, name)
        ? isnan(cell.cast("double")).equalTo(false)
        : cell.cast("string").notEqual("");
    return when(known, happened.cast("double"));
  }

  private static Column holds(Dataset<?> dataset, String name, String value) {
    if (!isNumeric(dataset, name)) {
      return named(dataset, name).cast("string").equalTo(value);
    }
    try {
      return numbers(dataset, name).equalTo(Double.valueOf(value));
    } catch (NumberFormatException notNumber) {
      return lit(false);
    }
  }

  private static boolean isNumeric(Dataset<?> dataset, String name) {
    return dataset.schema().apply(name).dataType() instanceof NumericType;
  }

  private static Column numbers(Dataset<?> dataset, String name) {
    return name.isEmpty() ? lit(1.0) : named(dataset, name).cast("double");
  }
}
