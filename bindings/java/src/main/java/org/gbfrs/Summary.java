package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_summary_add;
import static org.gbfrs.GbfrsNative.gbfrs_summary_expect_rows;
import static org.gbfrs.GbfrsNative.gbfrs_summary_from_arrow;
import static org.gbfrs.GbfrsNative.gbfrs_summary_from_bytes;
import static org.gbfrs.GbfrsNative.gbfrs_summary_merge;
import static org.gbfrs.GbfrsNative.gbfrs_summary_read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;

/**
 * All that {@link Method#ROBUST} needs of a table of any length: statistics of each column over
 * every row, and a bounded sample of the rows. Add batches to it or merge the summaries of parts,
 * and give it to {@link Selector#select(Summary)}. Each row is known by its number in the whole
 * table, so the selection is the same however the rows were split, and in any order of merging.
 *
 * <p>It holds native memory and is to be closed. Calls from several threads take turns.
 */
public final class Summary implements AutoCloseable {
  /** What {@link NativeMemory} counts for one: a full sample of a hundred columns. */
  private static final long USUAL_BYTES = 24 << 20;
  private static final AtomicLong MADE = new AtomicLong();

  private final long serial = MADE.getAndIncrement();
  private final Handle handle;
  private final Selector options;

  private Summary(Handle handle, Selector options) {
    this.handle = handle;
    this.options = options;
    handle.weigh(USUAL_BYTES);
  }

  /**
   * Begins an empty summary.
   *
   * @param selector its seed and maxRows decide the sample; its threads and listener serve batches
   * @param reading they apply to each batch, as those of {@link Dataset#builder(ReadOptions)} do
   * @return the summary, to be closed
   */
  public static Summary create(Selector selector, ReadOptions reading) {
    return make(selector, reading, GbfrsNative::gbfrs_summary_create);
  }

  /**
   * Summarizes a file without holding it in memory.
   *
   * @param file the table
   * @param selector its seed and maxRows decide the sample
   * @param reading how to read the file
   * @return the summary, to be closed
   * @throws IOException if it cannot be read
   */
  public static Summary read(Path file, Selector selector, ReadOptions reading) throws IOException {
    return Status.reading(file, () -> make(selector, reading,
        (settings, out) -> gbfrs_summary_read(Status.nameOf(file), settings, out)));
  }

  /**
   * Summarizes a stream of Arrow's C interface batch by batch. It takes the stream over, and
   * releases it.
   *
   * @param stream the address of an {@code ArrowArrayStream}, as its {@code memoryAddress()} gives
   * @param selector its seed and maxRows decide the sample
   * @param reading label, event, weights and counts name the stream's columns
   * @return the summary, to be closed
   */
  public static Summary fromArrow(long stream, Selector selector, ReadOptions reading) {
    return make(selector, reading,
        (settings, out) -> gbfrs_summary_from_arrow(stream, settings, out));
  }

  /**
   * Brings a summary back. Damaged bytes are refused.
   *
   * @param bytes what {@link #toBytes} gave
   * @return the summary, to be closed
   */
  public static Summary fromBytes(byte[] bytes) {
    NativeMemory.collectIfPiledUp();
    return new Summary(Handle.create("Summary", GbfrsNative::gbfrs_summary_free,
        out -> gbfrs_summary_from_bytes(bytes, bytes.length, out)), new Selector());
  }

  /**
   * Says how large the whole table is, before any batch is added. The summary of a part then keeps
   * only its share of the sample, which makes its bytes fewer. The selection stays the same.
   *
   * @param rows the rows of all parts that have a label, and a weight and count above 0
   * @return this summary
   */
  public Summary expectRows(long rows) {
    Status.check(get(summary -> gbfrs_summary_expect_rows(summary, rows)));
    return this;
  }

  /**
   * Adds the rows of a builder, and ends the builder. Unlike a dataset, they may be of one class.
   *
   * @param batch has the same columns as every other batch; its buffers are free again afterwards
   * @param firstRow the number of its first row in the whole table, from 0; with counts, the sum of
   *     the counts of all earlier rows
   * @return this summary
   */
  public Summary add(DatasetBuilder batch, long firstRow) {
    return batch.spendAsBatch(options, (data, both) -> add(data, firstRow, both));
  }

  /**
   * Adds the rows of a dataset.
   *
   * @param batch has the same columns as every other batch
   * @param firstRow the number of its first row in the whole table, from 0; with counts, the sum of
   *     the counts of all earlier rows
   * @return this summary
   */
  public Summary add(Dataset batch, long firstRow) {
    return batch.handle().get(data -> add(data, firstRow, options));
  }

  private Summary add(long data, long firstRow, Selector selector) {
    return get(summary -> {
      selector.run(settings -> gbfrs_summary_add(summary, data, firstRow, settings));
      return this;
    });
  }

  /**
   * Adds the rows of another summary, which stays as it is.
   *
   * @param other of other rows of the same table, made with the same options
   * @return this summary
   */
  public Summary merge(Summary other) {
    // The older is locked first, so that two merges in opposite directions cannot block each other.
    synchronized (serial < other.serial ? this : other) {
      Status.check(get(summary -> other.get(part -> gbfrs_summary_merge(summary, part))));
    }
    return this;
  }

  /**
   * Turns the summary into bytes, to be sent or stored.
   *
   * @return the bytes, which carry a version and a checksum
   */
  public byte[] toBytes() {
    return get(summary -> Outputs.bytes(GbfrsNative::gbfrs_summary_to_bytes, summary));
  }

  /**
   * Counts the rows that have been summarized.
   *
   * @return the count
   */
  public long rowCount() {
    return count("rows");
  }

  /**
   * Counts the rows of the sample.
   *
   * @return the count
   */
  public long sampledRowCount() {
    return count("sampled_rows");
  }

  /**
   * Counts the columns.
   *
   * @return all but the label
   */
  public int featureCount() {
    return Math.toIntExact(count("features"));
  }

  /** Frees the memory once calls in progress have ended. Closing again does nothing. */
  @Override
  public void close() {
    handle.close();
  }

  @Override
  public String toString() {
    return handle.isClosed()
        ? "Summary[closed]"
        : "Summary[" + rowCount() + " rows, " + featureCount() + " features]";
  }

  synchronized <T> T get(LongFunction<T> calls) {
    return handle.get(calls);
  }

  private long count(String what) {
    return get(summary -> Outputs.count(GbfrsNative::gbfrs_summary_count, summary, what));
  }

  private static Summary make(Selector selector, ReadOptions reading, Options.Maker call) {
    NativeMemory.collectIfPiledUp();
    Selector both = selector.joinedWith(reading);
    return new Summary(both.make("Summary", GbfrsNative::gbfrs_summary_free, call), both);
  }
}
