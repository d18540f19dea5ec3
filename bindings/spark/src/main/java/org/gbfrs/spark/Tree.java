package org.gbfrs.spark;

import java.util.Iterator;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import scala.Tuple2;

/** Merges what the partitions give on the executors, so that the driver receives little. */
final class Tree {
  /** The parts that one task merges. Each level of the tree costs a shuffle. */
  static final int FAN_IN = 64;

  private Tree() {}

  /** Merges level by level, until at most FAN_IN partitions remain. */
  static <T> JavaRDD<T> narrow(JavaRDD<T> parts, FlatMapFunction<Iterator<T>, T> merge) {
    JavaRDD<T> level = parts;
    while (level.getNumPartitions() > FAN_IN) {
      level = gather(level).mapPartitions(merge);
    }
    return level;
  }

  /** Moves each run of FAN_IN partitions into one. */
  static <T> JavaRDD<T> gather(JavaRDD<T> parts) {
    return parts.mapToPair(part -> new Tuple2<>(TaskContext.getPartitionId() / FAN_IN, part))
        .partitionBy(new HashPartitioner((parts.getNumPartitions() + FAN_IN - 1) / FAN_IN))
        .values();
  }
}
