package org.gbfrs.spark;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Target;

/** A column to predict: the label, or one of several outcomes. */
final class Label implements Serializable {
  /** Begins the name of a class whose index the metadata does not name. */
  static final String UNNAMED_INDEX = "index ";

  private static final long serialVersionUID = 1L;

  private final String name;
  private final DataType type;
  private final Target target;
  private final String[] indexedClasses;

  /** The column holds indices into {@code indexedClasses}, if there are any. */
  Label(String name, DataType type, Target target, String[] indexedClasses) {
    this.name = name;
    this.type = type;
    this.target = target;
    this.indexedClasses = indexedClasses;
  }

  /** The columns that the params name, which {@link Columns#check} has found in the schema. */
  static List<Label> allOf(StructType schema, GbfrsParams params) {
    List<Label> labels = new ArrayList<>();
    for (String name : Columns.labelNames(params)) {
      StructField column = schema.apply(name);
      Target target = declaredTarget(column, params);
      labels.add(new Label(name, column.dataType(), target,
          target == Target.CLASS ? indexedClassesOf(column) : new String[0]));
    }
    return labels;
  }

  /** What the params and the schema say that the column is; AUTO if only its values can tell. */
  static Target declaredTarget(StructField column, GbfrsParams params) {
    Target target = Target.valueOf(params.getTarget().toUpperCase(Locale.ROOT));
    if (target != Target.AUTO) {
      return target;
    }
    if (!params.getEventCol().isEmpty()) {
      return Target.SURVIVAL;
    }
    boolean numbers =
        column.dataType() instanceof NumericType && !Attribute.fromStructField(column).isNominal();
    return numbers ? Target.AUTO : Target.CLASS;
  }

  String name() {
    return name;
  }

  DataType type() {
    return type;
  }

  Target target() {
    return target;
  }

  String[] indexedClasses() {
    return indexedClasses;
  }

  Label taken(Target kind) {
    return new Label(name, type, kind, indexedClasses);
  }

  /**
   * This fitted label, as a column of another table holds it. Indices keep the meaning that they
   * had for fitting, unless that table has names of its own for them.
   */
  Label in(StructField column) {
    String[] given = indexedClassesOf(column);
    boolean numbers = column.dataType() instanceof NumericType;
    return new Label(column.name(), column.dataType(), target,
        !numbers || (indexedClasses.length > 0 && given.length > 0) ? given : indexedClasses);
  }

  /** Whether its classes are read as texts, since a double could not tell them apart. */
  boolean isText() {
    boolean wholeDecimal = type instanceof DecimalType && ((DecimalType) type).scale() == 0;
    return target == Target.CLASS && indexedClasses.length == 0
        && (!(type instanceof NumericType) || type instanceof LongType || wholeDecimal);
  }

  /** The type of its predictions. Spark's evaluators want any number as a double. */
  DataType predictedType() {
    return type instanceof NumericType ? DataTypes.DoubleType : type;
  }

  /** The cell that stands for one of the library's classes. */
  Object cellOf(String className) {
    if (!(type instanceof NumericType)) {
      return type instanceof BooleanType ? Boolean.valueOf(className) : className;
    }
    int index = List.of(indexedClasses).indexOf(className);
    double number = index >= 0 ? index : Double.parseDouble(className.replace(UNNAMED_INDEX, ""));
    if (isText() && new BigDecimal(number).compareTo(new BigDecimal(className)) != 0) {
      throw new IllegalArgumentException("the class " + className + " of the column '" + name
          + "' is too long to be predicted as a double; cast that column to a string");
    }
    return number;
  }

  /** The classes in the order of their cells, which for indices is that of Spark's classifiers. */
  List<String> inOrder(List<String> classNames) {
    Comparator<String> order = type instanceof NumericType
        ? Comparator.comparingDouble(className -> (Double) cellOf(className))
        : Comparator.naturalOrder();
    return Stream.concat(Stream.of(indexedClasses), classNames.stream()).distinct().sorted(order)
        .collect(Collectors.toList());
  }

  /** An item of classWeight, in which an index that is no class's name stands for its class. */
  String withClassName(String item) {
    int end = Math.max(0, item.lastIndexOf('='));
    String key = item.substring(0, end);
    if (!key.matches("[0-9]{1,9}(\\.0)?") || List.of(indexedClasses).contains(key)) {
      return item;
    }
    int index = (int) Double.parseDouble(key);
    return index < indexedClasses.length ? indexedClasses[index] + item.substring(end) : item;
  }

  /** The names that StringIndexer leaves in the metadata. An empty one would be no label. */
  private static String[] indexedClassesOf(StructField column) {
    Attribute attribute =
        column.dataType() instanceof NumericType ? Attribute.fromStructField(column) : null;
    if (!(attribute instanceof NominalAttribute)
        || ((NominalAttribute) attribute).values().isEmpty()) {
      return new String[0];
    }
    return List.of(((NominalAttribute) attribute).values().get()).stream()
        .map(name -> name.isEmpty() ? "\"\"" : name).toArray(String[]::new);
  }
}
