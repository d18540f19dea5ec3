package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.Map;

/** A row whose label may be wrong. */
public final class Suspect extends Value {
  private static final long serialVersionUID = 1L;

  private final long row;
  private final long line;
  private final String label;
  private final String suggested;
  private final double value;
  private final double suggestedValue;
  private final double score;

  Suspect(long row, long line, String label, String suggested, double value,
      double suggestedValue, double score) {
    this.row = row;
    this.line = line;
    this.label = label;
    this.suggested = suggested;
    this.value = value;
    this.suggestedValue = suggestedValue;
    this.score = score;
  }

  private Suspect(Fields fields) {
    this(fields.whole("row"), fields.whole("line"), fields.text("label"), fields.text("suggested"),
        fields.real("value"), fields.real("suggestedValue"), fields.real("score"));
  }

  /**
   * Restores the suspect from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the suspect
   */
  @JsonCreator
  public static Suspect fromMap(Map<String, ?> map) {
    return new Suspect(new Fields(map));
  }

  /**
   * The row's place in the whole table.
   *
   * @return the index, from 0
   */
  public long row() {
    return row;
  }

  /**
   * The row's line in its file.
   *
   * @return the line, from 1; 0 if the dataset came from no file
   */
  public long line() {
    return line;
  }

  /**
   * The label that the row has.
   *
   * @return the class's name, or the number or time as text; a censored time ends in "+"
   */
  public String label() {
    return label;
  }

  /**
   * The label that the features suggest.
   *
   * @return the class's name, or the number or time as text
   */
  public String suggested() {
    return suggested;
  }

  /**
   * The number or time that the row has.
   *
   * @return the value; NaN for classes
   */
  public double value() {
    return value;
  }

  /**
   * The number or time that the features suggest.
   *
   * @return the value; NaN for classes
   */
  public double suggestedValue() {
    return suggestedValue;
  }

  /**
   * How strongly the features disagree with the label.
   *
   * @return 0 to 1
   */
  public double score() {
    return score;
  }

  @Override
  Object[] fields() {
    return new Object[] {"row", row, "line", line, "label", label, "suggested", suggested,
        "value", value, "suggestedValue", suggestedValue, "score", score};
  }
}
