package org.gbfrs;

import static org.gbfrs.GbfrsNative.gbfrs_options_set_progress;

import java.util.concurrent.CancellationException;
import java.util.function.LongToIntFunction;

/** One long native call: it hears the progress, and stops the call for an interrupt or a throw. */
final class Call {
  private final ProgressListener listener;
  private Throwable thrown;

  Call(ProgressListener listener) {
    this.listener = listener;
  }

  /** Returns the status of {@code work}, which gets the native options. */
  int run(long options, LongToIntFunction work) {
    checkInterrupt();
    long callback = GbfrsNative.create_listener(this);
    if (callback == 0) {
      throw new GbfrsMemoryException("out of memory while starting a call");
    }
    try {
      Status.check(gbfrs_options_set_progress(options, callback));
      int status = work.applyAsInt(options);
      if (thrown != null) {
        Call.<RuntimeException>rethrow(thrown);
      }
      return status;
    } finally {
      GbfrsNative.free_listener(callback);
    }
  }

  /** Called by name from jni_support.h. */
  private boolean shouldStop(byte[] stage, double fraction) {
    if (thrown == null) {
      try {
        if (listener != null) {
          listener.onProgress(Utf8.decode(stage), fraction);
        }
        checkInterrupt();
      } catch (Throwable failure) {
        thrown = failure;
      }
    }
    return thrown != null;
  }

  static void checkInterrupt() {
    checkInterrupt(Thread.currentThread());
  }

  static void checkInterrupt(Thread caller) {
    if (caller.isInterrupted()) {
      throw new CancellationException("the thread was interrupted");
    }
  }

  /** A listener in Kotlin or Scala may throw a checked exception; it too comes out as it is. */
  @SuppressWarnings("unchecked")
  static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }
}
