package org.gbfrs;

import java.util.Arrays;
import java.util.List;

/** What a model predicts: each outcome in turn has an output for each class, or else one. */
final class OutcomeLayout extends Value {
  private static final long serialVersionUID = 1L;

  private final String[] names;
  private final Target[] targets;
  private final String[][] classes;

  OutcomeLayout(String[] names, Target[] targets, String[][] classes) {
    this.names = names;
    this.targets = targets;
    this.classes = classes;
  }

  OutcomeLayout(Fields fields) {
    this(fields.texts("names"),
        Arrays.stream(fields.texts("targets")).map(Target::valueOf).toArray(Target[]::new),
        fields.textLists("classes"));
  }

  List<String> names() {
    return Outputs.view(names);
  }

  Target target(String outcome) {
    return targets[placeOf(outcome)];
  }

  List<String> classNames(String outcome) {
    return Outputs.view(classes[placeOf(outcome)]);
  }

  /** The outputs of each row. */
  int width() {
    return outputsBefore(names.length);
  }

  int firstOutputOf(String outcome) {
    return outputsBefore(placeOf(outcome));
  }

  OutcomeLayout only(String outcome) {
    int place = placeOf(outcome);
    return new OutcomeLayout(new String[] {outcome}, new Target[] {targets[place]},
        new String[][] {classes[place]});
  }

  @Override
  Object[] fields() {
    return new Object[] {"names", names, "targets", targets, "classes", classes};
  }

  private int outputsBefore(int place) {
    int outputs = 0;
    for (int i = 0; i < place; i++) {
      outputs += Math.max(1, classes[i].length);
    }
    return outputs;
  }

  private int placeOf(String outcome) {
    int place = Arrays.asList(names).indexOf(outcome);
    if (place < 0) {
      throw new IllegalArgumentException(
          "there is no outcome '" + outcome + "'; the outcomes are " + names());
    }
    return place;
  }
}
