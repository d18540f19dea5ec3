package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_guess_target;

import java.nio.DoubleBuffer;

/** What is predicted. */
public enum Target {
  // GENERATED: constants
  ;

  /**
   * Tells what {@link #AUTO} takes a file's column of these numbers for.
   *
   * @param labels one for each row; NaN where it has none
   * @return {@link #CLASS} or {@link #NUMBER}
   */
  public static Target guess(double[] labels) {
    CellMemory memory = new CellMemory("1");
    try {
      long values = memory.place(DoubleBuffer.wrap(labels));
      return Words.parse(Target.class, Outputs.text(
          (out, room, length) -> gbfrs_guess_target(values, labels.length, out, room, length)));
    } finally {
      memory.free();
    }
  }
}
