package org.gbfrs;

import static org.gbfrs.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LifetimeTest {
  private static final int ROWS = 400;
  private static final int COLUMNS = 6;

  private final Selector selector = new Selector();
  private final Selection expected =
      selector.select(Fixtures.cells(ROWS, COLUMNS), Fixtures.labels(ROWS));

  @Test
  void closingTwiceIsHarmlessAndUseAfterwardsIsRefused() {
    Dataset dataset = Fixtures.planted(ROWS, COLUMNS);
    Balls balls = selector.balls(dataset);
    List<Ball> kept = balls.toList();
    balls.close();
    balls.close();
    assertFails(IllegalStateException.class, "Balls", balls::size);
    assertFails(IllegalStateException.class, "Balls", () -> balls.dependency(new int[] {0}));
    assertFails(IllegalStateException.class, "Balls", () -> selector.select(dataset, balls));
    assertEquals(ROWS, kept.stream().mapToLong(Ball::size).sum());
    dataset.close();
    dataset.close();
    assertFails(IllegalStateException.class, "Dataset", dataset::features);
    assertFails(IllegalStateException.class, "Dataset", () -> selector.select(dataset));
    assertFails(IllegalStateException.class, "Dataset", () -> selector.suspects(dataset, expected));
    assertEquals("Dataset[closed] Balls[closed]", dataset + " " + balls);
  }

  @Test
  void closingDuringCallWaitsForItsEnd() {
    Dataset dataset = Fixtures.planted(ROWS, COLUMNS);
    assertEquals(expected, selector.onProgress((stage, fraction) -> {
      dataset.close();
      overwriteFreedMemory();
    }).select(dataset));
    assertThrows(IllegalStateException.class, dataset::rowCount);
  }

  @Test
  void collectionDuringCallTakesNothingThatItUses() {
    AtomicReference<WeakReference<DoubleBuffer>> cells = new AtomicReference<>();
    AtomicInteger collections = new AtomicInteger();
    Selector collecting = selector.onProgress((stage, fraction) -> {
      if (collections.incrementAndGet() <= 3) {
        System.gc();
        overwriteFreedMemory();
      }
      assertNotNull(cells.get().get());
    });
    assertEquals(expected, collecting.select(onUnreachableBuffer(cells)));
    assertTrue(collections.get() > 0);
  }

  @Test
  void datasetThatIsNeverClosedIsFreed() throws InterruptedException {
    AtomicReference<WeakReference<DoubleBuffer>> cells = new AtomicReference<>();
    assertEquals(ROWS, onUnreachableBuffer(cells).rowCount());
    // The dataset lets go of the buffer only once it has been freed.
    while (cells.get().get() != null) {
      System.gc();
      Thread.sleep(10);
    }
  }

  @Test
  void handleIsFreedOnceAndOnlyAfterItsLastUse() {
    AtomicInteger frees = new AtomicInteger();
    Handle handle = Handle.create("thing", address -> frees.incrementAndGet(), out -> 0);
    assertEquals(0, handle.<Integer>get(address -> {
      handle.close();
      handle.close();
      return frees.get();
    }));
    handle.close();
    assertEquals(1, frees.get());
  }

  @Test
  void threadsShareDatasetAndKeepTheirOwnErrors() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try (Dataset dataset = Fixtures.planted(ROWS, COLUMNS)) {
      List<Callable<Selection>> calls = Outputs.list(48, i -> () -> {
        assertFails(GbfrsException.class, "'absent" + i + "'",
            () -> selector.include("absent" + i).select(dataset));
        return selector.threads(1 + i % 3).select(dataset);
      });
      for (Future<Selection> result : pool.invokeAll(calls)) {
        assertEquals(expected.selected(), result.get().selected());
      }
    } finally {
      pool.shutdown();
    }
  }

  private static Dataset onUnreachableBuffer(AtomicReference<WeakReference<DoubleBuffer>> watch) {
    DoubleBuffer buffer = Fixtures.direct(ROWS * COLUMNS * Double.BYTES).asDoubleBuffer()
        .put(Fixtures.flat(Fixtures.cells(ROWS, COLUMNS))).flip();
    watch.set(new WeakReference<>(buffer));
    return Dataset.builder().matrix(buffer, ROWS, COLUMNS).labels(Fixtures.labels(ROWS)).build();
  }

  /** Other cells of the same size, which would take the place of any that had been freed. */
  private static void overwriteFreedMemory() {
    double[][] other = Fixtures.cells(ROWS, COLUMNS);
    Collections.shuffle(Arrays.asList(other), new Random(1));
    Dataset.builder().matrix(other).labels(Fixtures.labels(ROWS)).build().close();
  }
}
