package org.gbfrs.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.stream.DoubleStream;
import org.gbfrs.Target;

/** How often a numeric label has each of its values, which tells classes from a number. */
final class LabelCounts implements Serializable {
  private static final long serialVersionUID = 1L;
  /** A numeric label with more values than this is a number. It bounds what a task sends. */
  private static final int MOST_CLASSES = 10_000;
  /** About the most labels that {@link #guessTarget} writes out again. */
  private static final int MOST_LABELS = 1 << 20;

  /** Null once there are more than MOST_CLASSES. */
  private HashMap<Double, Long> counts = new HashMap<>();

  void add(Double label, long times) {
    if (counts != null) {
      counts.merge(label, times, Long::sum);
      counts = counts.size() > MOST_CLASSES ? null : counts;
    }
  }

  void merge(LabelCounts other) {
    if (other.counts == null) {
      counts = null;
    } else {
      other.counts.forEach(this::add);
    }
  }

  /**
   * Asks the library. Its rule looks at how many values there are and how many are rare, so it
   * makes no difference that common values are repeated less often than in the table.
   */
  Target guessTarget() {
    if (counts == null || counts.isEmpty()) {
      return Target.NUMBER;
    }
    long most = MOST_LABELS / counts.size();
    return Target.guess(counts.entrySet().stream()
        .flatMapToDouble(label ->
            DoubleStream.generate(label::getKey).limit(Math.min(label.getValue(), most)))
        .toArray());
  }
}
