package org.gbfrs;

/** A row whose label may be wrong. */
public final class Suspect extends Value {
  private final long row;
  private final long line;
  private final String label;
  private final String suggested;
  private final double score;

  Suspect(long row, long line, String label, String suggested, double score) {
    this.row = row;
    this.line = line;
    this.label = label;
    this.suggested = suggested;
    this.score = score;
  }

  /**
   * The row's place in the dataset.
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
   * @return the class's name
   */
  public String label() {
    return label;
  }

  /**
   * The label that the balls suggest.
   *
   * @return the class's name
   */
  public String suggested() {
    return suggested;
  }

  /**
   * How strongly the balls disagree with the label.
   *
   * @return 0 to 1
   */
  public double score() {
    return score;
  }

  @Override
  Object[] fields() {
    return new Object[] {"row", row, "line", line, "label", label, "suggested", suggested,
        "score", score};
  }
}
