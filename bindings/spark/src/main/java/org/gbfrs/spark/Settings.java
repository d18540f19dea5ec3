package org.gbfrs.spark;

import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.gbfrs.Options;
import org.gbfrs.Selector;

/** The params' defaults, and their translation into the library's options. */
final class Settings {
  /** The params that are the library's options of the same name. Unset, its default holds. */
  private static final List<String> OPTIONS = List.of("maxFeatures", "fdr", "resamples", "include",
      "exclude", "prune", "classWeight", "maxRows", "seed");

  private Settings() {}

  static void setDefaults(GbfrsParams params) {
    params.setDefault(params.featuresCol(), "features");
    params.setDefault(params.labelCol(), "label");
    params.setDefault(params.outputCol(), params.uid() + "__output");
    params.setDefault(params.weightCol(), "");
    params.setDefault(params.countCol(), "");
    params.setDefault(params.eventCol(), "");
    params.setDefault(params.suspectCol(), "");
    params.setDefault(params.target(), "auto");
    params.setDefault(params.resamples(), 0);
    params.setDefault(params.include(), new String[0]);
    params.setDefault(params.exclude(), new String[0]);
    params.setDefault(params.prune(), false);
    params.setDefault(params.classWeight(), new String[] {"auto"});
    params.setDefault(params.seed(), 0L);
  }

  static Selector selectorOf(GbfrsParams params) {
    Selector selector = new Selector();
    if (params.isDefined(params.numTopFeatures())) {
      selector = selector.features(params.getNumTopFeatures());
    }
    for (String name : OPTIONS) {
      if (params.isDefined(params.getParam(name))) {
        Object value = params.getOrDefault(params.getParam(name));
        selector = value instanceof String[]
            ? selector.listOption(name, (String[]) value)
            : selector.option(name, value.toString());
      }
    }
    return selector;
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
