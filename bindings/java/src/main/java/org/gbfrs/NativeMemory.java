package org.gbfrs;

import java.util.Map;
import java.util.WeakHashMap;

/**
 * Keeps objects that were never closed from piling up. The collector sees only their few bytes on
 * the heap, and so has no reason to run. As the JDK does for direct buffers, this class counts the
 * native bytes, and asks for a collection when they pass a limit.
 */
final class NativeMemory {
  /** A program that holds less than this is never made to pause. */
  private static final long LOWEST_LIMIT = 128 << 20;

  /** A handle leaves this map when it is closed or collected. */
  private static final Map<Handle, Long> SIZES = new WeakHashMap<>();
  private static long limit = LOWEST_LIMIT;
  /** The sum of the sizes, and of those collected since the last {@link #recount}. */
  private static long held;

  private NativeMemory() {}

  static synchronized void record(Handle handle, long bytes) {
    Long before = SIZES.put(handle, bytes);
    held += bytes - (before == null ? 0 : before);
  }

  static synchronized void forget(Handle handle) {
    Long before = SIZES.remove(handle);
    held -= before == null ? 0 : before;
  }

  /**
   * Called before a large object is made. What survives a collection is in use, and the next limit
   * is twice that, so a program that does close its objects pauses once each time its need doubles.
   */
  static synchronized void collectIfPiledUp() {
    if (held > limit && recount() > limit) {
      System.gc();
      limit = Math.max(LOWEST_LIMIT, 2 * recount());
    }
  }

  private static long recount() {
    held = SIZES.values().stream().mapToLong(Long::longValue).sum();
    return held;
  }
}
