package org.gbfrs;

import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.ToIntFunction;

/**
 * Owns a native object. It is freed once it is closed or unreachable and no call is using it, so
 * neither another thread nor the collector can pull it from under a call.
 */
final class Handle {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Counts the owner and each call in progress. Running it gives up one share. */
  private static final class Shares implements Runnable {
    private final AtomicInteger count = new AtomicInteger(1);
    private final long address;
    private final LongConsumer free;

    Shares(long address, LongConsumer free) {
      this.address = address;
      this.free = free;
    }

    boolean take() {
      return count.getAndUpdate(shares -> shares == 0 ? 0 : shares + 1) > 0;
    }

    @Override
    public void run() {
      if (count.decrementAndGet() == 0) {
        free.accept(address);
      }
    }
  }

  private final String name;
  private final Shares shares;
  private final Cleaner.Cleanable owner;
  private volatile boolean closed;

  private Handle(String name, long address, LongConsumer free) {
    this.name = name;
    this.shares = new Shares(address, free);
    this.owner = CLEANER.register(this, shares);
  }

  /** Owns what a call puts into its handle output. {@code free} must not refer to the owner. */
  static Handle create(String name, LongConsumer free, ToIntFunction<long[]> call) {
    long[] out = new long[1];
    try {
      Status.check(call.applyAsInt(out));
      return new Handle(name, out[0], free);
    } catch (Throwable failure) {
      if (out[0] != 0) {
        free.accept(out[0]);
      }
      throw failure;
    }
  }

  <T> T get(LongFunction<T> calls) {
    if (closed || !shares.take()) {
      throw new IllegalStateException("the " + name + " has been closed");
    }
    try {
      return calls.apply(shares.address);
    } finally {
      shares.run();
      Reference.reachabilityFence(this);
    }
  }

  /** Uses the object for the last time. */
  <T> T consume(LongFunction<T> calls) {
    try {
      return get(calls);
    } finally {
      close();
    }
  }

  /** Says about how much native memory the object holds now; see {@link NativeMemory}. */
  void weigh(long bytes) {
    NativeMemory.record(this, bytes);
  }

  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
    NativeMemory.forget(this);
    owner.clean();
  }
}
