package org.gbfrs;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/**
 * The native memory that one dataset borrows its numbers from: copies of arrays, and the caller's
 * direct buffers, which it keeps alive.
 */
final class CellMemory {
  /** Copies the items from {@code first} up to {@code end} to the start of a window. */
  private interface Piece {
    void copy(ByteBuffer window, int first, int end);
  }

  /** Two huge pages, so that threads seldom wait on each other's page faults. */
  private static final long PIECE_BYTES = 4 << 20;
  private static final long LARGEST_SHARED_BLOCK = 16 << 20;
  private static final long ALIGNMENT = 64;

  private final int threads;
  private final List<Long> blocks = new ArrayList<>();
  private final List<Buffer> borrowed = new ArrayList<>();
  private long allocated;
  private long next;
  private long room;

  /** Takes the value of the option "threads". */
  CellMemory(String threads) {
    this.threads = threads.equals("auto")
        ? Runtime.getRuntime().availableProcessors()
        : Integer.parseInt(threads);
  }

  /** The address of what remains in a buffer of doubles, floats or ints, or of a copy of it. */
  synchronized long place(Buffer values) {
    int width = values instanceof DoubleBuffer ? Double.BYTES : Float.BYTES;
    long base = values.isDirect() ? GbfrsNative.address_of(values) : 0;
    if (base != 0 && base % width == 0 && orderOf(values) == ByteOrder.nativeOrder()) {
      borrowed.add(values);
      return base + (long) values.position() * width;
    }
    Buffer source = values.slice();
    return fill(source.remaining(), width, (window, first, end) -> {
      Buffer part = source.duplicate().position(first).limit(end);
      if (part instanceof DoubleBuffer) {
        window.asDoubleBuffer().put((DoubleBuffer) part);
      } else if (part instanceof FloatBuffer) {
        window.asFloatBuffer().put((FloatBuffer) part);
      } else {
        window.asIntBuffer().put((IntBuffer) part);
      }
    });
  }

  /** The address of a copy, row by row. */
  synchronized long copy(double[][] rows, int columns) {
    return fill(rows.length, (long) columns * Double.BYTES, (window, first, end) -> {
      DoubleBuffer target = window.asDoubleBuffer();
      for (int row = first; row < end; row++) {
        target.put(rows[row], 0, columns);
      }
    });
  }

  synchronized long copy(float[][] rows, int columns) {
    return fill(rows.length, (long) columns * Float.BYTES, (window, first, end) -> {
      FloatBuffer target = window.asFloatBuffer();
      for (int row = first; row < end; row++) {
        target.put(rows[row], 0, columns);
      }
    });
  }

  /** The bytes of the copies. */
  synchronized long size() {
    return allocated;
  }

  synchronized void free() {
    blocks.forEach(GbfrsNative::deallocate);
    blocks.clear();
    borrowed.clear();
  }

  private static ByteOrder orderOf(Buffer values) {
    if (values instanceof DoubleBuffer) {
      return ((DoubleBuffer) values).order();
    }
    return values instanceof FloatBuffer
        ? ((FloatBuffer) values).order()
        : ((IntBuffer) values).order();
  }

  /**
   * Copies in pieces, which keeps each within a ByteBuffer's 2 GiB, lets threads share them, and
   * lets an interrupt of the caller stop them all.
   */
  private long fill(int items, long itemBytes, Piece piece) {
    if (itemBytes > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("a row of " + itemBytes + " bytes is too long");
    }
    long address = reserve(items * itemBytes);
    long step = Math.max(1, PIECE_BYTES / itemBytes);
    Thread caller = Thread.currentThread();
    AtomicLong untaken = new AtomicLong();
    inParallel((int) Math.min(threads, (items + step - 1) / step), () -> {
      for (long first = untaken.getAndAdd(step); first < items; first = untaken.getAndAdd(step)) {
        Call.checkInterrupt(caller);
        long end = Math.min(items, first + step);
        ByteBuffer window = (ByteBuffer)
            GbfrsNative.buffer_at(address + first * itemBytes, (int) ((end - first) * itemBytes));
        piece.copy(window.order(ByteOrder.nativeOrder()), (int) first, (int) end);
      }
    });
    return address;
  }

  /** Throws only once every thread has ended, since the caller then frees what they write to. */
  private static void inParallel(int count, Runnable work) {
    if (count <= 1) {
      work.run();
      return;
    }
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    IntStream.range(0, count).parallel().forEach(thread -> {
      try {
        work.run();
      } catch (Throwable failure) {
        thrown.set(failure);
      }
    });
    if (thrown.get() != null) {
      Call.<RuntimeException>rethrow(thrown.get());
    }
  }

  /** Columns share blocks that grow with the table, so that they too lie in huge pages. */
  private long reserve(long bytes) {
    long size = (bytes / ALIGNMENT + 1) * ALIGNMENT;
    if (size > room) {
      long blockSize = size * Math.max(1, Math.min(allocated, LARGEST_SHARED_BLOCK) / size);
      long block = GbfrsNative.allocate(blockSize);
      if (block == 0) {
        throw new GbfrsMemoryException("out of memory while copying " + bytes + " bytes of cells");
      }
      blocks.add(block);
      allocated += blockSize;
      next = block;
      room = blockSize;
    }
    room -= size;
    next += size;
    return next - size;
  }
}
