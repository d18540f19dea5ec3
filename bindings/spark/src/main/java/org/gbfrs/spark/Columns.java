package org.gbfrs.spark;

import static org.apache.spark.sql.functions.lit;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Target;

/** The columns that the params name: checks of their types, and expressions that read them. */
final class Columns {
  // The places of the columns that inputs() gives.
  static final int FEATURES = 0;
  static final int LABEL = 1;
  static final int WEIGHT = 2;
  static final int COUNT = 3;
  static final int EVENT = 4;

  private Columns() {}

  /** Checks the features, and if {@code labelled} the label and the columns that go with it. */
  static void check(StructType schema, GbfrsParams params, boolean labelled) {
    require(schema, params, params.featuresCol(), "vectors", SQLDataTypes.VectorType()::equals);
    if (!labelled) {
      return;
    }
    Predicate<DataType> number = NumericType.class::isInstance;
    Predicate<DataType> flag = number.or(BooleanType.class::isInstance);
    Target target = declaredTarget(schema, params);
    if (target == Target.CLASS) {
      require(schema, params, params.labelCol(), "numbers, booleans or strings",
          flag.or(StringType.class::isInstance));
    } else {
      require(schema, params, params.labelCol(), "numbers", number);
    }
    if ((target == Target.SURVIVAL) == params.getEventCol().isEmpty()) {
      throw new IllegalArgumentException("the target 'survival' and eventCol go together, but the"
          + " target is '" + params.getTarget() + "' and eventCol '" + params.getEventCol() + "'");
    }
    if (target == Target.SURVIVAL) {
      require(schema, params, params.eventCol(), "booleans, or 0 and 1", flag);
    }
    // Weights and counts belong to fitting; rows that are only scored need none.
    for (Param<String> param : List.of(params.weightCol(), params.countCol())) {
      if (params instanceof GbfrsSelector && !params.getOrDefault(param).isEmpty()) {
        require(schema, params, param, "numbers", number);
      }
    }
  }

  /** What the params and the schema say that the label is; AUTO if only its values can tell. */
  static Target declaredTarget(StructType schema, GbfrsParams params) {
    Target target = Target.valueOf(params.getTarget().toUpperCase(Locale.ROOT));
    if (target != Target.AUTO) {
      return target;
    }
    if (!params.getEventCol().isEmpty()) {
      return Target.SURVIVAL;
    }
    StructField label = field(schema, params, params.labelCol());
    boolean numbers =
        label.dataType() instanceof NumericType && !Attribute.fromStructField(label).isNominal();
    return numbers ? Target.AUTO : Target.CLASS;
  }

  static boolean addsSuspects(StructType schema, GbfrsParams params) {
    return !params.getSuspectCol().isEmpty() && has(schema, params.getLabelCol());
  }

  static StructType withOutputs(StructType schema, GbfrsParams params, AttributeGroup output) {
    StructType reduced = append(schema, DataTypes.createStructField(output.name(),
        SQLDataTypes.VectorType(), true, output.toMetadata()));
    return addsSuspects(schema, params) ? append(reduced, suspectField(params)) : reduced;
  }

  static StructField suspectField(GbfrsParams params) {
    return DataTypes.createStructField(params.getSuspectCol(), DataTypes.DoubleType, true);
  }

  /**
   * The columns that a {@link Batch} reads. One that is not used holds 1, as do the weights and
   * counts of rows that are not {@code training} rows. Classes are texts where a double could not
   * tell them apart.
   */
  static List<Column> inputs(Dataset<?> dataset, GbfrsParams params, Target target,
      boolean training) {
    DataType type = dataset.schema().apply(params.getLabelCol()).dataType();
    boolean text = target == Target.CLASS
        && (!(type instanceof NumericType) || type instanceof LongType || isWholeDecimal(type));
    return List.of(named(dataset, params.getFeaturesCol()),
        named(dataset, params.getLabelCol()).cast(text ? "string" : "double"),
        numbers(dataset, training ? params.getWeightCol() : ""),
        numbers(dataset, training ? params.getCountCol() : ""),
        numbers(dataset, params.getEventCol()));
  }

  /** Quoted, so that a dot in the name is not taken for a path into a struct. */
  static Column named(Dataset<?> dataset, String name) {
    return dataset.col("`" + name.replace("`", "``") + "`");
  }

  private static Column numbers(Dataset<?> dataset, String name) {
    return name.isEmpty() ? lit(1.0) : named(dataset, name).cast("double");
  }

  private static boolean isWholeDecimal(DataType type) {
    return type instanceof DecimalType && ((DecimalType) type).scale() == 0;
  }

  private static boolean has(StructType schema, String name) {
    return schema.getFieldIndex(name).isDefined();
  }

  private static StructType append(StructType schema, StructField field) {
    if (has(schema, field.name())) {
      throw new IllegalArgumentException("the column '" + field.name() + "' exists already");
    }
    return schema.add(field);
  }

  private static StructField field(StructType schema, GbfrsParams params, Param<String> param) {
    String name = params.getOrDefault(param);
    if (!has(schema, name)) {
      throw new IllegalArgumentException(param.name() + ": there is no column '" + name
          + "'; the columns are " + String.join(", ", schema.fieldNames()));
    }
    return schema.apply(name);
  }

  private static void require(StructType schema, GbfrsParams params, Param<String> param,
      String content, Predicate<DataType> fits) {
    StructField field = field(schema, params, param);
    if (!fits.test(field.dataType())) {
      throw new IllegalArgumentException(param.name() + ": the column '" + field.name()
          + "' must hold " + content + ", not " + field.dataType().simpleString());
    }
  }
}
