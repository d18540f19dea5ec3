package org.gbfrs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Reads what the C API's calls put into their outputs. */
final class Outputs {
  /** A call that ends in (out, capacity, length). */
  interface Filler<A> {
    int fill(A out, long capacity, long[] length);
  }

  /** A call that gives the text at an index of a handle. */
  interface IndexedText {
    int fill(long handle, long index, byte[] out, long capacity, long[] length);
  }

  /** A call that gives an array or a text of a handle. */
  interface Getter<A> {
    int fill(long handle, A out, long capacity, long[] length);

    default Filler<A> of(long handle) {
      return (out, capacity, length) -> fill(handle, out, capacity, length);
    }
  }

  /** One of the _count calls. */
  interface Counter {
    int count(long handle, String what, long[] value);
  }

  /** One of the _feature_type calls. */
  interface Typer {
    int type(long handle, long feature, int[] type);
  }

  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final int USUAL_TEXT = 128;
  private static final int USUAL_REPORT = 1 << 15;

  private Outputs() {}

  static long number(ToIntFunction<long[]> call) {
    long[] value = new long[1];
    Status.check(call.applyAsInt(value));
    return value[0];
  }

  static double real(ToIntFunction<double[]> call) {
    double[] value = new double[1];
    Status.check(call.applyAsInt(value));
    return value[0];
  }

  static long count(Counter counter, long handle, String what) {
    return number(value -> counter.count(handle, what, value));
  }

  static FeatureType type(Typer typer, long handle, int feature) {
    int[] type = new int[1];
    Status.check(typer.type(handle, feature, type));
    return FeatureType.values()[type[0]];
  }

  static Target target(Getter<byte[]> call, long handle) {
    return Words.parse(Target.class, text(call, handle));
  }

  static String text(Getter<byte[]> call, long handle) {
    return text(call.of(handle));
  }

  static String text(Filler<byte[]> call) {
    return text(USUAL_TEXT, call);
  }

  /** The first try has room for {@code guess} bytes. */
  private static String text(int guess, Filler<byte[]> call) {
    long[] length = new long[1];
    byte[] out = new byte[guess];
    int status = call.fill(out, out.length, length);
    if (status == gbfrs_status.GBFRS_ERROR_BUFFER) {
      out = new byte[arrayLength(length[0] + 1)];
      status = call.fill(out, out.length, length);
    }
    Status.check(status);
    return new String(out, 0, (int) length[0], UTF_8);
  }

  /** A text that takes time to make, and so should seldom be made twice. */
  static String report(Filler<byte[]> call) {
    return text(USUAL_REPORT, call);
  }

  static List<String> texts(IndexedText call, long handle, long count) {
    return list(count, i -> text((out, room, length) -> call.fill(handle, i, out, room, length)));
  }

  static List<String> warnings(IndexedText call, long handle, long count) {
    List<String> given = texts(call, handle, count);
    return list(count, i -> Messages.inJava(given.get(i)));
  }

  static byte[] bytes(Getter<byte[]> call, long handle) {
    int count = lengthOf(call.of(handle));
    return filled(new byte[count], count, call.of(handle));
  }

  static double[] doubles(Getter<double[]> call, long handle) {
    return doubles(call.of(handle));
  }

  static double[] doubles(Filler<double[]> call) {
    return doubles(lengthOf(call), call);
  }

  static double[] doubles(int count, Filler<double[]> call) {
    return filled(new double[count], count, call);
  }

  static long[] longs(Getter<long[]> call, long handle) {
    return longs(call.of(handle));
  }

  static long[] longs(Filler<long[]> call) {
    int count = lengthOf(call);
    return filled(new long[count], count, call);
  }

  /** For indices of features and classes. */
  static int[] ints(Getter<long[]> call, long handle) {
    return ints(call.of(handle));
  }

  static int[] ints(Filler<long[]> call) {
    return Arrays.stream(longs(call)).mapToInt(Math::toIntExact).toArray();
  }

  static <T> List<T> list(long count, IntFunction<T> item) {
    List<T> items = new ArrayList<>(arrayLength(count));
    for (int i = 0; i < count; i++) {
      items.add(item.apply(i));
    }
    return Collections.unmodifiableList(items);
  }

  /** A read-only list, of a kind that the Kryo of Spark can rebuild, unlike those of List.of. */
  static <T> List<T> view(T[] items) {
    return Collections.unmodifiableList(Arrays.asList(items));
  }

  static int arrayLength(long count) {
    if (count > LONGEST_ARRAY) {
      throw new GbfrsMemoryException(
          "the result has " + count + " items, more than a Java array can hold");
    }
    return (int) count;
  }

  private static <A> int lengthOf(Filler<A> call) {
    return arrayLength(number(length -> call.fill(null, 0, length)));
  }

  private static <A> A filled(A out, int count, Filler<A> call) {
    Status.check(call.fill(out, count, new long[1]));
    return out;
  }
}
