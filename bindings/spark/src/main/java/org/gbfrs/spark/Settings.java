package org.gbfrs.spark;

import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.ml.param.Param;
import org.gbfrs.Options;
import org.gbfrs.Selector;

/** The params' defaults, and their translation into the library's options. */
final class Settings {
  private Settings() {}

  static void setDefaults(GbfrsParams params) {
    params.setDefault(params.featuresCol(), "features");
    params.setDefault(params.labelCol(), "label");
    params.setDefault(params.outputCol(), params.uid() + "__output");
    params.setDefault(params.weightCol(), "");
    params.setDefault(params.countCol(), "");
    params.setDefault(params.eventCol(), "");
    params.setDefault(params.suspectCol(), "");
    // GENERATED: defaults
  }

  static Selector selectorOf(GbfrsParams params) {
    Selector selector = new Selector();
    // GENERATED: options
    return selector;
  }

  /** Sets an option from its param. Where that is unset, the library's default holds. */
  private static Selector with(Selector selector, String option, GbfrsParams params,
      Param<?> param) {
    if (!params.isDefined(param)) {
      return selector;
    }
    Object value = params.getOrDefault(param);
    return value instanceof String[]
        ? selector.listOption(option, (String[]) value)
        : selector.option(option, value.toString());
  }

  /** The options for the running task: they use its cores, and stop when Spark kills it. */
  static <T extends Options<T>> T inTask(T options) {
    TaskContext task = TaskContext.get();
    return options.threads(task.cpus()).onProgress((stage, fraction) -> {
      if (task.isInterrupted()) {
        throw new TaskKilledException();
      }
    });
  }
}
