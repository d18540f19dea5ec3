package org.gbfrs.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.DatasetBuilder;
import org.gbfrs.GbfrsModel;
import org.gbfrs.PredictedValue;
import org.gbfrs.Predictions;
import org.gbfrs.Target;

/**
 * The stage's predictionCol and probabilityCol. With several outcomes the first is a struct of
 * them, and the second has the classes of each in turn.
 */
final class PredictedColumns implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String predictionCol;
  private final String probabilityCol;
  private final Label[] labels;
  private final GbfrsModel predictor;
  /** For each label, its classes in the order of the vector of probabilities. */
  private final String[][] classes;

  /** Before fitting there is no predictor, and the classes are unknown. */
  PredictedColumns(GbfrsParams params, List<Label> labels, GbfrsModel predictor) {
    this.predictionCol = params.getPredictionCol();
    this.probabilityCol = params.getProbabilityCol();
    this.labels = labels.toArray(Label[]::new);
    this.predictor = predictor;
    this.classes = labels.stream()
        .map(label -> predictor == null
            ? List.<String>of()
            : label.inOrder(predictor.classNames(label.name())))
        .map(names -> names.toArray(String[]::new)).toArray(String[][]::new);
    checkProbabilities(params, labels);
  }

  static boolean areWanted(GbfrsParams params) {
    return !params.getPredictionCol().isEmpty() || !params.getProbabilityCol().isEmpty();
  }

  static void checkProbabilities(GbfrsParams params, List<Label> labels) {
    if (!params.getProbabilityCol().isEmpty() && labels.stream().map(Label::target)
        .noneMatch(target -> target == Target.CLASS || target == Target.AUTO)) {
      throw new IllegalArgumentException("probabilityCol: only classes have probabilities, but '"
          + labels.get(0).name() + "' is taken as a number or a time; see the param target");
    }
  }

  StructType appendTo(StructType schema) {
    StructType longer = predictionCol.isEmpty() ? schema : Columns.append(schema, prediction());
    return probabilityCol.isEmpty() ? longer : Columns.append(longer, probability());
  }

  Dataset<Row> addTo(Dataset<Row> dataset, GbfrsSelectorModel model) {
    return predictor == null
        ? dataset
        : AppendedRows.of(dataset, appendTo(dataset.schema()), model, List.of(), this::predict);
  }

  private StructField prediction() {
    if (labels.length == 1) {
      return fieldOf(labels[0], predictionCol);
    }
    return DataTypes.createStructField(predictionCol, DataTypes.createStructType(Arrays
        .stream(labels).map(label -> fieldOf(label, label.name())).toArray(StructField[]::new)),
        true);
  }

  /** Indices keep their names, so that IndexToString can give those. */
  private static StructField fieldOf(Label label, String name) {
    String[] indexed = label.indexedClasses();
    return indexed.length == 0
        ? DataTypes.createStructField(name, label.predictedType(), true)
        : DataTypes.createStructField(name, DataTypes.DoubleType, true,
            NominalAttribute.defaultAttr().withValues(indexed).toMetadata());
  }

  private StructField probability() {
    List<Attribute> named = new ArrayList<>();
    for (int i = 0; i < labels.length; i++) {
      for (String name : classes[i]) {
        named.add(NumericAttribute.defaultAttr()
            .withName(labels.length == 1 ? name : labels[i].name() + "=" + name));
      }
    }
    return Columns.vectorField(predictor == null
        ? new AttributeGroup(probabilityCol)
        : new AttributeGroup(probabilityCol, named.toArray(Attribute[]::new)));
  }

  private IntFunction<List<Object>> predict(DatasetBuilder batch) {
    Predictions all = predictor.predict(batch);
    List<Predictions> outcomes =
        Arrays.stream(labels).map(label -> all.outcome(label.name())).collect(Collectors.toList());
    int width = Arrays.stream(classes).mapToInt(names -> names.length).sum();
    return row -> {
      Object[] cells = new Object[labels.length];
      double[] probabilities = new double[width];
      int next = 0;
      for (int i = 0; i < labels.length; i++) {
        PredictedValue value = outcomes.get(i).get(row);
        cells[i] = classes[i].length == 0 ? value.value() : labels[i].cellOf(value.label());
        for (String name : classes[i]) {
          probabilities[next++] = value.classNames().contains(name) ? value.probability(name) : 0;
        }
      }
      List<Object> added =
          List.of(labels.length == 1 ? cells[0] : RowFactory.create(cells),
              Vectors.dense(probabilities));
      return added.subList(predictionCol.isEmpty() ? 1 : 0, probabilityCol.isEmpty() ? 1 : 2);
    };
  }
}
