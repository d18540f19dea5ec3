package org.gbfrs;

/** Hears how far a call has come. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called on the calling thread, as each stage begins and about every 20 ms within it. Anything
   * that it throws stops the call and comes out of it unchanged.
   *
   * @param stage what is being done
   * @param fraction rises from 0 to 1 over the whole call
   */
  void onProgress(String stage, double fraction);
}
