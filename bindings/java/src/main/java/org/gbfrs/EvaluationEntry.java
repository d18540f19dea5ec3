package org.gbfrs;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** How one method did at one level of noise. */
public final class EvaluationEntry extends Value {
  private static final long serialVersionUID = 1L;
  /** As the C API names them, in the order of {@link #measures}. */
  private static final List<String> MEASURES = List.of(
      // GENERATED: names
  );

  private final String method;
  private final double[] measures;
  private final double[] frequencies;

  EvaluationEntry(String method, ToDoubleFunction<String> measure, double[] frequencies) {
    this.method = method;
    this.measures = MEASURES.stream().mapToDouble(measure).toArray();
    this.frequencies = frequencies;
  }

  EvaluationEntry(Fields fields) {
    this(fields.text("method"), what -> fields.real(Words.camelCase(what)),
        fields.reals("frequencies"));
  }

  /**
   * Restores the entry from plain values, as Jackson does.
   *
   * @param map what {@code toMap()} gave
   * @return the entry
   */
  @JsonCreator
  public static EvaluationEntry fromMap(Map<String, ?> map) {
    return new EvaluationEntry(new Fields(map));
  }

  /**
   * What chose the features.
   *
   * @return a method's name, such as "robust"; "all" for all features; or "covariates" for
   *     those of {@link Selector#adjust} alone
   */
  public String method() {
    return method;
  }

  // GENERATED: accessors

  /**
   * How often each feature was chosen.
   *
   * @return for each of the dataset's features, the share of the folds that chose it
   */
  public double[] frequencies() {
    return frequencies.clone();
  }

  @Override
  Object[] fields() {
    List<Object> fields = new ArrayList<>(List.of("method", method));
    MEASURES.forEach(name -> Collections.addAll(fields, Words.camelCase(name), measure(name)));
    Collections.addAll(fields, "frequencies", frequencies);
    return fields.toArray();
  }

  /** An entry that an earlier version serialized lacks the later measures. */
  private double measure(String name) {
    int place = MEASURES.indexOf(name);
    return place < measures.length ? measures[place] : Double.NaN;
  }
}
