package org.gbfrs.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.gbfrs.GbfrsDataException;

/** What every batch of one table's feature vectors has in common. */
final class Features implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int width;
  private final boolean sparse;
  private final String[] names;

  /** There are no {@code names} if the library's x1, x2 and so on are to serve. */
  Features(int width, boolean sparse, String[] names) {
    this.width = width;
    this.sparse = sparse;
    this.names = names;
  }

  /**
   * Takes the names from the column's metadata, and the rest from its first vector. A column may
   * mix dense and sparse vectors, and either way of passing them on gives the same result.
   */
  static Features of(Dataset<?> dataset, String column) {
    Column vectors = Columns.named(dataset, column);
    List<Row> head = dataset.select(vectors).where(vectors.isNotNull()).takeAsList(1);
    if (head.isEmpty()) {
      throw new GbfrsDataException("the column '" + column + "' holds no vector");
    }
    Vector first = head.get(0).getAs(0);
    AttributeGroup group = AttributeGroup.fromStructField(dataset.schema().apply(column));
    if (group.size() >= 0 && group.size() != first.size()) {
      throw new GbfrsDataException("the metadata of the column '" + column + "' has "
          + group.size() + " features, but its first vector has " + first.size());
    }
    return new Features(first.size(), first instanceof SparseVector,
        attributesOf(group).map(Features::nameOf).toArray(String[]::new));
  }

  /** The names of the categories without order. Ordered and binary ones can stay numbers. */
  static String[] nominalNames(StructField column) {
    return attributesOf(AttributeGroup.fromStructField(column))
        .filter(attribute -> attribute instanceof NominalAttribute
            && !((NominalAttribute) attribute).isOrdinal().contains(true))
        .map(Features::nameOf).toArray(String[]::new);
  }

  /** Refuses a column whose metadata shows that its vectors are not of these features. */
  void requireSameIn(AttributeGroup input) {
    if (input.size() >= 0 && input.size() != width) {
      throw new IllegalArgumentException("the column '" + input.name() + "' has vectors of "
          + input.size() + " features, but the model was fitted on " + width);
    }
    attributesOf(input).limit(names.length).forEach(attribute -> {
      int place = (int) attribute.index().get();
      boolean bothNamed = attribute.name().isDefined() && !names[place].equals(defaultName(place));
      if (bothNamed && !names[place].equals(attribute.name().get())) {
        throw new IllegalArgumentException("the column '" + input.name() + "' has the feature '"
            + attribute.name().get() + "' at index " + place + ", but the model was fitted with '"
            + names[place] + "' there; assemble the same columns in the same order");
      }
    });
  }

  /** An outcome that is also a feature would predict itself. */
  void requireNoneOf(String[] outcomes) {
    for (String outcome : outcomes) {
      if (List.of(names).contains(outcome)) {
        throw new IllegalArgumentException(
            "outcomeCols: '" + outcome + "' is also among the features of the vectors");
      }
    }
  }

  int width() {
    return width;
  }

  boolean sparse() {
    return sparse;
  }

  String[] names() {
    return names;
  }

  private static Stream<Attribute> attributesOf(AttributeGroup group) {
    return group.attributes().isEmpty() ? Stream.empty() : Stream.of(group.attributes().get());
  }

  private static String nameOf(Attribute attribute) {
    return attribute.name().isDefined()
        ? attribute.name().get()
        : defaultName((int) attribute.index().get());
  }

  private static String defaultName(int place) {
    return "x" + (place + 1);
  }
}
