package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_scorer_from_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_scorer_score;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.io.Serializable;

/**
 * Scores the labels of a table that is too large for memory, batch by batch and on any machine;
 * {@link Selector#scorer} makes one. Immutable, safe to share among threads, and it needs no
 * closing. A row's score follows from its cells and its label, wherever the row stands.
 */
public final class Scorer implements Serializable {
  /** The first row of a batch whose rows need no numbers. */
  public static final long NEW_ROWS = -1;

  private static final long serialVersionUID = 1L;

  private final byte[] bytes;
  /** A serialized copy makes it again on first use. */
  private transient Handle handle;

  Scorer(Handle handle) {
    this.bytes = handle.get(scorer -> Outputs.bytes(GbfrsNative::gbfrs_scorer_to_bytes, scorer));
    this.handle = handle;
  }

  private Scorer(byte[] bytes) {
    this.bytes = bytes;
    this.handle = open(bytes);
  }

  /**
   * Brings a scorer back. Damaged bytes are refused.
   *
   * @param bytes what {@link #toBytes} gave
   * @return the scorer
   */
  @JsonCreator
  public static Scorer fromBytes(byte[] bytes) {
    return new Scorer(bytes.clone());
  }

  /**
   * Turns the scorer into bytes, to be sent or stored.
   *
   * @return the bytes, which carry a version and a checksum
   */
  @JsonValue
  public byte[] toBytes() {
    return bytes.clone();
  }

  /**
   * Scores the rows of a builder, and ends the builder. Unlike a dataset, they may be of one class.
   *
   * @param batch has the summary's columns; its buffers are free again afterwards
   * @param firstRow where {@link Suspects#rows()} begins, or {@link #NEW_ROWS} for 0
   * @param selector its threads and listener apply
   * @return a score and a suggested label for each row
   */
  public Suspects score(DatasetBuilder batch, long firstRow, Selector selector) {
    return batch.spendAsBatch(selector, (data, both) -> score(data, firstRow, both));
  }

  /**
   * Scores the rows of a dataset.
   *
   * @param batch has the summary's columns
   * @param firstRow where {@link Suspects#rows()} begins, or {@link #NEW_ROWS} for 0
   * @param selector its threads and listener apply
   * @return a score and a suggested label for each row
   */
  public Suspects score(Dataset batch, long firstRow, Selector selector) {
    return batch.handle().get(data -> score(data, firstRow, selector));
  }

  private Suspects score(long data, long firstRow, Selector selector) {
    return handle().get(scorer -> Suspects.make(selector,
        (options, out) -> gbfrs_scorer_score(scorer, data, firstRow, options, out)));
  }

  @Override
  public String toString() {
    return "Scorer[" + bytes.length + " bytes]";
  }

  private synchronized Handle handle() {
    if (handle == null) {
      handle = open(bytes);
    }
    return handle;
  }

  private static Handle open(byte[] bytes) {
    return Handle.create("Scorer", GbfrsNative::gbfrs_scorer_free,
        out -> gbfrs_scorer_from_bytes(bytes, bytes.length, out));
  }
}
