package org.gbfrs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ProgressTest {
  private final Dataset dataset = Fixtures.planted(300, 6);

  @AfterEach
  void close() {
    dataset.close();
  }

  @Test
  void risesOnTheCallingThread() {
    Thread caller = Thread.currentThread();
    List<Double> fractions = new ArrayList<>();
    new Selector().threads(3).onProgress((stage, fraction) -> {
      assertSame(caller, Thread.currentThread());
      assertFalse(stage.isEmpty());
      fractions.add(fraction);
    }).select(dataset);
    assertEquals(fractions.stream().sorted().collect(Collectors.toList()), fractions);
    assertTrue(fractions.get(0) >= 0);
    assertEquals(1, fractions.get(fractions.size() - 1));
  }

  @Test
  void whatListenerThrowsComesOutOfEveryCall() {
    Selection selection = new Selector().select(dataset);
    for (Throwable thrown : List.of(new ArithmeticException(), new IOException(), new Error())) {
      ProgressListener listener = (stage, fraction) -> Call.<RuntimeException>rethrow(thrown);
      Selector selector = new Selector().onProgress(listener);
      assertSame(thrown, assertThrows(Throwable.class, () -> selector.select(dataset)));
      assertSame(thrown, assertThrows(Throwable.class, () -> selector.balls(dataset)));
      assertSame(thrown, assertThrows(Throwable.class, () -> selector.evaluate(dataset)));
      assertSame(thrown,
          assertThrows(Throwable.class, () -> selector.suspects(dataset, selection)));
      assertSame(thrown, assertThrows(Throwable.class,
          () -> Dataset.read(Fixtures.WINE, new ReadOptions().onProgress(listener))));
    }
    assertEquals(selection, new Selector().select(dataset));
  }

  @Test
  void throwAtTheLastReportIsNotLost() {
    assertThrows(ArithmeticException.class, () -> new Selector().onProgress((stage, fraction) -> {
      if (fraction == 1) {
        throw new ArithmeticException();
      }
    }).select(dataset));
  }

  @Test
  void listenerMayCallTheLibrary() {
    Selection expected = new Selector().select(dataset);
    assertEquals(expected, new Selector()
        .onProgress((stage, fraction) -> assertEquals(expected, new Selector().select(dataset)))
        .select(dataset));
  }

  @Test
  void interruptCancelsRunningCall() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    Selector endless = new Selector().folds(100).repeats(1000).threads(1)
        .onProgress((stage, fraction) -> started.countDown());
    FutureTask<Boolean> call = new FutureTask<>(() -> {
      assertThrows(CancellationException.class, () -> endless.evaluate(dataset));
      return Thread.currentThread().isInterrupted();
    });
    Thread thread = new Thread(call);
    thread.setDaemon(true);
    thread.start();
    started.await();
    thread.interrupt();
    assertTrue(call.get());
  }

  @Test
  void interruptStopsCopying() {
    CellMemory memory = new CellMemory("2");
    double[][] rows = new double[2000][];
    Arrays.fill(rows, new double[1000]);
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> memory.copy(rows, 1000));
    assertThrows(CancellationException.class, () -> Utf8.terminated(new String[100_000]));
    assertThrows(CancellationException.class, () -> Dataset.builder().matrix(rows));
    assertTrue(Thread.interrupted());
    memory.free();
  }

  @Test
  void interruptStopsReadingStream() {
    ByteArrayInputStream stream = new ByteArrayInputStream(new byte[1 << 20]) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        Thread.currentThread().interrupt();
        return super.read(buffer, offset, 1);
      }
    };
    assertThrows(CancellationException.class, () -> Dataset.read(stream, new ReadOptions()));
    assertTrue(Thread.interrupted());
    assertEquals((1 << 20) - 1, stream.available());
  }

  @Test
  void interruptedThreadStartsNoCall() {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> new Selector().select(dataset));
    assertTrue(Thread.interrupted());
  }
}
