package org.gbfrs.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.ml.param.Param;
import org.gbfrs.Options;
import org.gbfrs.ReadOptions;
import org.gbfrs.Selector;
import org.gbfrs.Target;

/** The params' defaults, and their translation into the library's options. */
final class Settings {
  /** The params whose names differ from their options'. */
  private static final Map<String, String> PARAMS = Map.of("features", "NumTopFeatures",
      "label", "LabelCol", "outcomes", "OutcomeCols", "weights", "WeightCol", "counts", "CountCol",
      "event", "EventCol", "entry", "EntryCol", "group", "GroupCol", "ignore", "Exclude");
  /** Whether a feature is nominal is a matter of its metadata, and has no param. */
  private static final Pattern OPTION =
      Pattern.compile("\\b(?:Selector|ReadOptions)\\.(?!nominal|numeric|missing|allRows)(\\w+)");

  private Settings() {}

  static void setDefaults(GbfrsParams params) {
    params.setDefault(params.featuresCol(), "features");
    params.setDefault(params.labelCol(), "label");
    params.setDefault(params.outputCol(), params.uid() + "__output");
    params.setDefault(params.weightCol(), "");
    params.setDefault(params.countCol(), "");
    params.setDefault(params.eventCol(), "");
    params.setDefault(params.outcomeCols(), new String[0]);
    params.setDefault(params.eventValue(), new String[0]);
    params.setDefault(params.groupCol(), "");
    params.setDefault(params.entryCol(), "");
    params.setDefault(params.suspectCol(), "");
    params.setDefault(params.predictionCol(), "");
    params.setDefault(params.probabilityCol(), "");
    // GENERATED: defaults
  }

  static Selector selectorOf(GbfrsParams params, List<Label> labels) {
    Selector selector = new Selector();
    // GENERATED: options
    return selector.listOption("class_weight", Arrays.stream(params.getClassWeight())
        .map(labels.get(0)::withClassName).toArray(String[]::new));
  }

  /** How every batch is taken in: what one partition cannot tell is settled here for all. */
  static ReadOptions readingOf(GbfrsParams params, List<Label> labels, String[] nominalFeatures) {
    ReadOptions reading = new ReadOptions();
    if (labels.size() == 1) {
      // The library warns of an event column whose name says "censored", unless its value is given.
      reading = reading.target(labels.get(0).target()).event(params.getEventCol());
      return (params.getEventValue().length > 0 ? reading.eventValue("1") : reading)
          .nominal(nominalFeatures);
    }
    return reading.outcomes(params.getOutcomeCols())
        .nominal(Stream.concat(Stream.of(nominalFeatures), namesOf(labels, Target.CLASS))
            .toArray(String[]::new))
        .numeric(namesOf(labels, Target.NUMBER).toArray(String[]::new));
  }

  private static Stream<String> namesOf(List<Label> labels, Target target) {
    return labels.stream().filter(label -> label.target() == target).map(Label::name);
  }

  /** Sets an option from its param. Where that is unset, the library's default holds. */
  private static <T extends Options<T>> T with(T options, String option, GbfrsParams params,
      Param<?> param) {
    if (!params.isDefined(param)) {
      return options;
    }
    Object value = params.getOrDefault(param);
    return value instanceof String[]
        ? options.listOption(option, (String[]) value)
        : options.option(option, value.toString());
  }

  /** Spells the options in one of the library's messages as the stage's params. */
  static String withParamNames(String message) {
    return OPTION.matcher(message).replaceAll(found -> {
      String option = found.group(1);
      return "set" + PARAMS.getOrDefault(option,
          Character.toUpperCase(option.charAt(0)) + option.substring(1));
    });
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
