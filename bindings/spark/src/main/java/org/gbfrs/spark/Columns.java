package org.gbfrs.spark;

import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.gbfrs.Target;

/** The columns that the params name: checks of their types, and the schema that the stage gives. */
final class Columns {
  private static final Predicate<DataType> NUMBER = NumericType.class::isInstance;
  private static final Predicate<DataType> FLAG = NUMBER.or(BooleanType.class::isInstance);
  private static final Predicate<DataType> CATEGORY = FLAG.or(StringType.class::isInstance);

  private Columns() {}

  /** Checks the features, and if {@code labelled} the label and the columns that go with it. */
  static void check(StructType schema, GbfrsParams params, boolean labelled) {
    require(schema, params, params.featuresCol(), "vectors", SQLDataTypes.VectorType()::equals);
    if (!labelled) {
      return;
    }
    String param = params.getOutcomeCols().length > 0 ? "outcomeCols" : "labelCol";
    for (String name : labelNames(params)) {
      StructField label = field(schema, param, name);
      Target target = Label.declaredTarget(label, params);
      if (target == Target.CLASS) {
        require(label, param, "numbers, booleans or strings", CATEGORY);
      } else {
        require(label, param, "numbers", NUMBER);
      }
      checkSurvival(schema, params, target);
    }
    // These belong to fitting; rows that are only scored need none.
    if (params instanceof GbfrsSelector) {
      requireIfSet(schema, params, params.weightCol(), "numbers", NUMBER);
      requireIfSet(schema, params, params.countCol(), "numbers", NUMBER);
      requireIfSet(schema, params, params.groupCol(), "single values",
          AtomicType.class::isInstance);
    }
  }

  static List<String> labelNames(GbfrsParams params) {
    String[] outcomes = params.getOutcomeCols();
    return outcomes.length > 0 ? List.of(outcomes) : List.of(params.getLabelCol());
  }

  static boolean addsSuspects(StructType schema, GbfrsParams params) {
    return !params.getSuspectCol().isEmpty()
        && labelNames(params).stream().allMatch(name -> has(schema, name));
  }

  static StructType withOutputs(StructType schema, GbfrsParams params, AttributeGroup output) {
    StructType reduced = append(schema, vectorField(output));
    return addsSuspects(schema, params) ? append(reduced, suspectField(params)) : reduced;
  }

  static StructField vectorField(AttributeGroup group) {
    return DataTypes.createStructField(group.name(), SQLDataTypes.VectorType(), true,
        group.toMetadata());
  }

  static StructField suspectField(GbfrsParams params) {
    return DataTypes.createStructField(params.getSuspectCol(), DataTypes.DoubleType, true);
  }

  /** Quoted, so that a dot in the name is not taken for a path into a struct. */
  static Column named(Dataset<?> dataset, String name) {
    return dataset.col("`" + name.replace("`", "``") + "`");
  }

  static boolean has(StructType schema, String name) {
    return !name.isEmpty() && schema.getFieldIndex(name).isDefined();
  }

  static StructType append(StructType schema, StructField field) {
    if (has(schema, field.name())) {
      throw new IllegalArgumentException("the column '" + field.name() + "' exists already");
    }
    return schema.add(field);
  }

  private static void checkSurvival(StructType schema, GbfrsParams params, Target target) {
    if ((target == Target.SURVIVAL) == params.getEventCol().isEmpty()) {
      throw new IllegalArgumentException("the target 'survival' and eventCol go together, but the"
          + " target is '" + params.getTarget() + "' and eventCol '" + params.getEventCol() + "'");
    }
    boolean valued = params.getEventValue().length > 0;
    if (target != Target.SURVIVAL) {
      if (valued || !params.getEntryCol().isEmpty()) {
        throw new IllegalArgumentException("eventValue and entryCol need an eventCol");
      }
      return;
    }
    if (labelNames(params).size() > 1) {
      throw new IllegalArgumentException("several outcomeCols cannot have an eventCol");
    }
    require(schema, params, params.eventCol(),
        valued ? "numbers, booleans or strings" : "booleans, or 0 and 1, unless eventValue is set",
        valued ? CATEGORY : FLAG);
    requireIfSet(schema, params, params.entryCol(), "numbers", NUMBER);
  }

  private static StructField field(StructType schema, String param, String name) {
    if (!has(schema, name)) {
      throw new IllegalArgumentException(param + ": there is no column '" + name
          + "'; the columns are " + String.join(", ", schema.fieldNames()));
    }
    return schema.apply(name);
  }

  private static void requireIfSet(StructType schema, GbfrsParams params, Param<String> param,
      String content, Predicate<DataType> fits) {
    if (!params.getOrDefault(param).isEmpty()) {
      require(schema, params, param, content, fits);
    }
  }

  private static void require(StructType schema, GbfrsParams params, Param<String> param,
      String content, Predicate<DataType> fits) {
    require(field(schema, param.name(), params.getOrDefault(param)), param.name(), content, fits);
  }

  private static void require(StructField field, String param, String content,
      Predicate<DataType> fits) {
    if (!fits.test(field.dataType())) {
      throw new IllegalArgumentException(param + ": the column '" + field.name() + "' must hold "
          + content + ", not " + field.dataType().simpleString());
    }
  }
}
