package org.gbfrs.spark;

import static org.gbfrs.spark.Tables.assertFails;
import static org.gbfrs.spark.Tables.assertSameChoice;
import static org.gbfrs.spark.Tables.commandLine;
import static org.gbfrs.spark.Tables.selector;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.gbfrs.GbfrsDataException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Groups, order, covariates and outcomes give the command line's choice, from uneven parts. */
@Timeout(900)
class StudiesTest {
  private final Dataset<Row> table = Tables.table(0, 3, 1111, 5000);

  @Test
  void groupsMaySpanPartitions() throws Exception {
    Dataset<Row> grouped = table.selectExpr("*", "id % 700 AS patient");
    assertSameChoice(
        commandLine(grouped, "label,patient", "--group", "patient", "--adjust", "main"),
        selector().setGroupCol("patient").setAdjust(new String[] {"main"}).fit(grouped));
  }

  @Test
  void rowsMayBeInOrderAndColumnsTogether() throws Exception {
    assertSameChoice(commandLine(table, "number", "--ordered", "--together", "*t"),
        selector().setLabelCol("number").setOrdered(true).setTogether(new String[] {"*t"})
            .fit(table));
  }

  @Test
  void takesEventValuesAndEntries() throws Exception {
    Dataset<Row> times = table.selectExpr("features", "4 - number AS time", "id % 4 / 10 AS start",
        "elt(1 + id % 3, 'relapse', 'lost', 'other') AS end").where("time > start");
    GbfrsSelector selector = selector().setLabelCol("time").setEventCol("end").setEntryCol("start");
    assertSameChoice(commandLine(times, "time,end,start", "--event", "end", "--entry", "start",
        "--event-value", "relapse,other"),
        selector.setEventValue(new String[] {"relapse", "other"}).fit(times));
    assertFails(GbfrsDataException.class, "has 'relaps'",
        () -> selector.setEventValue(new String[] {"relaps", "other"}).fit(times));
  }

  @Test
  void servesAndPredictsSeveralOutcomes() throws Exception {
    Dataset<Row> both = table.selectExpr("features", "IF(id % 9 = 0, NULL, number) AS price",
        "IF(label = 1, 'sold', 'kept') AS state");
    GbfrsSelectorModel model = selector().setOutcomeCols(new String[] {"price", "state"})
        .setPredictionCol("p").setProbabilityCol("chances").fit(both);
    assertSameChoice(commandLine(both, "price,state", "--outcomes", "price,state"), model);
    Dataset<Row> predicted = model.transform(both);
    Row quality = predicted.selectExpr("corr(price, p.price)", "avg(int(state = p.state))").first();
    assertTrue(quality.getDouble(0) > 0.85 && quality.getDouble(1) > 0.85, quality::toString);
    AttributeGroup chances = AttributeGroup.fromStructField(predicted.schema().apply("chances"));
    assertEquals(List.of(2, 1), List.of(chances.size(), chances.indexOf("state=sold")));
  }

  @Test
  void warningsNameTheStagesParams() {
    assertEquals("see setGroupCol(\"id\") or setOrdered(true)",
        Settings.withParamNames("see ReadOptions.group(\"id\") or Selector.ordered(true)"));
  }
}
